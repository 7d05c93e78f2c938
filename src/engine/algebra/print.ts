/** Polynomials in the syntax of a `.poly` file. */
import { fractionText, magnitude } from './fraction';
import type { Monomial } from './monomial';
import type { Polynomial } from './polynomial';
import type { Ring } from './ring';

function powersOf(monomial: Monomial, { variables }: Ring): string[] {
  return monomial.flatMap((exponent, at) => {
    if (exponent === 0) return [];
    return exponent === 1 ? variables[at] : `${variables[at]}^${exponent}`;
  });
}

/** "x^2*y - 3/4*y + 1". Equal polynomials of one ring have equal texts, so it also serves as a key. */
export function inputText({ ring, terms }: Polynomial): string {
  const texts = terms.map(({ coefficient, monomial }, at) => {
    const size = fractionText(magnitude(coefficient));
    const powers = powersOf(monomial, ring);
    const product = (size === '1' && powers.length > 0 ? powers : [size, ...powers]).join('*');
    if (coefficient.numerator < 0n) return at === 0 ? `-${product}` : `- ${product}`;
    return at === 0 ? product : `+ ${product}`;
  });
  return texts.join(' ') || '0';
}
