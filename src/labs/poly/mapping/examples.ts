import type { Example } from '../../lab';
import type { Settings } from '../../settings';

function example(
  title: string,
  name: string,
  stage: string,
  settings: Settings,
  lines: readonly string[],
): Example {
  const source = { name: `${name}.poly`, text: `${lines.join('\n')}\n` };
  return { id: `mapping-${name}`, title, group: 'Mapping', stage, source, settings };
}

const PSK = [
  '# Phase-shift keying.',
  's = 1 - 0.5*x0^2 - x0*x1',
  '  - 0.5*x1^2',
  '  + 0.041667*x0^4',
  '  + 0.166668*x0^3*x1',
  '  + 0.250002*x0^2*x1^2',
  '  + 0.166668*x0*x1^3',
  '  + 0.041667*x1^4',
];

const GABOR = [
  '# Part of a Gabor filter.',
  'S = 1 - a^2 - b^2 + a^2*b^2',
  '  + a^4/2 + b^4/2',
  '  - a^6/6 - b^6/6',
  '  - a^4*b^2/2 - a^2*b^4/2',
  '  + a^8/24 + b^8/24',
  '  + a^6*b^2/6 + a^2*b^6/6',
  '  + a^4*b^4/4',
];

const ANTI_ALIAS = [
  '# What Peymandoust and',
  '# De Micheli give for',
  '# 1/(2*sqrt(c)).',
  'let c = x^2 + y^2',
  'z = c^6/64 - 9*c^5/32',
  '  + 115*c^4/64 - 75*c^3/16',
  '  + 279*c^2/64 - 81*c/32',
  '  + 85/64',
];

export const EXAMPLES: readonly Example[] = [
  example('PSK modulator', 'psk', 'search', {}, PSK),
  example('Difference of squares', 'squares', 'network', {}, [
    '# Try the least delay too.',
    'f = a^2 - b^2',
  ]),
  example('A cubic', 'cubic', 'network', {}, ['f = b^3 + b*a^2*c']),
  example('A hidden cosine', 'cosine', 'search', { goal: 'delay' }, [
    '# The cosine is too slow.',
    'f = 1 - x0^2/2 + x0^4/24 + x0 + x1*x2',
  ]),
  example('Gabor filter', 'gabor', 'network', {}, GABOR),
  example('Anti-alias', 'anti-alias', 'front', {}, ANTI_ALIAS),
  example('The smallest within a delay', 'limited', 'front', { goal: 'area', maxDelay: 6 }, PSK),
  example('Several outputs', 'several', 'search', { goal: 'area' }, [
    'p = a*c + a*d + b*c + b*d + b^2*d^2',
    'q = a^2 + 2*a*b + b^2 + c + d',
    'r = a*c^2 - a*d^2 + b*c^2 - b*d^2',
  ]),
  example('A function that the library lacks', 'inverse-root', 'network', {}, [
    'z = 1/(2*sqrt(x^2 + y^2))',
    'x^2 + y^2 in [0.5, 2]',
  ]),
];
