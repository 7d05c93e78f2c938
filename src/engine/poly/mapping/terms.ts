/**
 * Terms with numbers, so that a sum of them is a short list that can be compared and looked up
 * at once. The factors of a term are atoms: signals of the choice graph, known here by number.
 */
import {
  type Fraction,
  fraction,
  fractionText,
  magnitude,
  negated,
  over,
} from '../../algebra/fraction';

export type Power = readonly [atom: number, exponent: number];

/** By atom, with positive exponents. */
export type Powers = readonly Power[];

export interface Term {
  readonly id: number;
  readonly coefficient: Fraction;
  readonly powers: Powers;
  readonly isNegative: boolean;
  /** The coefficient without its sign, in print: equal sizes can be factored out together. */
  readonly size: string;
}

/** Terms with different powers. No terms is zero. */
export type Sum = readonly Term[];

export const UNIT = fraction(1n);

export class Terms {
  private readonly known = new Map<string, Term>();
  private readonly opposites: Term[] = [];

  of(coefficient: Fraction, powers: Powers): Term {
    const size = fractionText(magnitude(coefficient));
    const isNegative = coefficient.numerator < 0n;
    let key = isNegative ? `-${size}` : size;
    for (const [atom, exponent] of powers) key += ` ${atom}^${exponent}`;
    let term = this.known.get(key);
    if (!term) {
      term = { id: this.known.size, coefficient, powers, isNegative, size };
      this.known.set(key, term);
    }
    return term;
  }

  negate(sum: Sum): Sum {
    return sum.map(
      (term) => (this.opposites[term.id] ??= this.of(negated(term.coefficient), term.powers)),
    );
  }

  /** The powers must divide every term. */
  divide(sum: Sum, coefficient: Fraction, powers: Powers = []): Sum {
    return sum.map((term) =>
      this.of(
        coefficient === UNIT ? term.coefficient : over(term.coefficient, coefficient),
        withoutPowers(term.powers, powers),
      ),
    );
  }
}

export function exponentIn(powers: Powers, atom: number): number {
  for (const [other, exponent] of powers) if (other === atom) return exponent;
  return 0;
}

function withoutPowers(powers: Powers, divisor: Powers): Powers {
  if (divisor.length === 0) return powers;
  return powers
    .map(([atom, exponent]): Power => [atom, exponent - exponentIn(divisor, atom)])
    .filter(([, exponent]) => exponent > 0);
}

/** The product of powers in any order, with repeats. */
export function productOf(powers: Powers): Powers {
  const exponents = new Map<number, number>();
  for (const [atom, exponent] of powers) exponents.set(atom, (exponents.get(atom) ?? 0) + exponent);
  return [...exponents].toSorted(([a], [b]) => a - b);
}

/** The greatest monomial that divides every term. */
export function commonPowers(sum: Sum): Powers {
  let common = sum[0].powers;
  for (const { powers } of sum) {
    if (common.length === 0) break;
    common = common
      .map(([atom, exponent]): Power => [atom, Math.min(exponent, exponentIn(powers, atom))])
      .filter(([, exponent]) => exponent > 0);
  }
  return common;
}
