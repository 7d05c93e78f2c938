/** Ways to write a polynomial as a sum of parts that may factor, though the whole does not. */
import { fractionText, magnitude, over } from '../../algebra/fraction';
import { degreeOf, monomialDivides, monomialQuotient } from '../../algebra/monomial';
import {
  type Polynomial,
  polynomialOf,
  primitivePart,
  type Term,
  timesTerm,
  variableIn,
} from '../../algebra/polynomial';
import { groupBy } from '../../core/arrays';
import { constant, type Expr, productOf } from '../expression';
import { flatSum, pullOut, usesIn } from './horner';
import type { Step } from './rewrite';

export interface Split {
  readonly step: Step;
  readonly parts: readonly Polynomial[];
  /** Puts forms of the parts together. */
  readonly join: (forms: readonly Expr[]) => Expr;
}

/** Only the most used variables are tried for a common divisor. */
const MOST_DIVISORS = 4;

/** Each variable's group: variables are in one if terms link them. */
function linkedVariables({ ring, terms }: Polynomial): number[] {
  let groups = ring.variables.map((_, at) => at);
  for (const { monomial } of terms) {
    const linked = new Set(groups.filter((_, at) => monomial[at] > 0));
    const [first] = linked;
    if (linked.size > 1) groups = groups.map((group) => (linked.has(group) ? first : group));
  }
  return groups;
}

/**
 * The largest quotient whose product with the divisor is made of terms of f, and f's other terms:
 * the algebraic division of logic synthesis, with coefficients.
 */
function divideTerms(f: Polynomial, divisor: Polynomial): [quotient: Polynomial, rest: Polynomial] {
  const keyOf = ({ coefficient, monomial }: Term): string =>
    `${fractionText(coefficient)} ${monomial.join()}`;
  const left = new Map(f.terms.map((term) => [keyOf(term), term]));
  const [lead] = divisor.terms;
  const quotient: Term[] = [];
  for (const term of left.values()) {
    if (!monomialDivides(lead.monomial, term.monomial)) continue;
    const times = {
      coefficient: over(term.coefficient, lead.coefficient),
      monomial: monomialQuotient(term.monomial, lead.monomial),
    };
    const covered = timesTerm(divisor, times).terms.map(keyOf);
    if (!covered.every((key) => left.has(key))) continue;
    for (const key of covered) left.delete(key);
    quotient.push(times);
  }
  return [polynomialOf(f.ring, quotient), polynomialOf(f.ring, [...left.values()])];
}

function divisorSplits(f: Polynomial): Split[] {
  const step = { kind: 'group', by: 'divisor' } as const;
  const join: Split['join'] = ([quotient, divisor, rest]) =>
    flatSum([productOf([quotient, divisor]), rest]);
  const variables = usesIn(f)
    .map((uses, at) => ({ at, uses }))
    .filter(({ uses }) => uses > 1)
    .toSorted((a, b) => b.uses - a.uses);
  return variables.slice(0, MOST_DIVISORS).flatMap(({ at }) => {
    const { rest, exponent, quotient } = pullOut(f, at);
    const power = variableIn(f.ring, at, exponent);
    const kernel = primitivePart(quotient);
    const [wider, others] = divideTerms(f, kernel);
    const plain = { step, parts: [power, quotient, rest], join };
    return wider.terms.length > 1
      ? [{ step, parts: [wider, kernel, others], join }, plain]
      : [plain];
  });
}

/** 3x + 3y as 3·(x + y), for the coefficient that the most terms have. */
function scaleSplit(f: Polynomial): Split[] {
  const sizes = groupBy(f.terms, ({ coefficient }) => fractionText(magnitude(coefficient)));
  sizes.delete('1');
  const [terms = []] = [...sizes.values()].toSorted((a, b) => b.length - a.length);
  if (terms.length < 2) return [];
  const scale = terms[0].coefficient;
  const chosen = new Set(terms);
  const units = terms.map((term) => ({ ...term, coefficient: over(term.coefficient, scale) }));
  return [
    {
      step: { kind: 'group', by: 'divisor' },
      parts: [units, f.terms.filter((term) => !chosen.has(term))].map((each) => ({
        ring: f.ring,
        terms: each,
      })),
      join: ([sum, rest]) => flatSum([productOf([constant(scale), sum]), rest]),
    },
  ];
}

export function splitsOf(f: Polynomial): Split[] {
  const grouped = (
    by: 'constant' | 'variables' | 'degree',
    key: (term: Term) => unknown,
  ): Split[] => {
    const parts = [...groupBy(f.terms, key).values()].map((terms) => ({ ring: f.ring, terms }));
    const isSplit = parts.length > 1 && parts.length < f.terms.length;
    return isSplit ? [{ step: { kind: 'group', by }, parts, join: flatSum }] : [];
  };
  const groups = linkedVariables(f);
  return [
    ...divisorSplits(f),
    ...scaleSplit(f),
    ...grouped('constant', ({ monomial }) => degreeOf(monomial) === 0),
    ...grouped('variables', ({ monomial }) => groups[monomial.findIndex(Boolean)]),
    ...grouped('degree', ({ monomial }) => degreeOf(monomial)),
  ];
}
