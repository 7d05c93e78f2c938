import type { Example } from '../../lab';
import type { Field, Settings } from '../../settings';
import type { PolyPart } from '../part';

const runs = ({ moduloBits }: Settings): boolean => moduloBits !== null;

export const RING_FIELDS = {
  moduloBits: {
    kind: 'number',
    label: 'Result bits',
    help: 'Computes modulo 2 to this power, where unlike polynomials can be one function',
    least: 1,
    most: 256,
    initial: null,
    empty: 'exact',
  },
  compare: {
    kind: 'text',
    label: 'Compare',
    help: 'Two outputs to prove equal modulo 2^m, or to tell apart by an input',
    initial: '',
    example: 'f,g',
    when: runs,
    needs: '--modulo-bits',
  },
} as const satisfies Record<string, Field>;

/** The number format of a mapping in C. */
export const WORD_FIELDS = {
  wordBits: {
    kind: 'number',
    label: 'Bits in C',
    help: 'The width of a word when the mapping goes on to synthesis',
    least: 2,
    most: 64,
    initial: null,
    empty: 'auto',
    place: 'rare',
    when: (settings) => !runs(settings),
  },
  fractionBits: {
    kind: 'number',
    label: 'Fraction bits',
    help: 'Sends the mapping to synthesis in fixed point, with this many bits after the point',
    least: 0,
    most: 31,
    initial: null,
    empty: 'auto',
    place: 'rare',
    when: (settings) => !runs(settings),
  },
} as const satisfies Record<string, Field>;

function example(title: string, name: string, settings: Settings, lines: string[]): Example {
  const source = { name: `${name}.poly`, text: `${lines.join('\n')}\n` };
  const stage = settings.compare ? 'same' : 'reduce';
  return { id: `ring-${name}`, title, group: 'Modulo 2^m', stage, source, settings };
}

export const RING: PolyPart = {
  runs,
  fields: { ...RING_FIELDS, ...WORD_FIELDS },
  stages: [
    { id: 'reduce', title: 'Reduce', when: runs },
    { id: 'same', title: 'Compare', when: (settings) => runs(settings) && !!settings.compare },
  ],
  outputs: { c: 'the mapping as a C function' },
  examples: [
    example('A polynomial that vanishes', 'vanishing', { moduloBits: 3 }, [
      '# One of x and x + 1 is even, so this is 0 in 3 bits.',
      'f = 4*x^2 + 4*x',
    ]),
    example('A quintic that needs no multiplier', 'quintic', { moduloBits: 8 }, [
      '# In 8 bits, all but x + y cancels.',
      'f = 32*x^5 + 192*x^4 + 96*x^3 + 192*x^2',
      '  + 64*x^2*y^2 + 192*x^2*y + 192*x*y^2',
      '  + 64*x*y + x + y',
    ]),
    example('Narrow inputs', 'narrow', { moduloBits: 12 }, [
      's: 1 bit',
      'x: 2 bits',
      'f = (x + s)^4 - 6*x^3',
    ]),
    example('Two datapaths that agree', 'agree', { moduloBits: 16, compare: 'f,g' }, [
      'f = 16384*x^4 + 3*x^2*y + 7*y',
      'g = (3*y + 16384)*x^2 + 7*y',
    ]),
    example('Two that differ', 'differ', { moduloBits: 16, compare: 'f,g' }, [
      'f = 8192*x^4 + 3*x^2*y + 7*y',
      'g = (3*y + 8192)*x^2 + 7*y',
    ]),
  ],
};
