/** After Du and Li, "SOC Verification Based on WGL". */
import type { Scene, Step } from '../lesson';

const square: Scene = { lab: 'diagram', example: 'wgl-square', stage: 'wgl-build' };

export const steps: Step[] = [
  {
    title: 'A diagram for arithmetic',
    scene: square,
    move: /sum of its bits/,
    text: (f) =>
      `A BDD of a product grows exponentially with the word. A WGL holds a polynomial in the bits instead, and puts weights on its edges: one that adds, one that multiplies, and a delay. A word of ${f.text('settings.wordBits')} bits is then just a chain.`,
  },
  {
    title: 'Weights make parts equal',
    scene: { ...square, settings: { wordBits: 6 } },
    beside: [square],
    text: (f, short) =>
      `Parts that differ only by a factor or a constant share a node. With ${short.text('settings.wordBits')} bits this square has ${short.figure('Terms')} terms and ${short.figure('Nodes')} nodes. With ${f.text('settings.wordBits')} it has ${f.figure('Terms')} terms, but only ${f.figure('Nodes')} nodes: the diagram grows in step with the word.`,
  },
  {
    title: 'From gates to a polynomial',
    scene: { lab: 'arith', example: 'find-four.eqn', stage: 'backward' },
    text: (f) =>
      `To learn what a circuit computes, start from its output word and replace each gate by its polynomial, from the outputs back to the inputs. Terms cancel on the way: the diagram never passes ${f.text('peakNodes')} nodes, and ends as ${f.formula('bitPolynomial')}.`,
  },
  {
    title: 'From bits to words',
    scene: { lab: 'arith', example: 'find-cube.eqn', stage: 'order' },
    text: (f) =>
      `A specification speaks of words, so the polynomial in bits must become one in words. Each order has a single candidate, which a few values fix. Order ${f.text('order')} is the first whose candidate holds for every input: these gates compute ${f.figure('Polynomial')}.`,
  },
  {
    title: 'Your turn',
    scene: { lab: 'arith', example: 'product', stage: 'try-substitute' },
    text: (f) =>
      `Prove this multiplier by choosing the gate to replace next. Any order that works backwards ends in 0, but a good one lets terms cancel early. The best known never has more than ${f.text('best')} terms.`,
  },
];
