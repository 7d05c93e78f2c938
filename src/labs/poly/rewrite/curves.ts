/** The points that the Functions stage plots. */
import { greatest } from '../../../engine/core/arrays';
import { type Fit, pointsOf, valueAt } from '../../../engine/poly/approximate/fit';
import { FUNCTIONS } from '../../../engine/poly/functions';
import type { Point } from '../../../pictures/geometry';

const POINTS = 241;
/** Doubles show no smaller error, and a logarithm needs more than 0. */
const LEAST_ERROR = 1e-17;

export function functionCurve(fit: Fit): Point[] {
  return pointsOf(fit, POINTS).map((x) => ({ x, y: FUNCTIONS[fit.fn](x) }));
}

export function polynomialCurve(fit: Fit): Point[] {
  return pointsOf(fit, POINTS).map((x) => ({ x, y: valueAt(fit, x) }));
}

/** Polynomial − function, in units of 10 to the `exponent`, so that the axis has short numbers. */
export function errorCurve(fit: Fit): { points: Point[]; exponent: number } {
  const errors = functionCurve(fit).map(({ x, y }) => ({ x, y: valueAt(fit, x) - y }));
  const largest = greatest(errors.map(({ y }) => Math.abs(y)));
  const exponent = largest > 0 ? Math.floor(Math.log10(largest)) : 0;
  return { points: errors.map(({ x, y }) => ({ x, y: y / 10 ** exponent })), exponent };
}

/** The logarithm of the error, by degree. */
export function ladderCurve(ladder: readonly Fit[]): Point[] {
  return ladder
    .map(({ error }, x) => ({ x, y: Math.log10(Math.max(LEAST_ERROR, error)) }))
    .filter(({ y }) => Number.isFinite(y));
}
