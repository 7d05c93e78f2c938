/** Side relations that several terms could share: binomials, products of two variables, components. */
import { fractionText, over } from '../../algebra/fraction';
import {
  type Polynomial,
  polynomialOf,
  primitivePart,
  type Term,
  variableIn,
} from '../../algebra/polynomial';
import { ONE } from '../../algebra/ring';
import { substitute } from '../../algebra/substitute';
import { indices, sum } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { compact, type Definition } from './decomposition';
import { extract } from './extract';
import type { Component } from '../library';

const MOST_PAIRS = 6000;
const MOST_TUPLES = 256;

class Tally {
  private readonly seen = new Map<string, { count: number; make: () => Polynomial }>();

  count(key: string, make: () => Polynomial): void {
    const known = this.seen.get(key);
    if (known) known.count++;
    else this.seen.set(key, { count: 1, make });
  }

  /** Those that were met more than once, the most frequent first. */
  repeated(most: number): Polynomial[] {
    return [...this.seen.values()]
      .filter(({ count }) => count > 1)
      .toSorted((a, b) => b.count - a.count)
      .slice(0, most)
      .map(({ make }) => compact(make()));
  }
}

/** The two-term divisors of fast extraction (Rajski and Vasudevamurthy, 1992), up to a factor. */
export function commonBinomials(
  all: readonly Polynomial[],
  most: number,
  budget: Budget,
): Polynomial[] {
  const tally = new Tally();
  const window = Math.ceil(MOST_PAIRS / sum(all.map(({ terms }) => terms.length)));
  for (const { ring, terms } of all) {
    for (const [at, first] of terms.entries()) {
      for (const second of terms.slice(at + 1, at + 1 + window)) {
        if (!budget.spend(2)) break;
        const excess = first.monomial.map((exponent, k) => exponent - second.monomial[k]);
        const ratio = over(second.coefficient, first.coefficient);
        let key = fractionText(ratio);
        for (const [k, exponent] of excess.entries())
          if (exponent !== 0) key += ` ${ring.variables[k]} ${exponent}`;
        const side = (coefficient: Term['coefficient'], sign: number): Term => ({
          coefficient,
          monomial: excess.map((exponent) => Math.max(0, sign * exponent)),
        });
        tally.count(key, () => primitivePart(polynomialOf(ring, [side(ONE, 1), side(ratio, -1)])));
      }
    }
  }
  return tally.repeated(most);
}

/** Squares, and products of two variables. */
export function commonProducts(
  all: readonly Polynomial[],
  most: number,
  budget: Budget,
): Polynomial[] {
  const tally = new Tally();
  for (const { ring, terms } of all) {
    for (const { monomial } of terms) {
      const present = indices(monomial.length).filter((at) => monomial[at] > 0);
      if (!budget.spend(present.length ** 2)) break;
      for (const i of present) {
        for (const j of present.filter((at) => at > i || (at === i && monomial[i] > 1))) {
          tally.count(`${ring.variables[i]} ${ring.variables[j]}`, () => {
            const product = monomial.map((_, at) => Number(at === i) + Number(at === j));
            return { ring, terms: [{ coefficient: ONE, monomial: product }] };
          });
        }
      }
    }
  }
  return tally.repeated(most);
}

/** The source's own method: a component on some of f's variables, if f holds a multiple of that. */
export function instancesIn(
  f: Polynomial,
  component: Component,
  polynomial: Polynomial,
  budget: Budget,
): Pick<Definition, 'polynomial' | 'via'>[] {
  const { ring } = f;
  if (polynomial.terms.length > f.terms.length) return [];
  let tuples: string[][] = [[]];
  while (tuples.length > 0 && tuples[0].length < component.inputs.length) {
    tuples = tuples
      .flatMap((tuple) =>
        ring.variables.flatMap((name) => (tuple.includes(name) ? [] : [[...tuple, name]])),
      )
      .slice(0, MOST_TUPLES);
  }
  return tuples.flatMap((operands) => {
    if (!budget.spend(4 * polynomial.terms.length)) return [];
    const values = new Map(
      component.inputs.map((port, at) => [port, variableIn(ring, operands[at])]),
    );
    const value = substitute(polynomial, values, ring);
    const { quotient } = extract(f, value, budget);
    return quotient.terms.length > 0
      ? { polynomial: compact(value), via: { component, operands } }
      : [];
  });
}
