/**
 * Exact polynomials in several variables over the rationals or GF(p), as plain data. The operands
 * of an operation must lie in one ring; `inRing` carries a polynomial to another.
 */
import { filled, greatest } from '../core/arrays';
import { type Fraction, gcd, lcm } from './fraction';
import { comparisonOf, degreeOf, type Monomial, monomialProduct } from './monomial';
import { coefficientsOf, MINUS_ONE, ONE, type Ring, whole } from './ring';

export interface Term {
  readonly coefficient: Fraction;
  readonly monomial: Monomial;
}

export interface Polynomial {
  readonly ring: Ring;
  /** In descending order, so the first is the leading term. No coefficient is 0. */
  readonly terms: readonly Term[];
}

export function zero(ring: Ring): Polynomial {
  return { ring, terms: [] };
}

/** The sum of any terms, in any order. */
export function polynomialOf(ring: Ring, terms: readonly Term[]): Polynomial {
  const compare = comparisonOf(ring.order);
  const field = coefficientsOf(ring);
  const sums: Term[] = [];
  for (const term of terms.toSorted((a, b) => compare(b.monomial, a.monomial))) {
    const { monomial } = term;
    let coefficient = field.of(term.coefficient);
    const last = sums.at(-1);
    if (last && compare(last.monomial, monomial) === 0) {
      coefficient = field.plus(last.coefficient, coefficient);
      sums.pop();
    }
    if (coefficient.numerator !== 0n) sums.push({ coefficient, monomial });
  }
  return { ring, terms: sums };
}

export function constantIn(ring: Ring, value: Fraction | bigint): Polynomial {
  const coefficient = typeof value === 'bigint' ? whole(value) : value;
  return polynomialOf(ring, [{ coefficient, monomial: filled(ring.variables.length, 0) }]);
}

/** A power of a variable, given by its name or its index. */
export function variableIn(ring: Ring, variable: string | number, exponent = 1): Polynomial {
  const at = typeof variable === 'number' ? variable : ring.variables.indexOf(variable);
  if (at < 0) throw new RangeError(`The ring has no variable ${variable}.`);
  const monomial = filled(ring.variables.length, 0).with(at, exponent);
  return { ring, terms: [{ coefficient: ONE, monomial }] };
}

export function isZero(f: Polynomial): boolean {
  return f.terms.length === 0;
}

/** The value of a constant polynomial, and undefined for any other. */
export function constantValue({ terms }: Polynomial): Fraction | undefined {
  if (terms.length === 0) return whole(0n);
  return degreeOf(terms[0].monomial) === 0 ? terms[0].coefficient : undefined;
}

export function totalDegree(f: Polynomial): number {
  return greatest(f.terms.map(({ monomial }) => degreeOf(monomial)));
}

export function degreeIn(f: Polynomial, variable: number): number {
  return greatest(f.terms.map(({ monomial }) => monomial[variable]));
}

/** The indices of the variables that occur. */
export function variablesOf(f: Polynomial): number[] {
  return f.ring.variables.flatMap((_, at) =>
    f.terms.some(({ monomial }) => monomial[at] > 0) ? at : [],
  );
}

export function areEqual(f: Polynomial, g: Polynomial): boolean {
  return f.terms.length === g.terms.length && isZero(subtract(f, g));
}

export function add(f: Polynomial, g: Polynomial): Polynomial {
  const compare = comparisonOf(f.ring.order);
  const { plus } = coefficientsOf(f.ring);
  const terms: Term[] = [];
  let [i, j] = [0, 0];
  while (i < f.terms.length && j < g.terms.length) {
    const { monomial } = f.terms[i];
    const order = compare(monomial, g.terms[j].monomial);
    if (order !== 0) terms.push(order > 0 ? f.terms[i++] : g.terms[j++]);
    else {
      const coefficient = plus(f.terms[i++].coefficient, g.terms[j++].coefficient);
      if (coefficient.numerator !== 0n) terms.push({ coefficient, monomial });
    }
  }
  return { ring: f.ring, terms: terms.concat(f.terms.slice(i), g.terms.slice(j)) };
}

/** Adds by halves, so that no term is copied more than log n times. */
export function addAll(ring: Ring, summands: readonly Polynomial[]): Polynomial {
  if (summands.length < 2) return summands[0] ?? zero(ring);
  const half = summands.length >> 1;
  return add(addAll(ring, summands.slice(0, half)), addAll(ring, summands.slice(half)));
}

export function scaled(f: Polynomial, factor: Fraction): Polynomial {
  const { of, times } = coefficientsOf(f.ring);
  const element = of(factor);
  if (element.numerator === 0n) return zero(f.ring);
  const terms = f.terms.map(({ coefficient, monomial }) => ({
    coefficient: times(coefficient, element),
    monomial,
  }));
  return { ring: f.ring, terms };
}

export function opposite(f: Polynomial): Polynomial {
  return scaled(f, MINUS_ONE);
}

export function subtract(f: Polynomial, g: Polynomial): Polynomial {
  return add(f, opposite(g));
}

export function timesTerm(f: Polynomial, term: Term): Polynomial {
  const { times } = coefficientsOf(f.ring);
  const terms = f.terms.map(({ coefficient, monomial }) => ({
    coefficient: times(coefficient, term.coefficient),
    monomial: monomialProduct(monomial, term.monomial),
  }));
  return { ring: f.ring, terms };
}

export function multiply(f: Polynomial, g: Polynomial): Polynomial {
  const [short, long] = f.terms.length < g.terms.length ? [f, g] : [g, f];
  const partial = (from: number, to: number): Polynomial => {
    if (to - from === 1) return timesTerm(long, short.terms[from]);
    const middle = (from + to) >> 1;
    return add(partial(from, middle), partial(middle, to));
  };
  return isZero(short) ? short : partial(0, short.terms.length);
}

export function multiplyAll(ring: Ring, factors: readonly Polynomial[]): Polynomial {
  return factors.reduce(multiply, constantIn(ring, ONE));
}

/** By repeated multiplication, which for sparse polynomials is cheaper than squaring. */
export function power(f: Polynomial, exponent: number): Polynomial {
  return multiplyAll(f.ring, filled(exponent, f));
}

/** Scaled so that the leading coefficient is 1. */
export function monic(f: Polynomial): Polynomial {
  return isZero(f) ? f : scaled(f, coefficientsOf(f.ring).over(ONE, f.terms[0].coefficient));
}

/**
 * Splits off a constant so that the rest is the same for all constant multiples of f. Over the
 * rationals the rest has coprime whole coefficients, the first positive; over GF(p) it is monic.
 */
export function splitUnit(f: Polynomial): { unit: Fraction; primitive: Polynomial } {
  if (isZero(f)) return { unit: ONE, primitive: f };
  const leading = f.terms[0].coefficient;
  if (f.ring.characteristic > 0) return { unit: leading, primitive: monic(f) };
  let [numerator, denominator] = [0n, 1n];
  for (const { coefficient } of f.terms) {
    if (numerator !== 1n) numerator = gcd(coefficient.numerator, numerator);
    if (coefficient.denominator !== 1n) denominator = lcm(denominator, coefficient.denominator);
  }
  if (leading.numerator < 0n) numerator = -numerator;
  const terms = f.terms.map(({ coefficient, monomial }) => ({
    coefficient: whole(
      (coefficient.numerator / numerator) * (denominator / coefficient.denominator),
    ),
    monomial,
  }));
  return { unit: { numerator, denominator }, primitive: { ring: f.ring, terms } };
}

export function primitivePart(f: Polynomial): Polynomial {
  return splitUnit(f).primitive;
}

/** The same polynomial in another ring, which must have all the variables that occur, by name. */
export function inRing(f: Polynomial, ring: Ring): Polynomial {
  if (f.ring === ring) return f;
  const sources = ring.variables.map((name) => f.ring.variables.indexOf(name));
  const terms = f.terms.map(({ coefficient, monomial }) => {
    const moved = sources.map((at) => (at < 0 ? 0 : monomial[at]));
    if (degreeOf(moved) !== degreeOf(monomial)) throw new RangeError('The ring lacks a variable.');
    return { coefficient, monomial: moved };
  });
  return polynomialOf(ring, terms);
}
