/** After Imaña's thesis on Galois fields in verification and in multipliers. */
import type { Scene, Step } from '../lesson';

const shared: Scene = { lab: 'galois', example: 'shared', stage: 'build' };
const larger: Scene = { ...shared, replace: ['x^7 + x^4 + 1', 'x^9 + x^5 + 1'] };

export const steps: Step[] = [
  {
    title: 'A function as a polynomial',
    scene: { lab: 'equiv', example: 'transform', stage: 'transform' },
    move: /drops into the transform/,
    text: (f) =>
      `Each Boolean function agrees on 0 and 1 with exactly one polynomial without squares, here ${f.text('transform.a.polynomial')}. Put other numbers in for the inputs, and its value is a signature. Equal functions have equal signatures, however they are written, so different signatures refute these two.`,
  },
  {
    title: 'Signatures in a field',
    scene: { lab: 'equiv', example: 'signatures', stage: 'method' },
    text: (f) =>
      `In ${f.figure('Field')} values never grow, and adding is XOR. These two covers both have the signature ${f.text('outputs.0.a.0')}. Different polynomials seldom agree at a random point, so after ${f.text('runs')} such points the chance of being fooled is at most ${f.number('errorBound').toExponential(1)}.`,
  },
  {
    title: 'The multiplier behind it',
    scene: shared,
    move: { last: /gathers/ },
    text: (f) =>
      `All that rests on multiplying in the field. Elements are polynomials over bits, and a product is reduced modulo ${f.formula('polynomial')}. The transpositional method gathers the ${f.text('and')} products of two bits into terms, one for each power of x.`,
  },
  {
    title: 'Share whole terms',
    scene: shared,
    move: /built once/,
    beside: [{ ...shared, settings: { method: 'mastrovito' } }],
    text: (f, direct) =>
      `The high terms fold back onto the low ones, and groups that land twice are built once. For degree m = ${f.text('degree')} that takes ${f.text('xor')} XOR gates, which is ${f.text('formulas.xor.text')}. Mastrovito’s multiplier takes ${direct.text('xor')}, but these groups fit an FPGA better: the look-up tables go ${f.fall('luts', direct)}.`,
  },
  {
    title: 'Your turn',
    scene: shared,
    beside: [larger],
    text: (_, asked) =>
      `${asked.formula('polynomial')} is a trinomial of the same class. How many gates, AND and XOR together, does its multiplier have?`,
    task: {
      about: larger,
      answer: (f) => f.number('and') + f.number('xor'),
      why: (f) => `Its netlist has ${f.text('and')} AND and ${f.text('xor')} XOR gates.`,
    },
  },
];
