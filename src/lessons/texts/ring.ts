/** After Wang, Zhao and Wang, "High Level Synthesis Optimization Approach Based on Gröbner Basis over Finite Field". */
import type { Scene, Step } from '../lesson';

const quintic: Scene = { lab: 'poly', example: 'ring-quintic', stage: 'reduce' };

export const steps: Step[] = [
  {
    title: 'A polynomial that is always 0',
    scene: { lab: 'poly', example: 'ring-vanishing', stage: 'reduce' },
    text: (f) =>
      `A datapath of m bits computes modulo 2ᵐ, and there a polynomial can be 0 for every input. Of two neighboring numbers one is even, so ${f.formula('vanishing.0.polynomial')} vanishes in ${f.text('moduloBits')} bits. As written, this source would take ${f.text('plain.components')} components to compute nothing.`,
  },
  {
    title: 'Falling factorials',
    scene: quintic,
    move: /goes/,
    text: (f) =>
      `A product of k numbers in a row is a multiple of k!. Supply the factors of 2 that k! lacks, and it vanishes, as ${f.formula('vanishing.0.polynomial')} does in ${f.text('moduloBits')} bits. Subtracting such a polynomial changes the terms and keeps the function.`,
  },
  {
    title: 'Reduce, then map',
    scene: { ...quintic, stage: 'network' },
    text: (f) =>
      `Done from the highest term down, that leaves a canonical form, here ${f.formula('reduced.f')}. The mapper starts from it, and the area goes from ${f.text('plain.area')} to ${f.text('area')}. This example is built to collapse; most polynomials lose only their highest terms, or none.`,
  },
  {
    title: 'Equal as functions',
    scene: { lab: 'poly', example: 'ring-agree', stage: 'same' },
    text: (f) =>
      `Two datapaths agree on every input exactly when their canonical forms are the same. These differ as polynomials, even in degree, but in ${f.text('moduloBits')} bits both come to ${f.formula('reduced.f')}. That is a proof, with no input tried.`,
  },
  {
    title: 'Your turn',
    scene: {
      lab: 'poly',
      source: { name: 'falling.poly', text: 'f = 1 * x*(x - 1)*(x - 2)*(x - 3)\n' },
      settings: { moduloBits: 5 },
      stage: 'reduce',
    },
    text: (f) =>
      `Change the factor in front so that f vanishes in ${f.text('moduloBits')} bits. A multiple of the modulus does not count: how many factors of 2 does the product bring by itself?`,
    task: {
      lacks: (now) => {
        if (now.text('reduced.f') !== '0') return `f comes to ${now.formula('reduced.f')}.`;
        return now.number('vanishingCount') > 0 ? undefined : 'every coefficient is 0 already.';
      },
      solution: { replace: ['1 *', '4 *'] },
      outcome: (now) => `${now.formula('vanishing.0.polynomial')} is 0 for every x.`,
    },
  },
];
