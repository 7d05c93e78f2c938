import { cyclic, katsura } from '../../../engine/algebra/systems';
import type { Example } from '../../lab';
import type { Settings } from '../../settings';

function example(
  title: string,
  name: string,
  stage: string,
  lines: readonly string[],
  settings: Settings = {},
): Example {
  const source = { name: `${name}.poly`, text: `${lines.join('\n')}\n` };
  return { id: `algebra-${name}`, title, group: 'Algebra', stage, source, settings };
}

export const EXAMPLES: readonly Example[] = [
  example('Three term orders', 'orders', 'order', [
    '# Each order has another leading term.',
    'f = 2*x*y^3 - x^3 + 5*x^2*y*z',
    '  + y^2*z - 4*z + x*z^2 + y^2 + 1',
  ]),
  example('Long division', 'division', 'divide', [
    '# The first is divided by the others.',
    'f = x^3*y + 2*x*y^2 - y + 3',
    'g = x*y - 2',
    'h = x^2 + y',
  ]),
  example('A Gröbner basis', 'basis', 'basis', ['f = x^3*y - y^2 + 1', 'g = x*y^3 - x^2']),
  example('Ideal membership', 'member', 'member', [
    '# Is the first a combination of the others?',
    'S = x + x^2 + x^3 + y + x*y + x^2*y',
    'f = 1 + x + x^2',
    'g = x + y',
  ]),
  example('Side relations', 'simplify', 'simplify', [
    '# The first, in terms of the others.',
    'a = x^2 - y^2',
    'b = x - y',
    'c = x + y',
  ]),
  example('The equation of a curve', 'curve', 'eliminate', [
    '# Without t, what ties x to y?',
    'x = t^2 - 1',
    'y = t^3 - t',
  ]),
  example('GCD by elimination', 'gcd', 'gcd', ['f = x^3 - x*y^2', 'g = x^2*y + 2*x*y^2 + y^3']),
  example('Factors in two variables', 'factors', 'factor', [
    'f = 2*x^6*y - 2*x^4*y + 8*x^2*y^5 - 8*y^5',
  ]),
  example('Factors over GF(2)', 'binary', 'factor', ['f = x^30 + 1'], { prime: 2 }),
  example('Cyclic-5', 'cyclic5', 'basis', cyclic(5)),
  example('Katsura-5 over GF(32003)', 'katsura5', 'basis', katsura(5), { prime: 32_003 }),
];
