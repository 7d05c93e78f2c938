/** After Roy and Banerjee, "A Comparison of Parallel Approaches for Algebraic Factorization in Logic Synthesis". */
import type { Scene, Step } from '../lesson';

const serial: Scene = { lab: 'factor', example: 'three-equations', stage: 'extract' };
const parts: Scene = { lab: 'factor', example: 'independent-parts', stage: 'extract' };

export const steps: Step[] = [
  {
    title: 'Kernels',
    scene: { ...serial, stage: 'kernels' },
    text: (f) =>
      `These equations have ${f.text('literalsBefore')} literals, which is a fair measure of their area. Sums that they have in common hide in their kernels: what is left after dividing by a cube. The matrix has a row for each of the ${f.text('matrices.0.rows')} kernels, and a column for each of the ${f.text('matrices.0.columns')} cubes in them.`,
  },
  {
    title: 'A rectangle is a divisor',
    scene: serial,
    move: /best rectangle/,
    text: (f) =>
      `Rows and columns that cross only in entries form a rectangle. Its columns are a sum that divides every one of its rows, so it can be built once. Taking the best rectangle again and again leaves ${f.text('literalsAfter')} literals. The search for it is the work worth sharing among processors.`,
  },
  {
    title: 'Split the rows',
    scene: parts,
    beside: [serial],
    text: (f, whole) =>
      `Workers that each search a copy of the matrix must agree after every rectangle. It is quicker to deal out the equations and let ${f.text('workers')} workers factor alone. But a rectangle across the cut is then seen by nobody, and ${f.text('literalsAfter')} literals are left in place of ${whole.text('literalsAfter')}.`,
  },
  {
    title: 'Give each worker an L',
    scene: { lab: 'factor', example: 'l-shaped-parts', stage: 'workers' },
    move: /is sent its leg/,
    beside: [parts],
    text: (f, apart) =>
      `Each column gets one owner, who is also sent the other workers’ entries in it. A worker’s share is then shaped like an L, and holds rectangles that cross the cut. For a little communication, the literals go ${f.fall('literalsAfter', apart)}.`,
  },
  {
    title: 'Your turn',
    scene: { ...serial, stage: 'try-rectangle' },
    text: (f) =>
      `Now choose the rectangles yourself. A rectangle saves the literals that it covers, and its new node costs some back. The best known result has ${f.text('best')} literals.`,
  },
];
