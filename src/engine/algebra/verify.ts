/**
 * Checks bases, divisions and factorizations with plain sums and products, and none of the code that
 * finds them. Each gives the first fault, if any. With a budget, call them inside `withinBudget`.
 */
import type { Budget } from '../core/budget';
import type { Division } from './division';
import type { Factorization } from './factor/factorize';
import { negated } from './fraction';
import type { Basis, Origin } from './groebner/buchberger';
import {
  degreeOf,
  type Monomial,
  monomialDivides,
  monomialLcm,
  monomialQuotient,
} from './monomial';
import {
  add,
  addAll,
  areEqual,
  constantIn,
  isZero,
  monic,
  type Polynomial,
  subtract,
  type Term,
  timesTerm,
} from './polynomial';
import { coefficientsOf, ONE } from './ring';
import { charge, chargedProduct, fractionWork } from './work';

const leadOf = (f: Polynomial): Monomial => f.terms[0].monomial;

/** The multiple of g that leads with this term. */
function leadingWith(g: Polynomial, term: Term, budget?: Budget): Polynomial {
  const coefficient = coefficientsOf(g.ring).over(term.coefficient, g.terms[0].coefficient);
  const work = fractionWork(coefficient) + fractionWork(g.terms[g.terms.length - 1].coefficient);
  charge(budget, g.terms.length * (8 + work));
  return timesTerm(g, { coefficient, monomial: monomialQuotient(term.monomial, leadOf(g)) });
}

function remainderOf(f: Polynomial, divisors: readonly Polynomial[], budget?: Budget): Polynomial {
  const { ring } = f;
  const kept: Term[] = [];
  while (!isZero(f)) {
    const { coefficient, monomial } = f.terms[0];
    charge(budget, f.terms.length + divisors.length);
    const divisor = divisors.find((g) => monomialDivides(leadOf(g), monomial));
    if (divisor)
      f = add(f, leadingWith(divisor, { coefficient: negated(coefficient), monomial }, budget));
    else {
      kept.push(f.terms[0]);
      f = { ring, terms: f.terms.slice(1) };
    }
  }
  return { ring, terms: kept };
}

function cancelLeads(f: Polynomial, g: Polynomial, budget?: Budget): Polynomial {
  const term = { coefficient: ONE, monomial: monomialLcm(leadOf(f), leadOf(g)) };
  return subtract(leadingWith(f, term, budget), leadingWith(g, term, budget));
}

function isReducible(f: Polynomial, divisors: readonly Polynomial[], budget?: Budget): boolean {
  charge(budget, f.terms.length * divisors.length);
  return f.terms.some(({ monomial }) =>
    divisors.some((g) => !isZero(g) && monomialDivides(leadOf(g), monomial)),
  );
}

function areProportional(f: Polynomial, g: Polynomial, budget?: Budget): boolean {
  if (isZero(f) || isZero(g) || leadOf(f).join() !== leadOf(g).join()) return false;
  return areEqual(f, leadingWith(g, f.terms[0], budget));
}

export type BasisClaim = Pick<Basis, 'basis' | 'members' | 'finalMembers'>;

/** Each member must be a remainder of earlier ones, so that all lie in the generators' ideal. */
function derivationFault(
  generators: readonly Polynomial[],
  { basis, members, finalMembers }: BasisClaim,
  budget?: Budget,
): string | undefined {
  const known: Polynomial[] = [];
  const sourceOf = (origin: Origin): Polynomial => {
    if (origin.kind === 'generator') return generators[origin.generator];
    if (origin.kind === 'member') return known[origin.member];
    return cancelLeads(known[origin.first], known[origin.second], budget);
  };
  for (const { polynomial, origin, divisors } of members) {
    const used = divisors.map((divisor) => known[divisor]);
    if (!areProportional(polynomial, remainderOf(sourceOf(origin), used, budget), budget))
      return `member ${known.length + 1} does not follow from those before it`;
    known.push(polynomial);
  }
  const stranger = basis.findIndex((g, at) => !areEqual(g, monic(known[finalMembers[at]])));
  return stranger < 0 ? undefined : `polynomial ${stranger + 1} is not a monic member`;
}

/** Whether the pair's S-polynomial is a combination of those of two pairs with lesser lcms. */
function isBridged(a: Monomial, b: Monomial, leads: readonly Monomial[]): boolean {
  const lcm = monomialLcm(a, b);
  return leads.some(
    (third) =>
      monomialDivides(third, lcm) &&
      [a, b].every((end) => degreeOf(monomialLcm(end, third)) < degreeOf(lcm)),
  );
}

/** Buchberger's test, on all pairs but the coprime and the bridged. */
function pairFault(basis: readonly Polynomial[], budget?: Budget): string | undefined {
  const leads = basis.map(leadOf);
  for (const [second, g] of basis.entries()) {
    for (const [first, f] of basis.slice(0, second).entries()) {
      charge(budget, leads.length);
      const [a, b] = [leadOf(f), leadOf(g)];
      if (degreeOf(monomialLcm(a, b)) === degreeOf(a) + degreeOf(b)) continue;
      if (isBridged(a, b, leads)) continue;
      if (!isZero(remainderOf(cancelLeads(f, g, budget), basis, budget)))
        return `polynomials ${first + 1} and ${second + 1} leave a remainder`;
    }
  }
  return undefined;
}

/** Whether the claim is the reduced Gröbner basis of the generators' ideal, of which there is one. */
export function basisFault(
  generators: readonly Polynomial[],
  claim: BasisClaim,
  budget?: Budget,
): string | undefined {
  const { basis } = claim;
  const unreduced = basis.findIndex((g, at) => isReducible(g, basis.toSpliced(at, 1), budget));
  if (unreduced >= 0) return `polynomial ${unreduced + 1} is not reduced`;
  const lost = generators.findIndex((f) => !isZero(remainderOf(f, basis, budget)));
  if (lost >= 0) return `generator ${lost + 1} is not in the basis’s ideal`;
  return derivationFault(generators, claim, budget) ?? pairFault(basis, budget);
}

export function divisionFault(
  f: Polynomial,
  divisors: readonly Polynomial[],
  { quotients, remainder }: Division,
  budget?: Budget,
): string | undefined {
  if (isReducible(remainder, divisors, budget)) return 'the remainder can be divided further';
  const products = divisors.map((g, at) => chargedProduct(quotients[at], g, budget));
  const isWhole = areEqual(f, addAll(f.ring, [...products, remainder]));
  return isWhole ? undefined : 'the products and the remainder add up to something else';
}

/** It does not judge whether the factors are irreducible. */
export function productFault(
  f: Polynomial,
  { unit, factors }: Pick<Factorization, 'unit' | 'factors'>,
  budget?: Budget,
): string | undefined {
  let product = constantIn(f.ring, unit);
  for (const { polynomial, multiplicity } of factors)
    for (let count = 0; count < multiplicity; count++)
      product = chargedProduct(product, polynomial, budget);
  return areEqual(f, product) ? undefined : 'the product is another polynomial';
}
