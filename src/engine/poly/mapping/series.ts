/**
 * Recognizes g(h) as A·F(s·h + d), give or take its lowest terms, where F is a function's series or
 * a component of one input. The highest coefficients fix s and d; the terms that then cancel are
 * the evidence, and each free parameter counts against it.
 */
import { type Fraction, toNumber } from '../../algebra/fraction';
import { add, addAll, constantIn, isZero, type Polynomial, scaled } from '../../algebra/polynomial';
import { inputText } from '../../algebra/print';
import { ONE } from '../../algebra/ring';
import { indices } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { taylorCoefficients } from '../approximate/taylor';
import { FUNCTIONS, type FunctionName } from '../functions';
import { extract, type ExtractRules } from './extract';
import { type Inner, powersUpTo } from './inner';
import { isRounded, snapped } from './rounding';

export interface Recognition {
  /** s·h + d, without the function's center. */
  readonly argument: Polynomial;
  /** F at the argument. */
  readonly value: Polynomial;
  readonly rules: ExtractRules;
  /** The terms that it removes. */
  readonly gain: number;
}

export interface Evidence {
  /** Whether the match is of a function, and so inexact. */
  readonly isSeries: boolean;
  /** A polynomial with whole coefficients is seldom meant as a series, so it needs more evidence. */
  readonly whole: boolean;
}

/** A series is taken about 0, or about 1 if the function is not smooth at 0. */
export function centerOf(fn: FunctionName): 0 | 1 {
  return Number.isFinite(FUNCTIONS[fn](-0.5) + FUNCTIONS[fn](0)) ? 0 : 1;
}

/** Of the powers of the distance from the center. */
export function seriesOf(fn: FunctionName, degree: number): Fraction[] {
  return taylorCoefficients(fn, degree, centerOf(fn) ? ONE : undefined);
}

/** The e and the coefficients of G for which g(t) = G(t + e) has no second highest power. */
function depressed(g: readonly number[]): [number, number[]] {
  const n = g.length - 1;
  const e = g[n - 1] / (n * g[n]);
  const shifted = [...g];
  for (let done = 0; done < n; done++)
    for (let at = n - 1; at >= done; at--) shifted[at] -= e * shifted[at + 1];
  return [e, shifted.with(n - 1, 0)];
}

/** The scales s for which g(t) and F(s·t) agree, up to a factor, in the top and one more power. */
function scalesOf(g: readonly number[], series: readonly number[]): number[] {
  const n = g.length - 1;
  const top = g[n] / series[n];
  const shared = indices(n).filter((k) => k > 0 && Math.abs(series[k]) > 1e-12 && g[k] !== 0);
  const sizes = shared.slice(-2).map((k) => Math.abs((top * series[k]) / g[k]) ** (1 / (n - k)));
  return [Math.abs(top) ** (1 / n), ...sizes, 1].flatMap((size) => [size, -size]);
}

function argumentsOf(
  { polynomial: h, outer }: Inner,
  series: readonly Fraction[],
  isRough: boolean,
): Polynomial[] {
  const [g, coefficients] = [outer.map(toNumber), series.map(toNumber)];
  const [[e, flat], [offset, flatSeries]] = [depressed(g), depressed(coefficients)];
  const guesses = [
    ...scalesOf(g, coefficients).map((s) => [s, 0]),
    ...scalesOf(flat, flatSeries).map((s) => [s, s * e - offset]),
  ];
  const found = guesses
    .filter(([s, d]) => s !== 0 && Number.isFinite(s + d))
    .filter(([s, d]) => isBorneOut(g, coefficients, [s, d], isRough))
    .map(([s, d]) => {
      const line = scaled(h, snapped(s, isRough));
      const isCentered = Math.abs(d) < (isRough ? 0.02 : 1e-9);
      return isCentered ? line : add(line, constantIn(h.ring, snapped(d, isRough)));
    });
  return [...new Map(found.map((argument) => [inputText(argument), argument])).values()];
}

/** A quick test in doubles: A·F(s·t + d) must meet more of g's coefficients than were fitted. */
function isBorneOut(
  g: readonly number[],
  series: readonly number[],
  [s, d]: readonly number[],
  isRough: boolean,
): boolean {
  const composed = series.reduceRight(
    (inner: number[], c) =>
      [0, ...inner].map((low, k) => s * low + d * (inner[k] ?? 0) + (k ? 0 : c)),
    [],
  );
  const factor = g[g.length - 1] / composed[g.length - 1];
  const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < (isRough ? 0.03 : 1e-6);
  const met = g.filter((c, k) => c !== 0 && isNear(factor * composed[k], c));
  const fitted = [Math.abs(factor), Math.abs(s), 1 + d].filter((value) => !isNear(value, 1));
  return met.length > Math.max(1, fitted.length);
}

const isUnit = (value: Fraction): boolean => Math.abs(toNumber(value)) === 1;

function rulesFor(argument: Polynomial, { isSeries, whole }: Evidence): ExtractRules {
  if (!isSeries) return {};
  const [{ coefficient: scale }, ...others] = argument.terms;
  const parameters = others.length + Number(!isUnit(scale));
  const leastGain = (factor: Fraction): number => {
    if (isUnit(factor)) return parameters + (whole ? 2 : 1);
    return whole ? Infinity : parameters + 2;
  };
  return { forgives: true, leastGain };
}

/** `f` is in the ring of the inner polynomial, and `series` as long as its outer one. */
export function recognize(
  f: Polynomial,
  inner: Inner,
  series: readonly Fraction[],
  evidence: Evidence,
  budget: Budget,
): Recognition[] {
  const degree = series.length - 1;
  if (series[degree].numerator === 0n) return [];
  return argumentsOf(inner, series, evidence.isSeries && isRounded(f)).flatMap((argument) => {
    const powers = powersUpTo(argument, degree, 2 * f.terms.length + 2, budget);
    if (!powers) return [];
    const value = addAll(f.ring, [
      constantIn(f.ring, series[0]),
      ...powers.map((raised, k) => scaled(raised, series[k + 1])),
    ]);
    const rules = rulesFor(argument, evidence);
    const { quotient, rest } = extract(f, value, budget, rules);
    return isZero(quotient)
      ? []
      : { argument, value, rules, gain: f.terms.length - rest.terms.length };
  });
}
