/**
 * Weak division: takes out of a polynomial those multiples of another that make it shorter. Unlike
 * a normal form, it leaves alone the terms that have nothing to do with the divisor.
 */
import { type Fraction, minus, negated, over, times, toNumber } from '../../algebra/fraction';
import { monomialDivides, monomialProduct, monomialQuotient } from '../../algebra/monomial';
import { type Polynomial, polynomialOf, type Term } from '../../algebra/polynomial';
import type { Budget } from '../../core/budget';
import { looksRounded, roundsTo, snapped } from './rounding';

export interface Extraction {
  readonly quotient: Polynomial;
  readonly rest: Polynomial;
}

export interface ExtractRules {
  /** Whether a rounded coefficient cancels against the one that it stands for. */
  readonly forgives?: boolean;
  /** How many terms a multiple with this coefficient must remove. Two, unless it is given. */
  readonly leastGain?: (coefficient: Fraction) => number;
}

/** Both lie in one ring. */
export function extract(
  f: Polynomial,
  divisor: Polynomial,
  budget: Budget,
  { forgives = false, leastGain = () => 2 }: ExtractRules = {},
): Extraction {
  const [lead] = divisor.terms;
  const leaders = f.terms.filter(({ monomial }) => monomialDivides(lead.monomial, monomial));
  budget.spend(f.terms.length + leaders.length * divisor.terms.length);
  const left = new Map(
    leaders.length > 0 ? f.terms.map((term) => [term.monomial.join(), term]) : [],
  );
  const quotient: Term[] = [];
  for (const { monomial: leader } of leaders) {
    const given = left.get(leader.join())?.coefficient;
    if (!given) continue;
    const exact = over(given, lead.coefficient);
    const factor = forgives && looksRounded(given) ? snapped(toNumber(exact), true) : exact;
    const cofactor = monomialQuotient(leader, lead.monomial);
    let gain = 0;
    const changes = divisor.terms.map((term) => {
      const monomial = monomialProduct(term.monomial, cofactor);
      const key = monomial.join();
      const [before, taken] = [left.get(key)?.coefficient, times(factor, term.coefficient)];
      const coefficient = before ? minus(before, taken) : negated(taken);
      const isGone =
        coefficient.numerator === 0n || (forgives && before && roundsTo(taken, before));
      gain += isGone ? 1 : before ? 0 : -1;
      return { key, after: isGone ? undefined : { coefficient, monomial } };
    });
    if (gain < leastGain(factor)) continue;
    quotient.push({ coefficient: factor, monomial: cofactor });
    for (const { key, after } of changes) {
      if (after) left.set(key, after);
      else left.delete(key);
    }
  }
  const rest = quotient.length > 0 ? polynomialOf(f.ring, [...left.values()]) : f;
  return { quotient: polynomialOf(f.ring, quotient), rest };
}
