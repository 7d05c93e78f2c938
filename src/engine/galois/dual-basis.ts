/**
 * Dual bases (Fenn, Benaissa and Taylor, 1996). A linear map l to GF(2) gives z the coordinates
 * u_i = l(z·x^i). Any l but 0 will do; a good one makes the conversions little more than wiring.
 */
import { indices, leastBy, sum } from '../core/arrays';
import { type Basis, inverted } from './basis';
import type { Modulus } from './modulus';
import { exponentsOf, fromExponents, hasTerm } from './polynomial';

export interface DualBasis extends Basis {
  /** l(z) is the sum of these coefficients of z. */
  readonly map: readonly number[];
}

const MOST_TRIED = 4;

function dualBasisBy(field: Modulus, map: readonly number[]): DualBasis {
  const { degree } = field;
  const powers = field.powers();
  const isOdd = (n: number): boolean => map.filter((at) => hasTerm(powers[n], at)).length % 2 === 1;
  const sequence = fromExponents(indices(powers.length).filter(isOdd));
  const ofPowers = indices(degree).map((n) => BigInt.asUintN(degree, sequence >> BigInt(n)));
  const elements = inverted(ofPowers);
  if (!elements) throw new Error('a dual basis needs a field');
  return { kind: 'dual', elements, ofPowers, map };
}

/** The published map for the two kinds of polynomial that have one, and else the best of a few. */
export function dualBasisOf(field: Modulus): DualBasis {
  const { degree, taps } = field;
  const [, k] = taps;
  if (field.isTrinomial) return dualBasisBy(field, [k - 1]);
  if (taps.length === 4 && taps[3] === k + 2) return dualBasisBy(field, [0, k]);
  const tried = [...taps.slice(1, MOST_TRIED), degree].map((n) => dualBasisBy(field, [n - 1]));
  const weightOf = ({ elements, ofPowers }: Basis): number =>
    sum([...elements, ...ofPowers].map((row) => exponentsOf(row).length));
  return leastBy(tried, weightOf) ?? tried[0];
}
