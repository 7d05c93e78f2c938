import type { Example } from '../../lab';
import type { Settings } from '../../settings';

function example(name: string, title: string, settings: Settings, ...lines: string[]): Example {
  const [group, stage] =
    'rewrite' in settings ? ['Rewrites', 'rewrite'] : ['Functions', 'approximate'];
  const source = { name: `${name}.poly`, text: `${lines.join('\n')}\n` };
  return { id: `${stage}-${name}`, title, group, stage, source, settings };
}

export const EXAMPLES: readonly Example[] = [
  example(
    'nested',
    'Horner’s form in two variables',
    { rewrite: 'horner', hornerOrder: 'x, y' },
    '# Try the order y, x too.',
    'p = x^3 + 3*x^2*y + 2*x*y^2 + x*y + 5*y',
  ),
  example(
    'grouping',
    'Factor by grouping',
    { rewrite: 'factor' },
    '# Irreducible as a whole, but not in part.',
    'p = a*c + a*d + b*c + b*d + b^2*d^2',
  ),
  example(
    'products',
    'Expand and collect',
    { rewrite: 'expand' },
    'p = (a + b)*(a - b) + (b + 1)^2 - 1',
  ),
  example('chain', 'Tree-height reduction', { rewrite: 'height' }, 'p = a*(b*c*d + e) + f + g + h'),
  example(
    'parallel',
    'Two outputs in parallel',
    { rewrite: 'eliminate,height,share' },
    '# Y waits for X, but need not.',
    'X = a*b*c + d',
    'Y = X + e*f',
  ),
  example(
    'reuse',
    'One output from another',
    { rewrite: 'substitute' },
    'sum = x + y',
    'cube = x^3 + 3*x^2*y + 3*x*y^2 + y^3',
    'gap = x^2 - y^2',
  ),
  example(
    'common',
    'Shared subexpressions',
    { rewrite: 'share' },
    'p = x^4 + a*b*x + c + d',
    'q = x^2*b*a - d - c',
  ),
  example(
    'cosine',
    'The cosine by Taylor',
    { series: 'taylor', degree: 4 },
    'y = cos(x)',
    'x in [-pi/2, pi/2]',
  ),
  example(
    'inverse-root',
    'An inverse root by Chebyshev',
    { degree: 4 },
    'z = 1/(2*sqrt(x^2 + y^2))',
    'x, y in [0.5, 1.5]',
  ),
  example(
    'softplus',
    'A function of a function',
    { degree: 5 },
    'y = ln(1 + exp(x))',
    'x in [-2, 2]',
  ),
];
