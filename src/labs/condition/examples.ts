import type { Example } from '../lab';
import type { Settings } from '../settings';

function examplesOf(
  group: string,
  rows: readonly (readonly [id: string, title: string, stage: string, text: string, Settings?])[],
): Example[] {
  return rows.map(([id, title, stage, text, settings = {}]) => {
    return { id, title, group, stage, settings, source: { name: `${id}.cond`, text: `${text}\n` } };
  });
}

const OVERFLOW = `// Exclusive on paper, but
// x + 100 can overflow.
x > 0
x + 100 < 50`;

export const EXAMPLES: readonly Example[] = [
  ...examplesOf('Partition', [
    ['halfplane', 'A half-plane', 'partition', 'x0, x1 in [-5, 5]\n2*x0 + x1 + 4 > 0'],
    ['corner', 'One root space', 'partition', 'x0, x1 in [0, 10]\n4*x0 + 5*x1 - 20 > 0'],
    [
      'compound',
      'A compound condition',
      'combine',
      'x0, x1 in [-5, 5]\n(2*x0 + x1 + 4 > 0) ||\n(x0 - 2 < 0 && !(x1 - 3 > 0))',
    ],
    ['ring', 'A ring', 'refine', 'x, y in [-40, 40]\nx*x + y*y < 1200 &&\n(x-8)*(x-8) + y*y > 300'],
    [
      'hyperbola',
      'A hyperbola on 32 bits',
      'refine',
      '// Without a range, a variable has\n// 32 bits. Zoom in on the origin.\nx * y < 100',
    ],
    ['cubic', 'One variable', 'partition', 'x in [-12, 12]\nx*x*x - 60*x + 40 > 0'],
    ['saddle', 'Three variables', 'refine', 'x, y, z in [-16, 16]\nx*x - y*y < 8*z + 20'],
    ['quotient', 'Division and shifts', 'refine', 'x, y in [0, 31]\nx / (y + 1) > (y >> 3)'],
    [
      'bytes',
      'Wrap-around on 8 bits',
      'refine',
      '// The sum wraps in two corners.\nx + y > 40',
      { wrap: true, width: 8 },
    ],
  ]),
  ...examplesOf('Questions', [
    ['square', 'Two equal expressions', 'form', '(a + b) * (a - b)\na*a - b*b'],
    ['halve', 'Is a shift a division?', 'answer', 'int8_t x\nx / 2\nx >> 1'],
    ['carries', 'A sum from XOR and AND', 'answer', 'x + y\n(x ^ y) + 2 * (x & y)'],
    [
      'exclusive',
      'Two exclusive conditions',
      'combine',
      'int8_t p, q\np + q > 40\np < 5 && q < 20',
    ],
    ['overflow', 'Exclusive only without overflow', 'answer', OVERFLOW, { wrap: true }],
    [
      'taken',
      'A branch that is always taken',
      'refine',
      'x, y in [0, 60]\nx*y < 500 || x + y > 40',
      { question: 'taken' },
    ],
  ]),
];
