/**
 * The one polynomial of a given order that can equal a function of words. Exact.
 *
 * Du and Li (2006) solve a linear system for the coefficients of the powers. Written in Newton's
 * basis of binomials C(X − origin, e), with one equation for each point origin + e, the same system
 * is triangular: raising the order adds unknowns and equations, and keeps what was solved.
 */
import { residue } from '../../algebra/residue';
import { indices } from '../../core/arrays';
import { type Range, type WordPolynomial, wordPolynomial, type WordTerm } from './word-polynomial';

/** The equation of one point, solved. */
export interface Difference {
  /** How far the point lies from the origin, in each word. */
  readonly steps: readonly number[];
  readonly point: readonly bigint[];
  readonly value: bigint;
  /** The coefficient of the binomial: what the lower orders leave of the value. */
  readonly difference: bigint;
}

function factorial(n: number): bigint {
  return indices(n).reduce((product, below) => product * BigInt(below + 1), 1n);
}

function factorials(steps: readonly number[]): bigint {
  return steps.reduce((product, step) => product * factorial(step), 1n);
}

const PASCAL: (readonly bigint[])[] = [[1n]];

function binomial(n: number, k: number): bigint {
  for (let row = PASCAL.length; row <= n; row++)
    PASCAL.push(
      [...PASCAL[row - 1], 0n].map((above, at) => above + (PASCAL[row - 1][at - 1] ?? 0n)),
    );
  return PASCAL[n][k];
}

/** A c with c·divisor ≡ value modulo 2^bits, as near to zero as can be, if there is any. */
function quotientModulo(value: bigint, divisor: bigint, bits: number): bigint | undefined {
  if (BigInt.asUintN(bits, value) === 0n) return 0n;
  for (; divisor % 2n === 0n; divisor /= 2n, value /= 2n, bits--)
    if (value % 2n !== 0n) return undefined;
  // Each of Newton's steps doubles the bits of the inverse that are right.
  let inverse = 1n;
  for (let right = 1; right < bits; right *= 2)
    inverse = BigInt.asUintN(bits, inverse * (2n - divisor * inverse));
  return residue(value * inverse, bits);
}

export class Interpolation {
  /** For each order that was solved, its equations. */
  readonly layers: Difference[][] = [];
  private readonly valueAt: (point: readonly bigint[]) => bigint;
  private readonly origin: readonly bigint[];
  /** A word of n values needs no power above n − 1. */
  private readonly mostSteps: readonly number[];
  private readonly nonzero: Difference[] = [];
  private readonly polynomials: WordPolynomial[] = [];

  constructor(
    valueAt: (point: readonly bigint[]) => bigint,
    ranges: readonly Range[],
    mostOrder: number,
  ) {
    this.valueAt = valueAt;
    this.mostSteps = ranges.map(([least, greatest]) =>
      Math.min(mostOrder, Number(greatest - least)),
    );
    this.origin = ranges.map(([, greatest], word) => {
      const room = greatest - BigInt(this.mostSteps[word]);
      return room < 0n ? room : 0n;
    });
  }

  /** Solves all orders up to this one. False if that takes more than `mostUnknowns`. */
  reach(order: number, mostUnknowns: number): boolean {
    while (this.layers.length <= order) {
      const layer = this.nextSteps(mostUnknowns - this.layers.flat().length);
      if (!layer) return false;
      this.layers.push(layer.map((steps) => this.solve(steps)));
    }
    return true;
  }

  /** The polynomial with rational coefficients. */
  exact(order: number): WordPolynomial {
    const { polynomials } = this;
    for (let next = polynomials.length; next <= order; next++) {
      const denominator = factorial(next);
      const lower = polynomials.at(-1) ?? wordPolynomial([]);
      const kept = lower.terms.map(({ powers, coefficient }) => ({
        powers,
        coefficient: (coefficient * denominator) / lower.denominator,
      }));
      const added = this.layers[next].flatMap(({ steps, difference }) =>
        this.falling(steps, (difference * denominator) / factorials(steps)),
      );
      polynomials.push(wordPolynomial([...kept, ...added], denominator));
    }
    return polynomials[order];
  }

  /** One with integer coefficients, modulo 2^bits. If there is none, no higher order has one. */
  wrapped(order: number, bits: number): WordPolynomial | undefined {
    const terms: WordTerm[] = [];
    for (const { steps, difference } of this.layers.slice(0, order + 1).flat()) {
      const coefficient = quotientModulo(difference, factorials(steps), bits);
      if (coefficient === undefined) return undefined;
      terms.push(...this.falling(steps, coefficient));
    }
    return wordPolynomial(
      wordPolynomial(terms).terms.map(({ powers, coefficient }) => ({
        powers,
        coefficient: residue(coefficient, bits),
      })),
    );
  }

  /** Each way to take one more step than the last layer did. */
  private nextSteps(most: number): (readonly number[])[] | undefined {
    const last = this.layers.at(-1);
    if (!last) return [this.origin.map(() => 0)];
    const layer: number[][] = [];
    for (const { steps } of last) {
      const first = Math.max(0, steps.findLastIndex(Boolean));
      for (let word = first; word < steps.length; word++) {
        if (steps[word] === this.mostSteps[word]) continue;
        if (layer.push(steps.with(word, steps[word] + 1)) > most) return undefined;
      }
    }
    return layer;
  }

  private solve(steps: readonly number[]): Difference {
    const point = steps.map((step, word) => this.origin[word] + BigInt(step));
    const value = this.valueAt(point);
    let difference = value;
    for (const lower of this.nonzero) {
      if (lower.steps.some((step, word) => step > steps[word])) continue;
      difference -= lower.steps.reduce(
        (product, step, word) => product * binomial(steps[word], step),
        lower.difference,
      );
    }
    const solved = { steps, point, value, difference };
    if (difference !== 0n) this.nonzero.push(solved);
    return solved;
  }

  /** The terms of coefficient·(X − origin)·(X − origin − 1)·…, with `steps` factors for each word. */
  private falling(steps: readonly number[], coefficient: bigint): readonly WordTerm[] {
    if (coefficient === 0n) return [];
    let terms: readonly WordTerm[] = [{ powers: steps.map(() => 0), coefficient }];
    steps.forEach((count, word) => {
      if (count === 0) return;
      let factors = [1n];
      for (let root = this.origin[word]; factors.length <= count; root++)
        factors = [0n, ...factors].map(
          (shifted, power, all) => shifted - root * (all[power + 1] ?? 0n),
        );
      terms = terms.flatMap(({ powers, coefficient: before }) =>
        factors.map((factor, power) => ({
          powers: powers.with(word, power),
          coefficient: before * factor,
        })),
      );
    });
    return terms;
  }
}
