/** Polynomials over GF(2) of any degree. Bit i is the coefficient of x^i, so a sum is an XOR. */
import { superscript } from '../algebra/field';

export type Polynomial = bigint;

export const X: Polynomial = 2n;

const monomials: Polynomial[] = [];

/** x^exponent. */
export function monomial(exponent: number): Polynomial {
  return (monomials[exponent] ??= 1n << BigInt(exponent));
}

export function hasTerm(polynomial: Polynomial, exponent: number): boolean {
  return (polynomial & monomial(exponent)) !== 0n;
}

/** −1 for the zero polynomial. */
export function degreeOf(polynomial: Polynomial): number {
  const digits = polynomial.toString(16);
  return 4 * (digits.length - 1) + 31 - Math.clz32(parseInt(digits[0], 16));
}

/** Ascending. */
export function exponentsOf(polynomial: Polynomial): number[] {
  const digits = polynomial.toString(2);
  const exponents: number[] = [];
  for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1))
    exponents.push(digits.length - 1 - at);
  return exponents.toReversed();
}

export function fromExponents(exponents: readonly number[]): Polynomial {
  return exponents.reduce((total, exponent) => total ^ monomial(exponent), 0n);
}

/** By Horner's rule, four coefficients of `b` at a time. */
export function times(a: Polynomial, b: Polynomial): Polynomial {
  const multiples = [0n, a];
  for (let digit = 2; digit < 16; digit++)
    multiples.push(digit % 2 ? multiples[digit - 1] ^ a : multiples[digit / 2] << 1n);
  let product = 0n;
  for (const digit of b.toString(16)) product = (product << 4n) ^ multiples[parseInt(digit, 16)];
  return product;
}

export function divide(
  dividend: Polynomial,
  divisor: Polynomial,
): { quotient: Polynomial; remainder: Polynomial } {
  const degree = degreeOf(divisor);
  let [quotient, remainder] = [0n, dividend];
  for (let top = degreeOf(dividend); top >= degree; top--) {
    if (remainder < monomial(top)) continue;
    remainder ^= divisor << BigInt(top - degree);
    quotient |= monomial(top - degree);
  }
  return { quotient, remainder };
}

export function commonDivisor(a: Polynomial, b: Polynomial): Polynomial {
  while (b !== 0n) [a, b] = [b, divide(a, b).remainder];
  return a;
}

/** A run of more consecutive powers than this is written with dots. */
const LONGEST_RUN = 7;

function spelled(polynomial: Polynomial, raised: (n: number) => string, dots: string): string {
  const terms: string[] = [];
  const exponents = exponentsOf(polynomial).toReversed();
  const term = (n: number): string => ['1', 'x'][n] ?? `x${raised(n)}`;
  for (let from = 0, to = 1; from < exponents.length; from = to++) {
    while (exponents[to] === exponents[to - 1] - 1) to++;
    const run = exponents.slice(from, to).map(term);
    terms.push(...(run.length > LONGEST_RUN ? [...run.slice(0, 2), dots, ...run.slice(-2)] : run));
  }
  return terms.join(' + ') || '0';
}

/** "x^4 + x + 1", as it is typed. */
export function inputText(polynomial: Polynomial): string {
  return spelled(polynomial, (exponent) => `^${exponent}`, '...');
}

/** "x⁴ + x + 1". */
export function typeset(polynomial: Polynomial): string {
  return spelled(polynomial, superscript, '…');
}

export function hexText(bits: bigint): string {
  return `0x${bits.toString(16).toUpperCase()}`;
}
