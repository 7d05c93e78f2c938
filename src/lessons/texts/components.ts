/** After Smith and De Micheli, "Polynomial Methods for Allocating Complex Components". */
import type { Scene, Step } from '../lesson';

const half: Scene = { lab: 'arith', example: 'half', stage: 'fit' };

export const steps: Step[] = [
  {
    title: 'Polynomials as data sheets',
    scene: { lab: 'arith', example: 'delayed', stage: 'registers' },
    text: (f) =>
      `To reuse a block, one must know that it does what is wanted. If both are polynomials in words, that is a comparison. Registers are removed by naming earlier values, with x@1 for x one cycle ago. This block gives ${f.formula('polynomial')}, which is ${f.text('settings.spec')} with a latency of ${f.text('latency')}.`,
  },
  {
    title: 'Nearly a polynomial',
    scene: half,
    move: 'start',
    text: () =>
      'A shift drops a bit, so its values form a staircase. The exact polynomial through all those points has a huge order, and tells nothing. A line says much more, if it comes with a bound on its error.',
  },
  {
    title: 'Bound the error',
    scene: half,
    text: (f) =>
      `The line ${f.formula('polynomial')} stays within ${f.figure('Its error')} of the staircase. That is proved, and not sampled: the difference between circuit and line is followed back to the input bits, and each bit can add only so much.`,
  },
  {
    title: 'Search a library',
    scene: { lab: 'arith', example: 'mine', stage: 'library' },
    text: (f) =>
      `Now a library can be searched by function. Wanted is ${f.formula('settings.spec')}, within ${f.text('settings.tolerance')}. A counterexample or a mismatch of ports rejects a component, and only a proof accepts one. Here ${f.figure('Accepted')} pass, and the smallest is ${f.text('best')}.`,
  },
  {
    title: 'Your turn',
    scene: { lab: 'arith', example: 'printed', stage: 'match' },
    text: (f) =>
      `The paper’s own filter, as printed, fails this test in cycle ${f.text('replay.cycle')}. Compare its coefficients with the wanted ones in the picture, and repair the source: a sign is wrong, and a factor is missing.`,
    task: {
      lacks: (now) =>
        now.text('verdict') === 'proved' ? undefined : 'it does not meet its specification.',
      solution: {
        replace: [
          'H4 = 3*x4 + x5,\n    H = H1 + H2 + (H3 + H4)',
          'H4 = -3*x4 + x5,\n    H = H1 + H2 + 3*(H3 + H4)',
        ],
      },
      outcome: (now) =>
        `The filter is proved to meet its specification, within ${now.figure('Its error')}.`,
    },
  },
];
