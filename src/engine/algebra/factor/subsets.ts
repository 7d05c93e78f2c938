/** An image may have more factors than the polynomial, whose own are then products of several. */
import { indices } from '../../core/arrays';
import type { Dense } from './univariate';

/** The degrees that a proper factor can have, in view of the factors of every image so far. */
export class DegreeSet {
  /** Bit d is set if d is possible. */
  private possible: bigint;

  constructor(degree: number) {
    this.possible = (1n << BigInt(degree)) - 2n;
  }

  get isEmpty(): boolean {
    return this.possible === 0n;
  }

  narrow(factors: readonly Dense<unknown>[]): void {
    this.possible &= factors.reduce((sums, { length }) => sums | (sums << BigInt(length - 1)), 1n);
  }

  allows(factors: readonly Dense<unknown>[]): boolean {
    const degree = factors.reduce((total, { length }) => total + length - 1, 0);
    return ((this.possible >> BigInt(degree)) & 1n) === 1n;
  }
}

/** One side of each way to part `count` things in two, the small ones first, from `leastSize` on. */
export function* bipartitions(count: number, leastSize = 1): Generator<readonly number[]> {
  for (let size = leastSize; 2 * size <= count; size++) {
    const subset = indices(size);
    // A half without the first thing is the other side of a half with it.
    while (2 * size < count || subset[0] === 0) {
      yield [...subset];
      const at = subset.findLastIndex((member, place) => member < count - size + place);
      if (at < 0) break;
      subset[at]++;
      for (let next = at + 1; next < size; next++) subset[next] = subset[next - 1] + 1;
    }
  }
}

export function without<T>(items: readonly T[], subset: readonly number[]): T[] {
  return items.filter((_, at) => !subset.includes(at));
}
