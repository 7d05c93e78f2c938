import type { Method, Step } from '../../../engine/galois/method';
import type { Pseudocode, Telling } from '../../lab';

/** Each line, and the kinds of step that run it. */
type Lines = readonly (readonly [line: string, ...kinds: Step['kind'][]])[];

const BY_ROWS: Lines = [
  ['for each row i', 'output'],
  ['  p[i] = sum of Z[i][j]·b[j]', 'output'],
];

const LINES: Record<Method, Lines> = {
  yeh: [
    ['column 0 of Z is a', 'column'],
    ['for each further column', 'column'],
    ['  move the one before down', 'column'],
    ['  add its last bit at each tap of f', 'column'],
    ...BY_ROWS,
  ],
  mastrovito: [
    ['for each column j of Z', 'column'],
    ['  write a·x^j mod f in bits of a', 'column'],
    ['  build each new sum as a tree', 'column'],
    ...BY_ROWS,
  ],
  triangular: [
    ['h = triangular coordinates of b', 'coordinate'],
    ['h[m+k] = sum of h[k+t], t a tap', 'extend'],
    ['H[i][j] = h[i+j]', 'coordinate', 'extend'],
    ['K = H·F', 'row'],
    ['K = K0 + K1 + …', 'layer'],
    ['p[m−1−j] = sum of a[i]·K[i][j]', 'output'],
  ],
  dual: [
    ['u[i] = l(a·x^i), for i < m', 'coordinate'],
    ['u[m+k] = sum of u[k+t], t a tap', 'extend'],
    ['for each bit i', 'output'],
    ['  p[i] = sum of u[i+j]·b[j]', 'output'],
  ],
  normal: [
    ['the basis is β, β², β⁴, …', 'conjugate'],
    ['h has a[i]·b[j] if βi·βj holds', 'dots'],
    ['  the last element of the basis', 'dots'],
    ['for each bit k', 'output'],
    ['  turn a and b by one place', 'output'],
    ['  p[k] = h(a, b)', 'output'],
  ],
  transpositional: [
    ['in a normal basis, reorder a and b', 'shuffle'],
    ['gather the a[i]·b[j] by i + j', 'term'],
    ['pair them into cycles (i, j)', 'term'],
    ['build each repeated group once', 'group'],
    ['for each bit of p', 'output'],
    ['  add its terms, shallowest first', 'output'],
  ],
};

export function codeOf(
  method: Method,
  title: string,
  step?: Step,
): Pick<Telling, 'code' | 'lines'> {
  const all = LINES[method];
  return {
    code: { title, lines: all.map(([line]) => line) },
    lines: all.flatMap(([, ...kinds], at) => (step && kinds.includes(step.kind) ? at : [])),
  };
}

export const PROOF_CODE: Pseudocode = {
  title: 'Proof on symbols',
  lines: [
    'AND: all pairs of its two sets',
    'XOR: what is in just one of them',
    'for each bit k of p',
    '  want a[i]·b[j] if the product of',
    '    elements i and j has bit k',
    '  compare with the set on the wire',
  ],
};

export const LUT_CODE: Pseudocode = {
  title: 'Mapping by area flow',
  lines: [
    'for each gate, inputs first',
    '  list its cuts of at most 4 wires',
    '  keep those with the fewest LUTs below',
    'from the outputs back',
    '  make a LUT of each needed best cut',
  ],
};
