/**
 * Finds h where a part of a polynomial is m·g(h), for a monomial m. If g has degree r, the highest
 * terms are those of m·h^r alone, so h is an r-th root that can be read off term by term (Kozen and
 * Landau, 1989). What else the polynomial holds is ignored, so each h is only a guess.
 */
import { type Fraction, fraction, over, toNumber } from '../../algebra/fraction';
import {
  comparisonOf,
  degreeOf,
  type Monomial,
  monomialDivides,
  monomialQuotient,
} from '../../algebra/monomial';
import {
  add,
  degreeIn,
  inRing,
  monic,
  multiply,
  type Polynomial,
  primitivePart,
  scaled,
  subtract,
  type Term,
} from '../../algebra/polynomial';
import { inputText } from '../../algebra/print';
import { ONE, ringOf } from '../../algebra/ring';
import { indices } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { isRounded, ROUNDING, snapped } from './rounding';

export interface Inner {
  /** Without a constant term, with coprime whole coefficients, in an order in which it leads. */
  readonly polynomial: Polynomial;
  /** The constant that, added to it, removes the second highest power. */
  readonly shift: Fraction;
  /** The coefficients of g, from the constant up. */
  readonly outer: readonly Fraction[];
}

const MOST_MAIN_VARIABLES = 6;
const MOST_TERMS = 12;
const HIGHEST_DEGREE = 24;
const ZERO = fraction(0n);

function coefficientAt({ terms }: Polynomial, wanted: Monomial): Fraction {
  const isWanted = ({ monomial }: Term): boolean => monomial.every((e, at) => e === wanted[at]);
  return terms.find(isWanted)?.coefficient ?? ZERO;
}

/** h, h², …, up to the exponent; or nothing, if one has more than `most` terms. */
export function powersUpTo(
  h: Polynomial,
  exponent: number,
  most: number,
  budget: Budget,
): Polynomial[] | undefined {
  const powers = [h];
  while (powers.length < exponent) {
    const last = powers[powers.length - 1];
    if (!budget.spend(last.terms.length * h.terms.length)) return undefined;
    if (powers[powers.push(multiply(last, h)) - 1].terms.length > most) return undefined;
  }
  return powers;
}

/** The monic root of a polynomial whose leading monomial is the r-th power of `lead`. */
function rootOf(
  given: Polynomial,
  lead: Monomial,
  r: number,
  budget: Budget,
): Polynomial | undefined {
  const f = monic(given);
  const { ring } = f;
  const compare = comparisonOf(ring.order);
  const isRough = isRounded(given);
  const below = lead.map((exponent) => exponent * (r - 1));
  let root: Polynomial = { ring, terms: [{ coefficient: ONE, monomial: lead }] };
  let last = f.terms[0].monomial;
  while (root.terms.length <= MOST_TERMS) {
    const raised = powersUpTo(root, r, 2 * f.terms.length + 2, budget)?.at(-1);
    if (!raised) return undefined;
    const next = subtract(f, raised).terms.find(
      ({ coefficient, monomial }) =>
        compare(monomial, last) < 0 &&
        monomialDivides(below, monomial) &&
        !(
          isRough &&
          Math.abs(toNumber(coefficient) / toNumber(coefficientAt(f, monomial))) < ROUNDING
        ),
    );
    if (!next) return root;
    last = next.monomial;
    const monomial = monomialQuotient(last, below);
    if (degreeOf(monomial) === 0) return root;
    const exact = over(next.coefficient, fraction(BigInt(r)));
    const coefficient = isRough ? snapped(toNumber(exact), true) : exact;
    root = add(root, { ring, terms: [{ coefficient, monomial }] });
  }
  return undefined;
}

/** Takes the powers of h off f, from the highest, each as far as its leading term goes. */
function innerOf(f: Polynomial, h: Polynomial, r: number, budget: Budget): Inner | undefined {
  const powers = powersUpTo(h, r, Infinity, budget);
  if (!powers) return undefined;
  let rest = f;
  const fromTop = powers.toReversed().map((raised) => {
    const [lead] = raised.terms;
    const coefficient = over(coefficientAt(rest, lead.monomial), lead.coefficient);
    rest = subtract(rest, scaled(raised, coefficient));
    return coefficient;
  });
  const constant = coefficientAt(
    rest,
    h.terms[0].monomial.map(() => 0),
  );
  const shift = over(over(fromTop[1], fromTop[0]), fraction(BigInt(r)));
  return { polynomial: h, shift, outer: [constant, ...fromTop.toReversed()] };
}

function innersBy(ordered: Polynomial, budget: Budget): Inner[] {
  const top = ordered.terms[0].monomial;
  const degrees = indices(Math.min(top[0], HIGHEST_DEGREE) + 1).filter(
    (r) => r > 1 && top[0] % r <= 1,
  );
  return degrees.toReversed().flatMap((r) => {
    // The other variables of the leading term may belong to h or to m.
    const full = top.map((exponent) => Math.floor(exponent / r));
    const alone = full.map((exponent, at) => (at === 0 ? exponent : 0));
    return (degreeOf(full) > full[0] ? [full, alone] : [full]).flatMap((lead) => {
      const cofactor = top.map((exponent, at) => exponent - r * lead[at]);
      const terms = ordered.terms
        .filter(({ monomial }) => monomialDivides(cofactor, monomial))
        .map((term) => ({ ...term, monomial: monomialQuotient(term.monomial, cofactor) }));
      const part = { ring: ordered.ring, terms };
      const root = budget.spend(terms.length) && rootOf(part, lead, r, budget);
      // Terms from elsewhere may have crept into the root, so a long series is tried without them.
      const bare = { ...part, terms: [{ coefficient: ONE, monomial: lead }] };
      const isDoubtful = r > 2 && (!root || root.terms.length > 1);
      const roots = [...(root ? [primitivePart(root)] : []), ...(isDoubtful ? [bare] : [])];
      return roots.flatMap((h) => innerOf(part, h, r, budget) ?? []);
    });
  });
}

export function innersOf(f: Polynomial, budget: Budget): Inner[] {
  const { variables } = f.ring;
  const mains = indices(variables.length)
    .map((at) => [variables[at], degreeIn(f, at)] as const)
    .toSorted(([, a], [, b]) => b - a)
    .filter(([, degree]) => degree > 1);
  const found = new Map<string, Inner>();
  for (const [main] of mains.slice(0, MOST_MAIN_VARIABLES)) {
    if (!budget.spend(f.terms.length * variables.length)) break;
    const ring = ringOf([main, ...variables.filter((name) => name !== main)], 'lex');
    for (const inner of innersBy(inRing(f, ring), budget)) {
      const text = inputText(primitivePart(inRing(inner.polynomial, f.ring)));
      const key = `${text} ${inner.outer.map((c) => Math.abs(toNumber(c))).join()}`;
      if (!found.has(key)) found.set(key, inner);
    }
  }
  return [...found.values()];
}
