/**
 * The Chebyshev series of a function, cut off at a degree. Its error is spread evenly over the
 * range, and is close to the least that the degree allows.
 */
import { indices, sum } from '../../core/arrays';

/** So many that the sums stand for the series' integrals. */
const NODES = 256;
/** A weight so far below the function's size is the noise of rounding, as for cos's odd ones. */
const NOISE = 1e-14;

/** Of the powers 0 to `degree` of t, for a function of t in [−1, 1]. */
export function chebyshevCoefficients(f: (t: number) => number, degree: number): number[] {
  const angles = indices(NODES).map((node) => (Math.PI * (node + 0.5)) / NODES);
  const values = angles.map((angle) => f(Math.cos(angle)));
  const size = Math.max(...values.map(Math.abs));
  const coefficients = indices(degree + 1).map(() => 0);
  // T(k + 1) = 2t·T(k) − T(k − 1), which holds from k = 0 if T(−1) is t.
  let [before, current] = [[0, 1], [1]];
  for (let k = 0; k <= degree; k++) {
    const mean = sum(values.map((value, node) => value * Math.cos(k * angles[node]))) / NODES;
    const weight = Math.abs(mean) < NOISE * size ? 0 : k === 0 ? mean : 2 * mean;
    current.forEach((part, power) => (coefficients[power] += weight * part));
    const next = [0, ...current].map((part, power) => 2 * part - (before[power] ?? 0));
    [before, current] = [current, next];
  }
  return coefficients;
}
