/** After Gao, Zhao, Cui and Feng, "Bitwidth-aware Register Binding Algorithm". */
import type { Scene, Step } from '../lesson';

const bits: Scene = { lab: 'hls', example: 'bits', stage: 'bits' };

export const steps: Step[] = [
  {
    title: 'Count bits, not registers',
    scene: { ...bits, stage: 'registers', settings: { registers: 'left-edge' } },
    text: (f) =>
      `These values have different widths, and a register must be as wide as the widest that it ever holds. Left edge finds the fewest registers, ${f.figure('Registers')}, and spends ${f.text('registerBits')} flip-flops on them. Fewest registers is not fewest bits.`,
  },
  {
    title: 'The widest first',
    scene: bits,
    move: { last: /^Cong/ },
    text: (f) =>
      `Draw each value as a rectangle, its lifetime by its bits. Cong’s heuristic places the widest first, each in a whole register, and needs ${f.text('bits.cong')} bits. The gaps are flip-flops that hold nothing while a narrow value sits in a wide register.`,
  },
  {
    title: 'A bound',
    scene: bits,
    move: { last: /^Lower bound/ },
    text: (f) =>
      `Suppose that a value could be scattered over any free bits. Then nothing is wasted, and only the busiest moment counts: the widths alive in it add up to ${f.text('bits.bound')}. No binding can do with less.`,
  },
  {
    title: 'Consecutive bits',
    scene: bits,
    move: { last: /^CMC/ },
    text: (f) =>
      `Consecutive multi-coloring drops the borders between registers: there is one row of bits, and each value takes an unbroken run of it. That needs ${f.text('bits.cmc')} bits here, against the bound of ${f.text('bits.bound')}. Meeting the bound proves a packing optimal with no search.`,
  },
  {
    title: 'Your turn',
    scene: { ...bits, stage: 'try-pack-bits' },
    text: (f) =>
      `Pack the values yourself, so that no two that are alive together share a bit. The best packing takes ${f.text('best')} bits. Start with the values of the busiest moment.`,
  },
];
