/** After Ghodrat, Givargis and Nicolau, "Expression Equivalence Checking Using Interval Analysis". */
import type { Scene, Step } from '../lesson';

const plane: Scene = { lab: 'condition', example: 'halfplane', stage: 'partition' };
const diagonal: Scene = { ...plane, stage: 'answer', replace: ['2*x0 + x1 + 4 > 0', 'x0 > x1'] };

export const steps: Step[] = [
  {
    title: 'Where can the truth change?',
    scene: plane,
    move: /search ends/,
    text: () =>
      'A comparison changes its truth only where its polynomial passes 0. Interval arithmetic bounds the polynomial on a whole box at once, and a slab whose bounds leave out 0 is cut off. What remains are the root spaces, small boxes along the curve.',
  },
  {
    title: 'One point speaks for a box',
    scene: { ...plane, stage: 'answer' },
    text: (f) =>
      `A box without a root has one truth throughout, so a single point decides it. The root spaces are refined, and like neighbors merge. In the end ${f.figure('Boxes')} boxes stand for ${f.figure('True')} true and ${f.figure('False')} false points.`,
  },
  {
    title: 'Compound conditions',
    scene: { lab: 'condition', example: 'compound', stage: 'combine' },
    text: (f) =>
      `Each comparison gets its own boxes, and the operators combine them where they overlap. This condition holds on ${f.figure('True')} points. Two conditions exclude each other if their AND has only false boxes, and then what they guard can share a unit.`,
  },
  {
    title: 'Mind the overflow',
    scene: { lab: 'condition', example: 'overflow', stage: 'answer' },
    text: (f) =>
      `The paper computes with true integers, and there these two conditions exclude each other. In ${f.text('settings.width')} bits the sum wraps, and both hold on ${f.figure('True')} points, from x = ${f.text('counterexample.x')} on. Random tests would hardly meet one, but ${f.figure('Boxes')} boxes show them all.`,
  },
  {
    title: 'Your turn',
    scene: { ...plane, stage: 'answer' },
    text: () =>
      'Keep this domain, and take the condition x0 > x1. On how many points does it hold? Its roots are the diagonal.',
    task: {
      about: diagonal,
      answer: (f) => f.number('points.true'),
      why: (f) =>
        `It holds on half of the points off the diagonal: ${f.figure('True')}, against ${f.figure('False')} false ones.`,
    },
  },
];
