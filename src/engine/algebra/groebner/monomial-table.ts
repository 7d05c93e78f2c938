/**
 * Gives each monomial of a computation a number. Equal monomials have equal numbers, a product is
 * found by adding two hashes, and most comparisons and tests of divisibility read one packed word.
 */
import { mix } from '../../core/random';
import {
  comparisonOf,
  degreeOf,
  type Monomial,
  monomialDivides,
  monomialLcm,
  monomialProduct,
  monomialQuotient,
  type TermOrder,
} from '../monomial';
import type { Ring } from '../ring';

const EMPTY = -1;

/** The sums of the first n, n − 1, …, 1 exponents, which lex compares as grevlex does the exponents. */
function partialSums(exponents: Monomial): number[] {
  let sum = 0;
  return exponents.map((exponent) => (sum += exponent)).toReversed();
}

/** Numbers that lex compares as the order compares the monomials. */
function digitsOf(monomial: Monomial, order: TermOrder): readonly number[] {
  if (order === 'lex') return monomial;
  if (order === 'grlex') return [degreeOf(monomial), ...monomial];
  if (order === 'grevlex') return partialSums(monomial);
  const { eliminate } = order;
  return [...partialSums(monomial.slice(0, eliminate)), ...partialSums(monomial.slice(eliminate))];
}

/** The first digits in one double. After a digit that does not fit, the others count as 0. */
function packedKey(digits: readonly number[]): number {
  const count = Math.min(digits.length, 10);
  const base = 2 ** Math.floor(52 / count);
  let key = 0;
  let isCut = false;
  for (let at = 0; at < count; at++) {
    key = key * base + (isCut ? 0 : Math.min(digits[at], base - 1));
    isCut ||= digits[at] >= base - 1;
  }
  return key;
}

/** A few bits for each variable, set from the lowest up by its exponent. A multiple has them all. */
function divisorMask(monomial: Monomial): number {
  const width = Math.max(1, Math.floor(30 / monomial.length));
  return monomial.reduce(
    (mask, exponent, at) => mask | (((1 << Math.min(exponent, width)) - 1) << ((at * width) % 30)),
    0,
  );
}

export class MonomialTable {
  readonly exponents: Monomial[] = [];
  readonly degrees: number[] = [];
  private readonly keys: number[] = [];
  private readonly masks: number[] = [];
  private readonly hashes: number[] = [];
  private slots = new Int32Array(16).fill(EMPTY);
  private readonly order: TermOrder;
  private readonly compareExponents: (a: Monomial, b: Monomial) => number;

  constructor({ order }: Ring) {
    this.order = order;
    this.compareExponents = comparisonOf(order);
  }

  get size(): number {
    return this.exponents.length;
  }

  numberOf(monomial: Monomial): number {
    let hash = 0;
    for (let at = 0; at < monomial.length; at++)
      hash = (hash + Math.imul(monomial[at], mix(at + 1))) | 0;
    const last = this.slots.length - 1;
    for (let slot = hash & last; this.slots[slot] !== EMPTY; slot = (slot + 1) & last) {
      const found = this.slots[slot];
      if (this.hashes[found] !== hash) continue;
      if (this.compareExponents(this.exponents[found], monomial) === 0) return found;
    }
    return this.insert(monomial, hash);
  }

  /** Allocates nothing if the product is known. */
  product(a: number, b: number): number {
    const { slots, exponents, hashes } = this;
    const left = exponents[a];
    const right = exponents[b];
    const hash = (hashes[a] + hashes[b]) | 0;
    const last = slots.length - 1;
    for (let slot = hash & last; slots[slot] !== EMPTY; slot = (slot + 1) & last) {
      if (hashes[slots[slot]] !== hash) continue;
      const found = exponents[slots[slot]];
      let at = 0;
      while (at < found.length && found[at] === left[at] + right[at]) at++;
      if (at === found.length) return slots[slot];
    }
    return this.insert(monomialProduct(left, right), hash);
  }

  quotient(a: number, b: number): number {
    return this.numberOf(monomialQuotient(this.exponents[a], this.exponents[b]));
  }

  lcm(a: number, b: number): number {
    return this.numberOf(monomialLcm(this.exponents[a], this.exponents[b]));
  }

  divides(divisor: number, multiple: number): boolean {
    return (
      (this.masks[divisor] & ~this.masks[multiple]) === 0 &&
      monomialDivides(this.exponents[divisor], this.exponents[multiple])
    );
  }

  /** Positive if the first is the greater. */
  compare(a: number, b: number): number {
    return (
      this.keys[a] - this.keys[b] || this.compareExponents(this.exponents[a], this.exponents[b])
    );
  }

  private insert(monomial: Monomial, hash: number): number {
    const number = this.exponents.push(monomial) - 1;
    this.degrees.push(degreeOf(monomial));
    this.keys.push(packedKey(digitsOf(monomial, this.order)));
    this.masks.push(divisorMask(monomial));
    this.hashes.push(hash);
    if (2 * this.size > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length).fill(EMPTY);
      for (let earlier = 0; earlier < number; earlier++) this.place(earlier);
    }
    this.place(number);
    return number;
  }

  private place(number: number): void {
    const last = this.slots.length - 1;
    let slot = this.hashes[number] & last;
    while (this.slots[slot] !== EMPTY) slot = (slot + 1) & last;
    this.slots[slot] = number;
  }
}
