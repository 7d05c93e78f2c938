import { type Field, type SettingsOf, TIME_LIMIT } from '../settings';

export const METHOD_LABELS = {
  transpositional: 'Transpositional',
  mastrovito: 'Mastrovito',
  yeh: 'Yeh',
  triangular: 'Triangular basis',
  dual: 'Dual basis',
  normal: 'Massey-Omura',
};

export const FIELDS = {
  method: {
    kind: 'choice',
    label: 'Method',
    help: 'How to build the multiplier; auto takes the fewest gates, and then the least depth',
    options: { auto: 'Fewest gates', ...METHOD_LABELS },
    initial: 'auto',
    kept: true,
  },
  basis: {
    kind: 'choice',
    label: 'Ports',
    help: 'The basis of a, b and p: usually polynomial, but normal for Massey-Omura. With dual, b stays polynomial',
    options: {
      usual: 'The usual basis',
      polynomial: 'Polynomial basis',
      normal: 'Normal basis',
      dual: 'Dual basis',
    },
    initial: 'usual',
    kept: true,
  },
  normalElement: {
    kind: 'text',
    label: 'Normal element',
    help: 'The element whose conjugates are the normal basis. Without one, the best that is found',
    initial: '',
    example: 'x^5 + 1',
    when: ({ method, basis }) => method === 'normal' || basis === 'normal',
    needs: '--method normal or --basis normal',
  },
  a: {
    kind: 'text',
    label: 'Multiply a',
    help: 'The bits at port a as a number, or an element as a polynomial in x',
    initial: '',
    example: '0x57',
  },
  b: {
    kind: 'text',
    label: 'by b',
    help: 'The bits at port b as a number, or an element as a polynomial in x',
    initial: '',
    example: 'x^2 + 1',
  },
  trees: {
    kind: 'choice',
    label: 'XOR trees',
    help: 'Add the earliest signals first, which is least deep, or pair neighbors as the thesis counts',
    options: { earliest: 'Earliest first', balanced: 'Balanced' },
    initial: 'earliest',
    place: 'rare',
    kept: true,
  },
  timeLimit: {
    ...TIME_LIMIT,
    help: 'The comparison starts no further method after this time',
    stages: ['compare'],
  },
} as const satisfies Record<string, Field>;

export type GaloisSettings = SettingsOf<typeof FIELDS>;
