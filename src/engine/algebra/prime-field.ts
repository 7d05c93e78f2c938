/** GF(p) on the residues 0 … p − 1, for primes too large for tables. */
import { type Field, primeFactors, squareAndMultiply } from './field';

export const LARGEST_PRIME = 2 ** 31 - 1;

export function isPrime(value: number): boolean {
  return Number.isSafeInteger(value) && primeFactors(value)[0] === value;
}

export class PrimeField implements Field {
  readonly characteristic: number;
  readonly degree = 1;
  readonly size: number;
  readonly modulus: number;

  constructor(prime: number) {
    this.characteristic = this.size = this.modulus = prime;
  }

  of(value: bigint): number {
    const residue = Number(value % BigInt(this.size));
    return residue < 0 ? residue + this.size : residue;
  }

  add(a: number, b: number): number {
    const sum = a + b;
    return sum >= this.size ? sum - this.size : sum;
  }

  subtract(a: number, b: number): number {
    return a >= b ? a - b : a - b + this.size;
  }

  multiply(a: number, b: number): number {
    const { size } = this;
    if (size < 2 ** 15) return (a * b) % size;
    // In two halves, so that no product passes the 53 bits of a double.
    return (((a * (b >>> 16)) % size) * 2 ** 16 + a * (b & 0xffff)) % size;
  }

  divide(a: number, b: number): number {
    if (b === 0) throw new RangeError('Division by zero in a field.');
    return b === 1 ? a : this.multiply(a, this.power(b, this.size - 2));
  }

  power(a: number, exponent: number): number {
    return squareAndMultiply((left, right) => this.multiply(left, right), a, exponent);
  }

  name(a: number): string {
    return String(a);
  }
}
