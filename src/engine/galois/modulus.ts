import { indices } from '../core/arrays';
import {
  degreeOf,
  divide,
  exponentsOf,
  fromExponents,
  monomial,
  type Polynomial,
  times,
} from './polynomial';

type Spread = readonly (readonly [shift: bigint, mask: bigint])[];

const spreads = new Map<number, Spread>();

/** The steps that move bit i to bit 2i: halves part, then quarters, and so on. */
function spreadFor(bits: number): Spread {
  const levels = 32 - Math.clz32(bits - 1);
  const stepOf = (width: number): Spread[number] => [
    BigInt(width),
    fromExponents(indices(2 << levels).filter((bit) => (bit & width) === 0)),
  ];
  const spread =
    spreads.get(levels) ?? indices(levels).map((level) => stepOf(2 ** (levels - 1 - level)));
  spreads.set(levels, spread);
  return spread;
}

/** Arithmetic modulo a polynomial f. It is the field GF(2^m) if f is irreducible of degree m. */
export class Modulus {
  readonly polynomial: Polynomial;
  readonly degree: number;
  /** The exponents of f below m, ascending: x^m is the sum of these powers. */
  readonly taps: readonly number[];
  private readonly spread: Spread;
  /** Whether to replace x^m by the taps is quicker than long division. */
  private readonly isSparse: boolean;

  constructor(polynomial: Polynomial) {
    this.polynomial = polynomial;
    this.degree = degreeOf(polynomial);
    this.taps = exponentsOf(polynomial).slice(0, -1);
    this.spread = spreadFor(this.degree);
    this.isSparse = this.taps.length < this.degree - (this.taps.at(-1) ?? 0);
  }

  get isTrinomial(): boolean {
    return this.taps.length === 2;
  }

  get isAllOne(): boolean {
    return this.taps.length === this.degree;
  }

  reduce(value: Polynomial): Polynomial {
    const { degree, taps } = this;
    if (!this.isSparse) return divide(value, this.polynomial).remainder;
    while (value >= monomial(degree)) {
      const high = value >> BigInt(degree);
      value = BigInt.asUintN(degree, value);
      for (const tap of taps) value ^= high << BigInt(tap);
    }
    return value;
  }

  multiply(a: Polynomial, b: Polynomial): Polynomial {
    return this.reduce(times(a, b));
  }

  /** Cross terms cancel in pairs, so squaring only doubles the exponents. */
  square(a: Polynomial): Polynomial {
    for (const [shift, mask] of this.spread) a = (a | (a << shift)) & mask;
    return this.reduce(a);
  }

  /** a, a², a⁴, …: m of them. */
  conjugates(a: Polynomial): Polynomial[] {
    const all = [a];
    while (all.length < this.degree) all.push((a = this.square(a)));
    return all;
  }

  /** In a field, a^(2^m − 2) = a² · a⁴ · … is 1 / a. */
  inverse(a: Polynomial): Polynomial {
    const [, ...squares] = this.conjugates(a);
    return squares.reduce((product, factor) => this.multiply(product, factor));
  }

  /** x^0 … x^(2m−2): every power that a product of two elements can hold, reduced. */
  powers(): Polynomial[] {
    const all = [1n];
    while (all.length < 2 * this.degree - 1) all.push(this.reduce(all[all.length - 1] << 1n));
    return all;
  }
}
