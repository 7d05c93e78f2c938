/**
 * The binding with the fewest toggles, by branch and bound; exact if it ends within its budget.
 * Items are placed in order of rank. With each chain so far drawn together into one item, what is
 * left is again a switching activity matrix, and the Lagrangian bound prunes by it.
 */
import { indices, sum } from '../core/arrays';
import type { Budget } from '../core/budget';
import type { Recorder } from '../core/moves';
import { boundOf } from './bounds';
import { ascend, type Cover } from './lagrange';
import type { Weights } from './matrix';
import { type PowerProblem, type Priced, priced, togglesOn } from './problem';

/** One place for an item. A chain number that is not yet in use opens a track. */
export interface Choice {
  readonly chain: number;
  /** The item that it would follow there. */
  readonly after?: number;
  readonly isSwapped: boolean;
  /** Absent if a cheaper way to the same state is known. */
  readonly bound?: number;
}

export type Finder = 'cover' | 'rematch' | 'anneal' | 'search';

export type SearchMove =
  /** The items before `rank` are placed as the last move at each rank above has `taken`. */
  | { kind: 'branch'; rank: number; choices: readonly Choice[]; taken?: number; best: number }
  | { kind: 'better'; by: Finder; found: Priced };

const MOST_STATES = 500_000;

export class Search {
  best: Priced;
  nodes = 0;
  private readonly problem: PowerProblem;
  private readonly budget: Budget;
  private readonly record?: Recorder<SearchMove>;
  private readonly chains: number[][] = [];
  private readonly swapped: boolean[];
  /** For each item, the last one whose place depends on its own. */
  private readonly reach: number[];
  private readonly cheapestWayTo = new Map<string, number>();

  constructor(problem: PowerProblem, start: Priced, budget: Budget, record?: Recorder<SearchMove>) {
    this.problem = problem;
    this.best = start;
    this.budget = budget;
    this.record = record;
    this.swapped = problem.pins.map(() => false);
    this.reach = problem.pins.map((pin, rank) =>
      pin === undefined ? (problem.rivals.neighbors(rank).at(-1) ?? 0) : problem.size,
    );
  }

  /** Whether the search was complete, so that `best` is optimal. */
  run(root: Cover): boolean {
    return this.branch(0, root.y);
  }

  private branch(rank: number, y: number): boolean {
    const { problem, chains, swapped } = this;
    if (rank === problem.size) {
      const found = priced(problem, { chains: chains.map((c) => [...c]), swapped: [...swapped] });
      if (found.toggles < this.best.toggles) {
        this.best = found;
        this.record?.({ kind: 'better', by: 'search', found });
      }
      return true;
    }
    const rated: (Choice & { y: number })[] = [];
    for (const choice of this.choicesFor(rank)) {
      if (this.budget.spent) return false;
      this.nodes++;
      rated.push({ ...choice, y, ...this.within(rank, choice, () => this.rate(rank + 1, y)) });
    }
    const keyOf = ({ bound }: Choice): number => bound ?? Infinity;
    const choices = rated.toSorted((a, b) => Math.sign(keyOf(a) - keyOf(b)) || 0);
    for (const [taken, choice] of choices.entries()) {
      const best = this.best.toggles;
      if (keyOf(choice) >= best) {
        if (taken === 0) this.record?.({ kind: 'branch', rank, choices, best });
        break;
      }
      this.record?.({ kind: 'branch', rank, choices, taken, best });
      if (!this.within(rank, choice, () => this.branch(rank + 1, choice.y))) return false;
    }
    return true;
  }

  private choicesFor(rank: number): Choice[] {
    const { size, units, pins, commutes } = this.problem;
    const { chains } = this;
    const home = chains.findIndex(
      (chain) => pins[rank] !== undefined && chain.some((other) => pins[other] === pins[rank]),
    );
    const mustOpen = size - rank === units - chains.length;
    const places = indices(Math.min(units, chains.length + 1)).filter(
      (at) =>
        (home < 0 || at === home) &&
        (at === chains.length || (!mustOpen && this.fits(rank, chains[at]))),
    );
    return places.flatMap((chain) => {
      // Swapping all the items of a track changes nothing.
      const isFree = chain === chains.length && commutes.lastIndexOf(false) < rank;
      const ways = commutes[rank] && !isFree ? [false, true] : [false];
      return ways.map((isSwapped) => ({ chain, after: chains.at(chain)?.at(-1), isSwapped }));
    });
  }

  private fits(rank: number, chain: readonly number[]): boolean {
    return chain.every((other) => !this.problem.rivals.joins(rank, other));
  }

  private within<T>(rank: number, { chain, isSwapped }: Choice, work: () => T): T {
    (this.chains[chain] ??= []).push(rank);
    this.swapped[rank] = isSwapped;
    const result = work();
    this.chains[chain].pop();
    if (this.chains[chain].length === 0) this.chains.pop();
    return result;
  }

  /** A bound on every binding that places the first `placed` items as they are now. */
  private rate(placed: number, y: number): { bound: number; y: number } | undefined {
    const { problem, chains, swapped, budget } = this;
    const { matrix, units, traffic } = problem;
    const paid = sum(
      chains.map((chain) => sum(chain.slice(1).map((to, at) => this.arc(chain[at], to, placed)))),
    );
    budget.spend(200 + 10 * placed);
    if (matrix.isExact && this.isDominated(placed, paid)) return undefined;
    const ascent = {
      y,
      step: matrix.iterations,
      subgradientSteps: 0,
      enough: this.best.toggles - paid,
      budget,
    };
    const cover = ascend(this.remainder(placed), units, ascent);
    const bound = paid + boundOf(cover);
    if (matrix.isExact || bound >= this.best.toggles) return { bound, y: cover.y };
    // One more item on a track never saves a toggle, by the triangle inequality.
    budget.spend(traffic.rankOf.length * (1 + traffic.stride));
    const already = sum(chains.map((chain) => togglesOn(problem, chain, swapped)));
    return { bound: Math.max(bound, already), y: cover.y };
  }

  /** What is still to come depends only on the ends of the chains, and on items that block others. */
  private isDominated(placed: number, paid: number): boolean {
    const keys = this.chains.map((chain) =>
      chain
        .filter((rank, at) => at === 0 || at === chain.length - 1 || this.reach[rank] >= placed)
        .map((rank) => (this.swapped[rank] ? ~rank : rank)),
    );
    const key = keys.join(';');
    if ((this.cheapestWayTo.get(key) ?? Infinity) <= paid) return true;
    if (this.cheapestWayTo.size < MOST_STATES) this.cheapestWayTo.set(key, paid);
    return false;
  }

  private arc(from: number, to: number, placed: number): number {
    const { matrix, commutes } = this.problem;
    if ((from >= placed && commutes[from]) || (to >= placed && commutes[to]))
      return matrix.least[from][to];
    const isCrossed = (from < placed && this.swapped[from]) !== (to < placed && this.swapped[to]);
    return (isCrossed ? matrix.crossed : matrix.straight)[from][to];
  }

  /** The matrix of the chains, each entered at its first item and left at its last, and the rest. */
  private remainder(placed: number): Weights {
    const { chains, problem } = this;
    const offset = placed - chains.length;
    const size = problem.size - offset;
    const rows = indices(size).map((at) =>
      at < chains.length
        ? new Float64Array(size).fill(Infinity)
        : problem.matrix.least[at + offset].slice(offset).fill(Infinity, 0, chains.length),
    );
    chains.forEach((chain, at) => {
      const [first, last] = [chain[0], chain[chain.length - 1]];
      const blocking = chain.filter((rank) => this.reach[rank] >= placed);
      rows[at][at] = this.arc(last, first, placed);
      for (let rank = placed; rank < problem.size; rank++) {
        if (!this.fits(rank, blocking)) continue;
        rows[at][rank - offset] = this.arc(last, rank, placed);
        rows[rank - offset][at] = this.arc(rank, first, placed);
      }
    });
    return rows;
  }
}
