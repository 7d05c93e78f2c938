/**
 * Switching patterns and their distance (González Rodríguez, 2008). A letter is a bit's share of
 * ones in a window, in steps of 4%: A is always 0, and Z always 1.
 */
import { sum } from '../../core/arrays';
import type { Word } from './planes';
import type { Sampling } from './samples';
import { type FinalWindow, sharesOfOnes } from './windows';

export const LAST_LETTER = 25;

/** The letters of one operand, A as 0: bit by bit from bit 0, and for each bit window by window. */
export type Letters = Uint8Array;

/** The letters of the two operands of an operation or a fragment. Bits that it lacks are A. */
export type Pattern = readonly [Letters, Letters];

export interface Match {
  readonly distance: number;
  /** Whether the operands of one of the two must change places to come that close. */
  readonly crossed: boolean;
}

export function letterOf(level: number): string {
  return String.fromCharCode(65 + level);
}

export function patternOf(
  ports: readonly Word[],
  sampling: Sampling,
  windows: readonly FinalWindow[],
): Pattern {
  const runs = windows.map((window) => window.runs);
  const [a, b] = [0, 1].map((port) =>
    Uint8Array.from(sharesOfOnes({ sampling, word: ports.at(port) ?? [] }, runs).flat(), (share) =>
      Math.round(LAST_LETTER * share),
    ),
  );
  return [a, b];
}

/** Of two patterns of the same windows, with a weight for each window. */
export class Metric {
  readonly weights: readonly number[];

  constructor(weights: readonly number[]) {
    this.weights = weights;
  }

  /** The pattern distance, PHD: the weighted sum of the steps in the alphabet between letters. */
  distance(first: Pattern, second: Pattern): number {
    return this.between(first[0], second[0]) + this.between(first[1], second[1]);
  }

  /** The lesser distance, as they are or, if `second` commutes, with its operands exchanged. */
  match(first: Pattern, second: Pattern, commutes: boolean): Match {
    const straight = this.distance(first, second);
    const crossed = commutes ? this.distance(first, [second[1], second[0]]) : Infinity;
    return { distance: Math.min(straight, crossed), crossed: crossed < straight };
  }

  /** The distance of two patterns of `width` bits whose letters all lie `letters` apart. */
  span(width: number, letters: number): number {
    return 2 * width * letters * sum(this.weights);
  }

  private between(x: Letters, y: Letters): number {
    const { weights } = this;
    let distance = 0;
    for (let at = 0; at < x.length || at < y.length; at++) {
      const step = (at < x.length ? x[at] : 0) - (at < y.length ? y[at] : 0);
      distance += weights[at % weights.length] * Math.abs(step);
    }
    return distance;
  }
}
