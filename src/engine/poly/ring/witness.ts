/**
 * An input on which a canonical form other than 0 is not 0. With c·x^k its highest term, its k-th
 * finite difference at 0 is c·k!, which is not 0. A difference that is not 0 is one of two values
 * of which one is not, so the differences can be undone one at a time. Exact, with no search.
 */
import type { Exponents, Term } from './terms';

/** The `order`-th finite difference of x^exponent at x. */
function differenceOfPower(exponent: number, order: number, x: bigint): bigint {
  let total = 0n;
  for (let at = 0, weight = order % 2 ? -1n : 1n; at <= order; at++) {
    total += weight * (x + BigInt(at)) ** BigInt(exponent);
    weight = (-weight * BigInt(order - at)) / BigInt(at + 1);
  }
  return total;
}

function differenceAt(terms: readonly Term[], orders: Exponents, point: readonly bigint[]): bigint {
  let total = 0n;
  for (const { exponents, coefficient } of terms) {
    if (exponents.some((exponent, input) => exponent < orders[input])) continue;
    total += exponents.reduce(
      (value, exponent, input) => value * differenceOfPower(exponent, orders[input], point[input]),
      coefficient,
    );
  }
  return total;
}

export function findWitness(canonical: readonly Term[], bits: number): bigint[] {
  const orders = [...canonical[0].exponents];
  const point = orders.map(() => 0n);
  for (const input of orders.keys()) {
    while (orders[input] > 0) {
      orders[input]--;
      if (BigInt.asUintN(bits, differenceAt(canonical, orders, point)) === 0n) point[input]++;
    }
  }
  return point;
}
