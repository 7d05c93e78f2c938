/**
 * The polynomials that are 0 as functions modulo 2^m. The falling factorial
 * Y_k(x) = x(x − 1)…(x − k + 1) is a multiple of k! for every x, and is 0 for every x below k.
 */
import { indices, sum } from '../../core/arrays';
import type { Exponents, Ring, Term } from './terms';

/** coefficient · Π Y_falling(x) · Π x^plain. */
export interface Vanishing {
  readonly coefficient: bigint;
  readonly falling: Exponents;
  readonly plain: Exponents;
}

/** The number of times that 2 divides k!. */
export function twosInFactorial(k: number): number {
  return k < 2 ? 0 : (k >> 1) + twosInFactorial(k >> 1);
}

/** For each input the least k whose Y_k vanishes by itself: the μ of the paper. */
export function degreeLimits({ bits, inputs }: Ring): number[] {
  let k = 0;
  while (twosInFactorial(k) < bits) k++;
  return inputs.map((input) => Math.min(k, 2 ** input.bits));
}

/** How many low bits of a monomial's coefficient a canonical form may use. */
export function liveBits(exponents: Exponents, bits: number, limits: readonly number[]): number {
  if (exponents.some((exponent, input) => exponent >= limits[input])) return 0;
  return Math.max(0, bits - sum(exponents.map(twosInFactorial)));
}

const knownFactorials: bigint[][] = [[1n]];

/** The coefficients of Y_k, from that of x^0 up. */
function fallingFactorial(k: number): bigint[] {
  for (let next = knownFactorials.length; next <= k; next++) {
    const last = knownFactorials[next - 1];
    knownFactorials.push(
      indices(next + 1).map((at) => (last[at - 1] ?? 0n) - BigInt(next - 1) * (last[at] ?? 0n)),
    );
  }
  return knownFactorials[k];
}

export function termCount({ falling }: Vanishing): number {
  return falling.reduce((count, k) => count * Math.max(1, k), 1);
}

export function expanded({ coefficient, falling, plain }: Vanishing): Term[] {
  return falling.reduce(
    (terms: Term[], k, input) =>
      k === 0
        ? terms
        : terms.flatMap((term) =>
            indices(k).map((below) => ({
              exponents: term.exponents.with(input, plain[input] + k - below),
              coefficient: term.coefficient * fallingFactorial(k)[k - below],
            })),
          ),
    [{ exponents: plain, coefficient }],
  );
}
