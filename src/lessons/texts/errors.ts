/** After Froehlich, Große and Drechsler, "One Method - All Error-Metrics". */
import type { Scene, Step } from '../lesson';

const remainder: Scene = { lab: 'error', example: 'mul2', stage: 'remainder' };
const adder: Scene = { lab: 'error', example: 'aca', stage: 'metrics' };

export const steps: Step[] = [
  {
    title: 'What a failed proof leaves',
    scene: remainder,
    text: (f) =>
      `This multiplier saves an output by giving ${f.text('worstInputs.wce.output')} where ${f.text('worstInputs.wce.expected')} is right. Try to prove it exact, by replacing its gates with polynomials, and something remains. That remainder is the error, as a function of the inputs.`,
  },
  {
    title: 'The error as a diagram',
    scene: { ...remainder, stage: 'add' },
    text: (f) =>
      `The remainder becomes an ADD, a decision diagram with numbers at its terminals. Each input leads along one path to its error, so the worst error can be read off the terminals: ${f.figure('Worst error')}.`,
  },
  {
    title: 'One pass for a metric',
    scene: { ...remainder, stage: 'traversal' },
    text: (f) =>
      `Each node averages its two children, from the bottom up, and the root then holds the mean error: ${f.text('exact.ace')}. Other values at the terminals give other metrics, such as the error rate of ${f.figure('Error rate')}. The work follows the size of the diagram, not the number of inputs.`,
  },
  {
    title: 'The metrics disagree',
    scene: adder,
    beside: [{ ...adder, example: 'odds' }],
    text: (f, sparse) =>
      `This adder cuts its carries short. It errs on ${f.figure('Error rate')} of its inputs, by ${f.figure('Mean error')} on average over all, but by ${f.figure('Worst error')} at worst. If input bits are mostly 0, the rate is ${sparse.figure('Error rate')} and the worst error ${sparse.figure('Worst error')}. Which metric matters depends on the use.`,
  },
  {
    title: 'Your turn',
    scene: { ...remainder, stage: 'add' },
    text: () =>
      'Back to the small multiplier. Let each input bit be 1 only a quarter of the time. Then one product in how many is wrong? Follow the paths that lead to an error.',
    task: {
      about: { ...remainder, stage: 'traversal', settings: { probabilities: '0.25' } },
      answer: (f) => Math.round(1 / f.number('errorRate')),
      why: (f) =>
        `Only the path on which every bit is 1 errs, so the rate is ${f.text('exact.errorRate')}.`,
    },
  },
];
