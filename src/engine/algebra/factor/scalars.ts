/** The numbers that factorization computes with, behind one interface. */
import type { Field } from '../field';
import { type Fraction, negated } from '../fraction';
import { balanced, coefficientsOf, inverseModulo, ONE, ringOf, whole } from '../ring';
import { bitsIn, fractionWork, productWork } from '../work';

export interface Scalars<Element> {
  readonly zero: Element;
  readonly one: Element;
  isZero(a: Element): boolean;
  add(a: Element, b: Element): Element;
  subtract(a: Element, b: Element): Element;
  multiply(a: Element, b: Element): Element;
  inverse(a: Element): Element;
  /** The steps of a multiplication and an addition on elements like this one. */
  work(a: Element): number;
}

export function finiteScalars(field: Field): Scalars<number> {
  const work = field.size < 2 ** 15 && field.degree === 1 ? 0.4 : 1.5;
  return {
    zero: 0,
    one: 1,
    isZero: (a) => a === 0,
    add: (a, b) => field.add(a, b),
    subtract: (a, b) => field.subtract(a, b),
    multiply: (a, b) => field.multiply(a, b),
    inverse: (a) => field.divide(1, a),
    work: () => work,
  };
}

/** Balanced residues. Only those coprime to the modulus have an inverse. */
export function residueScalars(modulus: bigint): Scalars<bigint> {
  const work = 4 * productWork(bitsIn(modulus), bitsIn(modulus));
  return {
    zero: 0n,
    one: 1n,
    isZero: (a) => a === 0n,
    add: (a, b) => balanced(a + b, modulus),
    subtract: (a, b) => balanced(a - b, modulus),
    multiply: (a, b) => balanced(a * b, modulus),
    inverse: (a) => inverseModulo(a, modulus),
    work: () => work,
  };
}

const { plus, times, over } = coefficientsOf(ringOf([]));

export const RATIONAL_SCALARS: Scalars<Fraction> = {
  zero: whole(0n),
  one: ONE,
  isZero: (a) => a.numerator === 0n,
  add: plus,
  subtract: (a, b) => plus(a, negated(b)),
  multiply: times,
  inverse: (a) => over(ONE, a),
  work: fractionWork,
};
