/**
 * Bounds a polynomial of degree 2 by completing its squares (Lagrange's reduction). Intervals never
 * see that x² − 2xy + y² is not negative, however small the boxes along its valley are.
 */
import { type Fraction, floorOf, fraction, minus, over, times } from '../algebra/fraction';
import type { Range } from '../behavior/ranges';
import { within } from './box';
import type { Monomial } from './polynomial-form';

const MOST_ATOMS = 12;

/** The least value of sign · polynomial on the reals, rounded up, if it has one. */
function leastOf(
  polynomial: readonly Monomial[],
  atoms: readonly number[],
  sign: bigint,
): bigint | undefined {
  // The symmetric matrix of the form, in which the number 1 is a last variable.
  const last = atoms.length;
  const matrix = [...atoms, 1].map(() => [...atoms, 1].map((): Fraction => fraction(0n)));
  for (const { coefficient, atoms: factors } of polynomial) {
    const [row = last, column = last] = factors.map((atom) => atoms.indexOf(atom));
    const entry = fraction(sign * coefficient, row === column ? 1n : 2n);
    matrix[row][column] = matrix[column][row] = entry;
  }
  for (let at = 0; at < last; at++) {
    const pivots = matrix[at];
    if (pivots.slice(at).every(({ numerator }) => numerator === 0n)) continue;
    if (pivots[at].numerator <= 0n) return undefined;
    for (let row = at + 1; row <= last; row++) {
      const factor = over(matrix[row][at], pivots[at]);
      matrix[row] = matrix[row].map((entry, column) => minus(entry, times(factor, pivots[column])));
    }
  }
  return -floorOf(minus(fraction(0n), matrix[last][last]));
}

/** Narrows an interval that holds the polynomial's values, or returns that very interval. */
export function boundedBySquares(polynomial: readonly Monomial[], values: Range): Range {
  const atoms = [...new Set(polynomial.flatMap((monomial) => monomial.atoms))];
  const degrees = polynomial.map((monomial) => monomial.atoms.length);
  if (Math.max(...degrees) !== 2 || atoms.length > MOST_ATOMS) return values;
  const least = within(leastOf(polynomial, atoms, 1n) ?? values[0], values);
  const most = within(-(leastOf(polynomial, atoms, -1n) ?? -values[1]), values);
  return least === values[0] && most === values[1] ? values : [least, most];
}
