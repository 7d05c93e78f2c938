import type { Example } from '../lab';
import type { Settings } from '../settings';

type Row = readonly [id: string, title: string, text: string, settings?: Settings, stage?: string];

const AES = 'x^8 + x^4 + x^3 + x + 1';
const REED_SOLOMON = 'x^8 + x^4 + x^3 + x^2 + 1';
const SHARED = { method: 'transpositional' };
const SMALL = { a: '0b1011', b: '0b0110' };
const BYTES = { a: '0x57', b: '0x83' };

const NIST = {
  163: 'x^163 + x^7 + x^6 + x^3 + 1',
  233: 'x^233 + x^74 + 1',
  283: 'x^283 + x^12 + x^7 + x^5 + 1',
  409: 'x^409 + x^87 + 1',
  571: 'x^571 + x^10 + x^5 + x^2 + 1',
};

const GROUPS: Record<string, readonly Row[]> = {
  'The transpositional method': [
    // The lab opens with this one. It names no method, so that any polynomial can be typed over it.
    ['shared', 'A trinomial with shared groups', 'x^7 + x^4 + 1'],
    ['chained', 'A trinomial with chained groups', 'x^6 + x^5 + 1', SHARED],
    ['low', 'A trinomial with n = (m − 1)/2', 'x^7 + x^3 + 1', SHARED],
    ['cancel', 'A trinomial whose terms cancel', 'x^6 + x^3 + 1', SHARED],
    ['one', 'A trinomial with n = 1', 'x^6 + x + 1', SHARED],
    ['all-one', 'An all-one polynomial', 'x^4 + x^3 + x^2 + x + 1', { ...SHARED, ...SMALL }],
    ['type-one', 'A normal basis of type I', 'x^10 + ... + x + 1', { ...SHARED, basis: 'normal' }],
    ['grouping', 'What grouping saves in LUTs', 'x^10 + ... + x + 1', SHARED, 'luts'],
  ],
  'Other methods': [
    ['yeh', 'Yeh: shift and feed back', 'x^4 + x + 1', { method: 'yeh', ...SMALL }],
    ['mastrovito', 'Mastrovito: direct sums', REED_SOLOMON, { method: 'mastrovito', ...BYTES }],
    [
      'normal',
      'Massey-Omura: one function, rotated',
      'x^4 + x^3 + 1',
      { method: 'normal', normalElement: 'x', ...SMALL },
    ],
    ['dual', 'Dual basis: a sliding window', REED_SOLOMON, { method: 'dual', ...BYTES }],
    [
      'triangular',
      'Triangular basis: K in layers',
      'x^4 + x^3 + x^2 + x + 1',
      { method: 'triangular' },
    ],
    ['compare', 'All methods compared', REED_SOLOMON, {}, 'compare'],
  ],
  'Fields in use': [
    ['degree', 'Pick a degree', 'degree 12', {}, 'field'],
    ['aes', 'AES', AES, BYTES, 'multiply'],
    ...Object.entries(NIST).map(([degree, text]): Row => [
      `nist-${degree}`,
      `NIST B-${degree}`,
      text,
    ]),
  ],
};

export const EXAMPLES = Object.entries(GROUPS).flatMap(([group, rows]) =>
  rows.map(([id, title, text, settings = {}, stage = 'build']): Example => ({
    id,
    title,
    group,
    stage,
    settings,
    source: {
      name: `${id}.gf`,
      text: `# An irreducible polynomial,\n# or a degree: "degree 8"\n${text}\n`,
    },
  })),
);
