/** Bounds on algebraic work. One step is about one operation on a term with a small coefficient. */
import { sum } from '../core/arrays';
import type { Budget } from '../core/budget';
import { abs, type Fraction } from './fraction';
import { multiply, type Polynomial } from './polynomial';

/** A few seconds' worth. */
export const DEFAULT_WORK = 100_000_000;

class OutOfBudget extends Error {}

/** Abandons the computation, back to the nearest `withinBudget`. */
export function giveUp(): never {
  throw new OutOfBudget();
}

export function charge(budget: Budget | undefined, work: number): void {
  if (budget && !budget.spend(work)) giveUp();
}

/** The result of a computation, or undefined if it gave up. */
export function withinBudget<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

/** The length of a number in bits, or up to 3 more. */
export function bitsIn(value: bigint): number {
  const size = Math.abs(Number(value));
  return size < Infinity ? Math.ceil(Math.log2(size + 1)) : 4 * abs(value).toString(16).length;
}

/** The steps that it takes to multiply two numbers of so many bits, and to add the product. */
export function productWork(bits: number, otherBits: number): number {
  return 2 + (bits + otherBits) / 512 + (bits * otherBits) / 60_000;
}

/** The steps that it takes to find the greatest common divisor of two numbers of so many bits. */
export function gcdWork(bits: number): number {
  return 4 + bits + (bits * bits) / 3000;
}

/** The steps of a multiplication and an addition on fractions like this one. */
export function fractionWork({ numerator, denominator }: Fraction): number {
  const bits = bitsIn(numerator);
  return denominator === 1n ? productWork(bits, bits) : 2 * gcdWork(bits + bitsIn(denominator));
}

/** Pays for a product before it is made. */
export function chargedProduct(f: Polynomial, g: Polynomial, budget?: Budget): Polynomial {
  const [left, right] = [f, g].map(({ terms }) =>
    sum(terms.map(({ coefficient }) => 4 + fractionWork(coefficient))),
  );
  charge(budget, left * g.terms.length + right * f.terms.length);
  return multiply(f, g);
}
