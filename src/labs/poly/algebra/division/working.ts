/** The lines of a long division, worked out again from its moves, within the time of a frame or two. */
import { divide, type Division, type DivisionMove } from '../../../../engine/algebra/division';
import {
  addAll,
  type Polynomial,
  subtract,
  type Term,
} from '../../../../engine/algebra/polynomial';
import { buckets } from '../../../../engine/core/arrays';
import { Budget } from '../../../../engine/core/budget';
import { chargedProduct, withinBudget } from '../../../../engine/algebra/work';

const WORK = 1_000_000;

export interface Working {
  /** What is left of the dividend before the first of the steps. */
  readonly start: Polynomial;
  readonly steps: readonly { move: DivisionMove; taken: Polynomial; rest: Polynomial }[];
}

/** The quotients and the remainder that some moves have gathered. */
export function gathered(
  f: Polynomial,
  divisors: number,
  moves: readonly DivisionMove[],
): Division {
  const parts = buckets<Term>(divisors + 1);
  for (const move of moves) parts[move.kind === 'keep' ? divisors : move.divisor].push(move.term);
  const quotients = parts.map((terms) => ({ ring: f.ring, terms }));
  return { quotients: quotients.slice(0, -1), remainder: quotients[divisors] };
}

/** The moves from `from` on, or undefined if they are too large to show. */
export function workingOf(
  f: Polynomial,
  divisors: readonly Polynomial[],
  moves: readonly DivisionMove[],
  from: number,
): Working | undefined {
  const budget = new Budget(WORK);
  const takenBy = (some: readonly DivisionMove[]): Polynomial => {
    const { quotients, remainder } = gathered(f, divisors.length, some);
    const products = quotients.flatMap((quotient, at) =>
      quotient.terms.length > 0 ? chargedProduct(quotient, divisors[at], budget) : [],
    );
    return addAll(f.ring, [remainder, ...products]);
  };
  return withinBudget(() => {
    const start = subtract(f, takenBy(moves.slice(0, from)));
    let rest = start;
    const steps = moves.slice(from).map((move) => {
      const taken = takenBy([move]);
      rest = subtract(rest, taken);
      return { move, taken, rest };
    });
    return { start, steps };
  });
}

/** As many moves of a division as can be afforded. */
export function firstMoves(f: Polynomial, divisors: readonly Polynomial[]): DivisionMove[] {
  const moves: DivisionMove[] = [];
  withinBudget(() => divide(f, divisors, new Budget(WORK / 4), (move) => moves.push(move)));
  return moves;
}
