/** A Taylor or Chebyshev polynomial for one function on one range. Its error is sampled. */
import {
  type Fraction,
  fraction,
  fractionText,
  negated,
  over,
  plus,
  times,
  toNumber,
} from '../../algebra/fraction';
import { greatest, indices } from '../../core/arrays';
import { decimalValue, rounded, shortened } from '../decimal';
import { type FunctionName, FUNCTIONS } from '../functions';
import { chebyshevCoefficients } from './chebyshev';
import type { Interval } from './intervals';
import { taylorCoefficients } from './taylor';

export interface SeriesOptions {
  readonly series: 'taylor' | 'chebyshev';
  readonly degree: number;
  /** Of a Taylor series. Without it, the middle of the range. */
  readonly center?: number | null;
}

export interface Fit extends Interval {
  readonly fn: FunctionName;
  readonly center: number;
  /** Of the powers of the argument, from 0. */
  readonly coefficients: readonly Fraction[];
  /** The same polynomial in powers of argument − center, which doubles evaluate well. */
  readonly centered: readonly number[];
  /** The largest absolute error at `SAMPLES` evenly spaced points. It is not a bound. */
  readonly error: number;
}

export const SAMPLES = 1001;
/** Coefficients get the fewest digits that add no more than this share to the error. */
const ROUNDING_SHARE = 0.01;
const DIGITS = [4, 5, 6, 7, 8, 10, 12, 14, 17, 20, 25, 30, 40, 60, 100, 200];
/** A Taylor series that starts with fractions of so few characters is exact, and is not rounded. */
const SHORT_FRACTION = 8;

/** The coefficients of p(x + by), by repeated synthetic division. */
function shifted(coefficients: readonly Fraction[], by: Fraction): Fraction[] {
  const result = [...coefficients];
  for (let done = 0; done < result.length; done++)
    for (let at = result.length - 2; at >= done; at--)
      result[at] = plus(result[at], times(by, result[at + 1]));
  return result;
}

export function valueAt({ centered, center }: Pick<Fit, 'centered' | 'center'>, x: number): number {
  return centered.reduceRight((value, coefficient) => value * (x - center) + coefficient, 0);
}

export function pointsOf({ low, high }: Interval, count: number): number[] {
  return indices(count).map((at) => Math.min(high, low + ((high - low) * at) / (count - 1)));
}

function centeredSeries(
  fn: FunctionName,
  { low, high }: Interval,
  { series, degree }: SeriesOptions,
  center: Fraction,
): Fraction[] {
  if (series === 'taylor') return taylorCoefficients(fn, degree, center);
  const [middle, radius] = [toNumber(center), rounded((high - low) / 2, 15)];
  let scale = fraction(1n);
  return chebyshevCoefficients((t) => FUNCTIONS[fn](middle + toNumber(radius) * t), degree).map(
    (coefficient, power) => {
      if (power > 0) scale = times(scale, radius);
      return over(decimalValue(String(coefficient)), scale);
    },
  );
}

export function centerOf({ low, high }: Interval, { series, center }: SeriesOptions): number {
  return (series === 'taylor' ? center : undefined) ?? Number(((low + high) / 2).toPrecision(15));
}

/** The function must be finite on the range, and smooth at the center. */
export function fitFunction(fn: FunctionName, range: Interval, options: SeriesOptions): Fit {
  const center = centerOf(range, options);
  const exactCenter = decimalValue(String(center));
  const points = pointsOf(range, SAMPLES);
  const wanted = points.map((x) => FUNCTIONS[fn](x));
  const measured = (coefficients: Fraction[]): Fit => {
    const centered = shifted(coefficients, exactCenter).map(toNumber);
    const errors = points.map((x, at) => Math.abs(valueAt({ centered, center }, x) - wanted[at]));
    const error = errors.some(Number.isNaN) ? Infinity : greatest(errors);
    return { fn, low: range.low, high: range.high, center, coefficients, centered, error };
  };
  const series = centeredSeries(fn, range, options, exactCenter);
  const exact = shifted(series, negated(exactCenter));
  const full = measured(exact);
  const isRational = series
    .slice(0, 2)
    .every((value) => fractionText(value).length <= SHORT_FRACTION);
  if (options.series === 'taylor' && isRational) return full;
  for (const digits of DIGITS) {
    const fit = measured(exact.map((value) => shortened(value, digits)));
    if (fit.error <= (1 + ROUNDING_SHARE) * full.error) return fit;
  }
  return full;
}
