/**
 * The greatest common divisor that factorization uses, much faster than the one by elimination. It
 * is found in one variable at a point and lifted (the EZ GCD of Moses and Yun, 1973). Exact: an image
 * bounds the degree, and what is lifted must divide. Where no point serves, Euclid's algorithm does.
 */
import type { Budget } from '../core/budget';
import { exactQuotient } from './division';
import { HenselLifter } from './factor/hensel';
import { type Image, imagesOf, mainVariable } from './factor/points';
import type { Dense } from './factor/univariate';
import {
  add,
  constantIn,
  degreeIn,
  isZero,
  type Polynomial,
  primitivePart,
  scaled,
  subtract,
  variableIn,
  variablesOf,
} from './polynomial';
import { ONE, whole } from './ring';
import { coefficientsIn } from './substitute';
import { charge, chargedProduct } from './work';

/** For each degree that the images show. */
const MOST_LIFTS = 3;

/** The greatest monomial that divides them all. None may be 0. */
export function commonMonomial(polynomials: readonly Polynomial[]): Polynomial {
  const monomial = polynomials
    .flatMap(({ terms }) => terms.map((term) => term.monomial))
    .reduce((least, next) => least.map((exponent, at) => Math.min(exponent, next[at])));
  return { ring: polynomials[0].ring, terms: [{ coefficient: ONE, monomial }] };
}

/** f / g, where g is known to divide. */
export function cofactor(f: Polynomial, g: Polynomial, budget?: Budget): Polynomial {
  const quotient = exactQuotient(f, g, budget);
  if (!quotient) throw new RangeError('A divisor does not divide.');
  return quotient;
}

function gcdOfAll(all: readonly Polynomial[], budget?: Budget): Polynomial {
  const shortFirst = all
    .filter((f) => !isZero(f))
    .toSorted((f, g) => f.terms.length - g.terms.length);
  return primitivePart(shortFirst.reduce((common, f) => polynomialGcd(common, f, budget)));
}

/** The greatest common divisor of the coefficients of the powers of one variable. */
export function contentIn(f: Polynomial, variable: number, budget?: Budget): Polynomial {
  charge(budget, f.terms.length * f.ring.variables.length);
  return gcdOfAll(coefficientsIn(f, variable), budget);
}

export function withoutContent(f: Polynomial, variable: number, budget?: Budget): Polynomial {
  return primitivePart(cofactor(f, contentIn(f, variable, budget), budget));
}

/** Euclid's algorithm on pseudo-remainders, each freed of its content. */
function byRemainders(f: Polynomial, g: Polynomial, main: number, budget?: Budget): Polynomial {
  const leadOf = (each: Polynomial): Polynomial => coefficientsIn(each, main).at(-1) ?? each;
  while (!isZero(g)) {
    g = withoutContent(g, main, budget);
    while (!isZero(f) && degreeIn(f, main) >= degreeIn(g, main)) {
      const shift = variableIn(f.ring, main, degreeIn(f, main) - degreeIn(g, main));
      const multiple = chargedProduct(chargedProduct(leadOf(f), shift, budget), g, budget);
      f = subtract(chargedProduct(leadOf(g), f, budget), multiple);
    }
    [f, g] = [g, f];
  }
  return f;
}

/** Lifts the common factor of the images in a combination of f and g whose other factor is coprime to it. */
function lifted(f: Polynomial, g: Polynomial, { near }: Image, common: Dense<unknown>) {
  const { domain, main } = near;
  for (const combination of [f, g, ...[1n, 2n, 3n].map((by) => add(f, scaled(g, whole(by))))]) {
    const image = near.imageOf(combination);
    if (image.length <= degreeIn(combination, main)) continue;
    if (image.length === common.length) return combination;
    const rest = domain.line.monic(domain.line.divide(image, common).quotient);
    if (domain.gcd(common, rest).length === 1)
      return new HenselLifter(near, combination).lift(common, rest);
  }
  return undefined;
}

/** The greatest common divisor without its content in the main variable. */
function primitiveGcd(f: Polynomial, g: Polynomial, variables: number[], budget?: Budget) {
  const main = mainVariable(f, variables);
  const others = variables.filter((variable) => variable !== main);
  let [leastLength, lifts] = [Infinity, 0];
  for (const at of imagesOf(f, main, others, budget)) {
    const common = at.near.domain.gcd(at.image, at.near.imageOf(g));
    const isWhole = common.length === 1 || others.length === 0;
    const known = isWhole ? at.near.univariateOf(common) : undefined;
    if (known) return { main, divisor: known };
    // At an unlucky point the images have more in common, so a degree must come twice.
    const isConfirmed = common.length === leastLength;
    if (common.length < leastLength) [leastLength, lifts] = [common.length, 0];
    if (!isConfirmed || lifts++ >= MOST_LIFTS) continue;
    const multiple = lifted(f, g, at, common);
    const divisor = multiple && withoutContent(multiple, main, budget);
    if (divisor && [f, g].every((each) => exactQuotient(each, divisor, budget)))
      return { main, divisor };
  }
  return { main, divisor: byRemainders(f, g, main, budget) };
}

/** Scaled as by `primitivePart`. With a budget, call it inside `withinBudget`. */
export function polynomialGcd(f: Polynomial, g: Polynomial, budget?: Budget): Polynomial {
  if (isZero(f) || isZero(g)) return primitivePart(add(f, g));
  charge(budget, 20 + (f.terms.length + g.terms.length) * f.ring.variables.length);
  if (f.terms.length === 1 || g.terms.length === 1) return commonMonomial([f, g]);
  const [inF, inG] = [variablesOf(f), variablesOf(g)];
  if (!inF.some((variable) => inG.includes(variable))) return constantIn(f.ring, ONE);
  const coefficients = (variable: number): Polynomial[] =>
    [f, g].flatMap((each) => coefficientsIn(each, variable));
  const lone = [...inF, ...inG].find((each) => inF.includes(each) !== inG.includes(each));
  if (lone !== undefined) return gcdOfAll(coefficients(lone), budget);
  const { main, divisor } = primitiveGcd(f, g, inF, budget);
  return primitivePart(chargedProduct(gcdOfAll(coefficients(main), budget), divisor, budget));
}
