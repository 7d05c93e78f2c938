/** How many terms of a polynomial fit on a line, judged without a browser. */
import type { Polynomial, Term } from '../../../engine/algebra/polynomial';
import { bitsIn } from '../../../engine/algebra/work';
import { sum } from '../../../engine/core/arrays';

const LEAST_TERMS = 2;
/** These are in characters: a sign with its blanks, a shortened number, and "+ ⋯ (12 more terms)". */
const SIGN = 2.2;
const LONGEST_NUMBER = 24;
const ELLIPSIS = 14;

function lengthOf({ coefficient, monomial }: Term, variables: readonly string[]): number {
  const bits = Math.max(bitsIn(coefficient.numerator), bitsIn(coefficient.denominator));
  const powers = monomial.map((power, at) => (power > 0 ? variables[at].length + 0.3 : 0));
  return SIGN + Math.min(LONGEST_NUMBER, bits * Math.log10(2)) + sum(powers);
}

export function termsThatFit({ ring, terms }: Polynomial, characters: number): number {
  let [length, fitting] = [0, 0];
  for (const term of terms) {
    length += lengthOf(term, ring.variables);
    if (length > characters) return Math.max(LEAST_TERMS, fitting);
    if (length + ELLIPSIS <= characters) fitting++;
  }
  return terms.length;
}
