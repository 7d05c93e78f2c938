import type { Example } from '../../lab';
import type { Settings } from '../../settings';
import { type DiagramPart, whenKind } from '../kind';
import { BDD_FIELDS } from './settings';

export function example(
  id: string,
  title: string,
  stage: string,
  text: string,
  settings?: Settings,
): Example {
  const source = { name: `${id}.eqn`, text: `${text}\n` };
  return {
    id,
    title,
    group: 'BDDs and ADDs',
    stage,
    source,
    settings: { order: 'given', ...settings },
  };
}

/** A pattern ten times, with each digit in place of #. */
function spelled(pattern: string, between: string): string {
  return Array.from('0123456789', (digit) => pattern.replaceAll('#', digit)).join(between);
}

const isBdd = whenKind('bdd');
export const isBinary = whenKind('bdd', 'add');

const PAIRS = 'f = x1 x2 + x3 x4 + x5 x6';
const APART = 'x1, x3, x5, x2, x4, x6';
const C17 = `# ISCAS c17
INORDER = x1 x2 x3 x4 x5;
p = (x1 x3)'
q = (x3 x4)'
r = (x2 q)'
s = (q x5)'
y = (p r)'
z = (r s)'`;
export const ADDER = `s0 = a0 ^ b0
c1 = a0 b0
s1 = a1 ^ b1 ^ c1
s2 = a1 b1 + a1 c1 + b1 c1`;

export const BDD: DiagramPart = {
  fields: BDD_FIELDS,
  stages: [
    { id: 'weights', title: 'Weights', when: (all) => isBinary(all) && all.order === 'weights' },
    { id: 'reduce', title: 'Reduce', when: isBinary },
    { id: 'ite', title: 'If-then-else', when: isBdd },
    { id: 'operate', title: 'Operations', when: isBdd },
    { id: 'sum', title: 'Sum', when: whenKind('add') },
    { id: 'sift', title: 'Sifting', when: (all) => isBinary(all) && all.order === 'sift' },
    { id: 'order', title: 'Order', when: isBinary },
    { id: 'path', title: 'Path', when: isBinary },
  ],
  examples: [
    example(
      'pairs',
      'The order decides the size',
      'order',
      `# Drag x2 up to x1, and x4 up to x3.\n${PAIRS}`,
      { variables: APART },
    ),
    example('majority', 'From tree to diagram', 'reduce', 'f = ab + ac + bc'),
    example('recursion', 'Ite and its cache', 'ite', 'odd = a ^ b ^ c\nany = c + d\nf = odd any'),
    example(
      'comparator',
      'Sifting a comparator',
      'sift',
      `INORDER = a2 a1 a0 b2 b1 b0;
g0 = a0 b0'
g1 = a1 b1' + (a1 ^ b1)' g0
greater = a2 b2' + (a2 ^ b2)' g1`,
      { order: 'sift' },
    ),
    example(
      'far-pairs',
      'From 2,047 nodes to 21',
      'order',
      `# Press Sift, above the variables.\nINORDER = ${spelled('a#', ' ')} ${spelled('b#', ' ')};\nf = ${spelled('a# b#', '\n  + ')}`,
    ),
    example('c17', 'Weights on c17', 'weights', C17, { order: 'weights' }),
    example('adder', 'Complemented edges in an adder', 'path', ADDER, {
      complemented: true,
      output: 's1',
      input: 'a0, b0, b1',
    }),
    example('select', 'Restrict and quantify', 'operate', "f = s (a ^ b) + s' c d", {
      restrict: 'd=1',
      exists: 'b',
    }),
  ],
};
