/** After Peymandoust and De Micheli, "Application of Symbolic Computer Algebra in High-Level Data-Flow Synthesis". */
import type { Scene, Step } from '../lesson';

const squares: Scene = { lab: 'poly', example: 'mapping-squares', stage: 'network' };
const hidden: Scene = {
  lab: 'poly',
  source: { name: 'hidden.poly', text: 'f = a^2 + 2*a*b + b^2 + c\n' },
  stage: 'network',
};

export const steps: Step[] = [
  {
    title: 'Mapping is division',
    scene: { lab: 'poly', example: 'algebra-simplify', stage: 'simplify' },
    text: (f) =>
      `Give a name to what a component computes, and that is an equation, a side relation. Dividing a polynomial by a Gröbner basis of such relations rewrites it in the new names. Here a difference of squares becomes ${f.formula('simplified')}: one product of two components’ results.`,
  },
  {
    title: 'Search for the relations',
    scene: squares,
    text: (f) =>
      `Which relations to try is a search, guided by factoring and other rewrites, and cut short by a bound. Built as written, this polynomial has an area of ${f.text('plain.area')} adders. The search finds ${f.text('components')} components with an area of ${f.text('area')}.`,
  },
  {
    title: 'The goal decides',
    scene: { ...squares, settings: { goal: 'delay' } },
    beside: [squares],
    text: (f, small) =>
      `Asked for speed, the same search keeps the squares, since a squarer is quicker than a multiplier. The delay goes ${f.fall('delay', small)}, and the area from ${small.text('area')} to ${f.text('area')}. Neither form is the best for every goal.`,
  },
  {
    title: 'A function in disguise',
    scene: { lab: 'poly', example: 'mapping-psk', stage: 'network' },
    text: (f) =>
      `A library’s cosine can be written as its series, and so be matched like any polynomial. This modulator takes ${f.text('plain.components')} components as written, and ${f.text('components')} once it is seen as the cosine of a sum. The match is inexact: for inputs up to ±${f.text('accuracy.ranges.x0.1')}, samples differ by up to ${f.figure('Error')}.`,
  },
  {
    title: 'Your turn',
    scene: squares,
    text: () =>
      'The library has an adder, a subtracter, a squarer, a multiplier, and a MAC, which computes a·b + c. How few of them build a² + 2ab + b² + c?',
    task: {
      about: hidden,
      answer: (f) => f.number('components'),
      why: (f) =>
        `${f.text('instances.0.component')} and then ${f.text('instances.1.component')} do it, in place of ${f.text('plain.components')} components as written.`,
    },
  },
];
