/** Division of a polynomial by a list of others, with its quotients. Exact. */
import { buckets } from '../core/arrays';
import type { Budget } from '../core/budget';
import type { Recorder } from '../core/moves';
import type { Fraction } from './fraction';
import type { Whole } from './groebner/cells';
import { Divider } from './groebner/divider';
import { monomialDivides, monomialQuotient } from './monomial';
import { isZero, type Polynomial, splitUnit, type Term } from './polynomial';
import { coefficientsOf, whole } from './ring';
import { bitsIn, charge, gcdWork } from './work';

/** The dividend is the sum of quotient · divisor, plus the remainder. */
export interface Division {
  readonly quotients: readonly Polynomial[];
  readonly remainder: Polynomial;
}

export type DivisionMove =
  /** `term` joins the divisor's quotient. */
  | { readonly kind: 'subtract'; readonly divisor: number; readonly term: Term }
  /** `term` joins the remainder. */
  | { readonly kind: 'keep'; readonly term: Term };

/** With a budget, call it inside `withinBudget`. A divisor that is 0 gets the quotient 0. */
export function divide(
  f: Polynomial,
  divisors: readonly Polynomial[],
  budget?: Budget,
  record?: Recorder<DivisionMove>,
): Division {
  const { ring } = f;
  const { times, over } = coefficientsOf(ring);
  const divider = new Divider(ring, budget);
  const { cells, table } = divider;
  const parts = divisors.flatMap((g, index) => (isZero(g) ? [] : { index, ...splitUnit(g) }));
  for (const { primitive } of parts) divider.addDivisor(divider.rowOf(primitive));

  // The divider drops constant factors. What is left of f is `unit` times what it holds.
  let { unit } = splitUnit(f);
  const trueValue = (value: Whole): Fraction => {
    charge(budget, 20 + 3 * gcdWork(bitsIn(unit.denominator)));
    return times(unit, whole(cells.toBigInt(value)));
  };
  const quotients = buckets<Term>(divisors.length);
  const remainder: Term[] = [];
  divider.load(divider.rowOf(f));
  divider.remainder({
    cancelled(monomial, row, { scale, factor }) {
      const { index, primitive, unit: divisorUnit } = parts[row];
      unit = over(unit, whole(cells.toBigInt(scale)));
      const term = {
        coefficient: over(trueValue(factor), divisorUnit),
        monomial: monomialQuotient(table.exponents[monomial], primitive.terms[0].monomial),
      };
      quotients[index].push(term);
      record?.({ kind: 'subtract', divisor: index, term });
    },
    kept(monomial, value) {
      const term = { coefficient: trueValue(value), monomial: table.exponents[monomial] };
      remainder.push(term);
      record?.({ kind: 'keep', term });
    },
  });
  return {
    quotients: quotients.map((terms) => ({ ring, terms })),
    remainder: { ring, terms: remainder },
  };
}

/** f / g, or undefined if g does not divide f. g must not be 0. */
export function exactQuotient(
  f: Polynomial,
  g: Polynomial,
  budget?: Budget,
): Polynomial | undefined {
  if (isZero(f)) return f;
  // The first and last terms of a product are the products of the first and of the last.
  const endsDivide =
    monomialDivides(g.terms[0].monomial, f.terms[0].monomial) &&
    monomialDivides(g.terms[g.terms.length - 1].monomial, f.terms[f.terms.length - 1].monomial);
  if (!endsDivide) return undefined;
  const { quotients, remainder } = divide(f, [g], budget);
  return isZero(remainder) ? quotients[0] : undefined;
}
