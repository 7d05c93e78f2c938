/** Arithmetic on dense polynomials in one variable, which pays a budget for what it does. */
import { filled } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { charge } from '../work';
import type { Scalars } from './scalars';

/** The coefficients from the constant up. The last is not 0, so 0 is the empty list. */
export type Dense<Element> = readonly Element[];

export class Univariate<Element> {
  readonly scalars: Scalars<Element>;
  readonly budget?: Budget;

  constructor(scalars: Scalars<Element>, budget?: Budget) {
    this.scalars = scalars;
    this.budget = budget;
  }

  /** Takes the zeros off the end of the list itself. */
  trimmed(f: Element[]): Dense<Element> {
    while (f.length > 0 && this.scalars.isZero(f[f.length - 1])) f.pop();
    return f;
  }

  /** f + factor · g. */
  addMultiple(f: Dense<Element>, g: Dense<Element>, factor: Element): Dense<Element> {
    const sum = [...f];
    while (sum.length < g.length) sum.push(this.scalars.zero);
    this.accumulate(sum, g, factor, 0);
    return this.trimmed(sum);
  }

  add(f: Dense<Element>, g: Dense<Element>): Dense<Element> {
    return this.addMultiple(f, g, this.scalars.one);
  }

  subtract(f: Dense<Element>, g: Dense<Element>): Dense<Element> {
    const { scalars } = this;
    return this.addMultiple(f, g, scalars.subtract(scalars.zero, scalars.one));
  }

  scaled(f: Dense<Element>, factor: Element): Dense<Element> {
    return this.addMultiple([], f, factor);
  }

  monic(f: Dense<Element>): Dense<Element> {
    return f.length === 0 ? f : this.scaled(f, this.scalars.inverse(f[f.length - 1]));
  }

  multiply(f: Dense<Element>, g: Dense<Element>): Dense<Element> {
    const product = filled(Math.max(0, f.length + g.length - 1), this.scalars.zero);
    f.forEach((factor, shift) => this.accumulate(product, g, factor, shift));
    return this.trimmed(product);
  }

  product(factors: readonly Dense<Element>[]): Dense<Element> {
    return factors.reduce((f, g) => this.multiply(f, g), [this.scalars.one]);
  }

  divide(f: Dense<Element>, g: Dense<Element>): Record<'quotient' | 'remainder', Dense<Element>> {
    if (f.length < g.length) return { quotient: [], remainder: f };
    const { scalars } = this;
    const inverse = scalars.inverse(g[g.length - 1]);
    const rest = [...f];
    const quotient = filled(f.length - g.length + 1, scalars.zero);
    for (let shift = quotient.length - 1; shift >= 0; shift--) {
      quotient[shift] = scalars.multiply(rest[shift + g.length - 1], inverse);
      this.accumulate(rest, g, scalars.subtract(scalars.zero, quotient[shift]), shift);
    }
    return { quotient, remainder: this.trimmed(rest) };
  }

  multiplyModulo(f: Dense<Element>, g: Dense<Element>, modulus: Dense<Element>): Dense<Element> {
    return this.divide(this.multiply(f, g), modulus).remainder;
  }

  powerModulo(f: Dense<Element>, exponent: bigint, modulus: Dense<Element>): Dense<Element> {
    let power: Dense<Element> = [this.scalars.one];
    for (const bit of exponent.toString(2)) {
      power = this.multiplyModulo(power, power, modulus);
      if (bit === '1') power = this.multiplyModulo(f, power, modulus);
    }
    return power;
  }

  /** Monic, by Euclid's algorithm. */
  gcd(f: Dense<Element>, g: Dense<Element>): Dense<Element> {
    while (g.length > 0) [f, g] = [g, this.monic(this.divide(f, g).remainder)];
    return this.monic(f);
  }

  /** By the extended Euclidean algorithm. The two must be coprime. */
  inverseModulo(f: Dense<Element>, modulus: Dense<Element>): Dense<Element> {
    let [a, b] = [modulus, this.divide(f, modulus).remainder];
    let [cofactorA, cofactorB]: Dense<Element>[] = [[], [this.scalars.one]];
    while (b.length > 0) {
      const inverse = this.scalars.inverse(b[b.length - 1]);
      [b, cofactorB] = [this.scaled(b, inverse), this.scaled(cofactorB, inverse)];
      const { quotient, remainder } = this.divide(a, b);
      const next = this.subtract(cofactorA, this.multiply(quotient, cofactorB));
      [a, b, cofactorA, cofactorB] = [b, remainder, cofactorB, next];
    }
    return cofactorA;
  }

  derivative(f: Dense<Element>): Dense<Element> {
    const { scalars } = this;
    let exponent = scalars.zero;
    return this.trimmed(
      f
        .slice(1)
        .map((each) => scalars.multiply(each, (exponent = scalars.add(exponent, scalars.one)))),
    );
  }

  /** Adds factor · x^shift · g into a list that is long enough. */
  private accumulate(sum: Element[], g: Dense<Element>, factor: Element, shift: number): void {
    const { scalars } = this;
    if (g.length === 0 || scalars.isZero(factor)) return;
    const work = Math.max(scalars.work(factor), scalars.work(g[0]), scalars.work(g[g.length >> 1]));
    charge(this.budget, 4 + g.length * work);
    for (let at = 0; at < g.length; at++)
      if (!scalars.isZero(g[at]))
        sum[shift + at] = scalars.add(sum[shift + at], scalars.multiply(factor, g[at]));
  }
}
