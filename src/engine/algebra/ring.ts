/** A ring of polynomials: its variables, its field of coefficients and its term order. */
import { InputError } from '../core/diagnostics';
import { type Fraction, fractionText, over, plus, times } from './fraction';
import type { TermOrder } from './monomial';

export interface Ring {
  /** The greatest first. */
  readonly variables: readonly string[];
  /** 0 for the rationals, or the prime p of GF(p). */
  readonly characteristic: number;
  readonly order: TermOrder;
}

export function ringOf(
  variables: readonly string[],
  order: TermOrder = 'grevlex',
  characteristic = 0,
): Ring {
  return { variables, characteristic, order };
}

/** The residue nearest to 0, so that −1 reads as −1. Of two as near, the positive. */
export function balanced(value: bigint, modulus: bigint): bigint {
  const residue = value % modulus;
  if (2n * residue > modulus) return residue - modulus;
  return 2n * residue <= -modulus ? residue + modulus : residue;
}

/** By the extended Euclidean algorithm. The value and the modulus must be coprime. */
export function inverseModulo(value: bigint, modulus: bigint): bigint {
  let [a, b, cofactorA, cofactorB] = [value % modulus, modulus, 1n, 0n];
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, cofactorA, cofactorB] = [b, a % b, cofactorB, cofactorA - quotient * cofactorB];
  }
  if (a !== 1n && a !== -1n) throw new RangeError('Division by zero in a field.');
  return balanced(a * cofactorA, modulus);
}

/** Arithmetic on coefficients. An element of GF(p) is its balanced residue, over 1. */
export interface Coefficients {
  /** The element that a rational number stands for. */
  readonly of: (value: Fraction) => Fraction;
  readonly plus: (a: Fraction, b: Fraction) => Fraction;
  readonly times: (a: Fraction, b: Fraction) => Fraction;
  readonly over: (a: Fraction, b: Fraction) => Fraction;
}

export function whole(numerator: bigint): Fraction {
  return { numerator, denominator: 1n };
}

export const ONE = whole(1n);
export const MINUS_ONE = whole(-1n);

const areWhole = (a: Fraction, b: Fraction): boolean =>
  a.denominator === 1n && b.denominator === 1n;

const RATIONALS: Coefficients = {
  of: (value) => value,
  plus: (a, b) => (areWhole(a, b) ? whole(a.numerator + b.numerator) : plus(a, b)),
  times: (a, b) => (areWhole(a, b) ? whole(a.numerator * b.numerator) : times(a, b)),
  over,
};

export function coefficientsOf({ characteristic }: Ring): Coefficients {
  if (characteristic === 0) return RATIONALS;
  const prime = BigInt(characteristic);
  const residue = (value: bigint): Fraction => whole(balanced(value, prime));
  return {
    of(value) {
      if (value.denominator % prime === 0n)
        throw new InputError(
          `${fractionText(value)} has no value in GF(${prime}), where its denominator is 0. Choose another prime.`,
        );
      return residue(value.numerator * inverseModulo(value.denominator, prime));
    },
    plus: (a, b) => residue(a.numerator + b.numerator),
    times: (a, b) => residue(a.numerator * b.numerator),
    over: (a, b) => residue(a.numerator * inverseModulo(b.numerator, prime)),
  };
}
