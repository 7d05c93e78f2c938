/** Decimals such as 0.041667, which stand for fractions that they only come near. */
import { abs, type Fraction, fraction, toNumber } from '../../algebra/fraction';
import type { Polynomial } from '../../algebra/polynomial';
import { rounded } from '../decimal';

/** The share of itself by which a rounded coefficient may be off: half a unit of a third digit. */
export const ROUNDING = 0.005;
const DOUBLE_NOISE = 1e-11;

/** Whether it is a decimal fraction of three or more digits, or of four or more places. */
export function looksRounded({ numerator, denominator }: Fraction): boolean {
  // Binary fractions such as 115/64 end as decimals too, but are meant as they stand.
  if (denominator % 5n !== 0n) return false;
  for (let scale = 10n; scale <= denominator ** 4n; scale *= 10n) {
    if (scale % denominator === 0n)
      return scale >= 10_000n || (abs(numerator) * scale) / denominator >= 100n;
  }
  return false;
}

export function isRounded({ terms }: Polynomial): boolean {
  return terms.some(({ coefficient }) => looksRounded(coefficient));
}

/** Whether `given` may be a rounding of `exact`. */
export function roundsTo(exact: Fraction, given: Fraction): boolean {
  return Math.abs(toNumber(exact) / toNumber(given) - 1) <= ROUNDING && looksRounded(given);
}

/**
 * The fraction that a double stands for, from its continued fraction. If it was computed from
 * rounded figures, that is the first convergent which is far closer than its size would explain.
 */
export function snapped(value: number, isRough: boolean): Fraction {
  const size = Math.abs(value);
  let [top, topBefore, bottom, bottomBefore] = [1, 0, 0, 1];
  for (let rest = size; top * bottom < 1e12; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    [top, topBefore] = [whole * top + topBefore, top];
    [bottom, bottomBefore] = [whole * bottom + bottomBefore, bottom];
    const error = Math.abs(top / bottom / size - 1);
    if (error <= (isRough ? Math.min(ROUNDING, 0.025 / (top * bottom)) : DOUBLE_NOISE))
      return fraction(BigInt(Math.sign(value) * top), BigInt(bottom));
  }
  return rounded(value, 8);
}
