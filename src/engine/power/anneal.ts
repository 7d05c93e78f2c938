/**
 * A heuristic of the low-power binder: simulated annealing. A try lets two tracks trade what they
 * have in a stretch of time, with all that then conflicts, or swaps the operands along a stretch of
 * one track. Every binding on the way is legal.
 */
import { indices, sum } from '../core/arrays';
import type { Deadline } from '../core/budget';
import type { Random } from '../core/random';
import { type PowerProblem, type Priced, togglesOn } from './problem';

/** Temperatures, as shares of the toggles of an average item. */
const [HOT, COLD] = [0.06, 0.002];
const TRIES_FOR_EACH_PLACE = 400;
const USUAL_WORK = 30_000_000;

class Tracks {
  readonly chains: (readonly number[])[];
  readonly swapped: boolean[];
  readonly trackOf: number[] = [];
  toggles: number;
  private readonly costs: number[];
  private readonly problem: PowerProblem;
  private readonly rivalsOf: number[][];

  constructor(problem: PowerProblem, { chains, swapped }: Priced) {
    this.problem = problem;
    this.chains = [...chains];
    this.swapped = [...swapped];
    this.costs = chains.map((chain) => togglesOn(problem, chain, swapped));
    this.toggles = sum(this.costs);
    this.rivalsOf = indices(problem.size).map((rank) => problem.rivals.neighbors(rank));
    chains.forEach((chain, track) => chain.forEach((rank) => (this.trackOf[rank] = track)));
  }

  /** The items of tracks `a` and `b` from `first` to `last`, and all that must move with them. */
  traded(a: number, b: number, first: number, last: number): number[] {
    const { trackOf, chains } = this;
    const isWithin = (rank: number): boolean => rank >= first && rank <= last;
    const moved = [...chains[a].filter(isWithin), ...chains[b].filter(isWithin)];
    for (const rank of moved) {
      const target = trackOf[rank] === a ? b : a;
      for (const rival of this.rivalsOf[rank])
        if (trackOf[rival] === target && !isWithin(rival) && !moved.includes(rival))
          moved.push(rival);
    }
    return moved;
  }

  /** Moves and swaps items of tracks `a` and `b`, unless that adds more toggles than `allowed`. */
  attempt(a: number, b: number, moved: number[], turned: number[], allowed: number): void {
    const { problem, trackOf, swapped, chains, costs } = this;
    const change = (): void => {
      for (const rank of moved) trackOf[rank] = trackOf[rank] === a ? b : a;
      for (const rank of turned) swapped[rank] = !swapped[rank];
    };
    change();
    const [onA, onB] = this.dealt(a, b);
    const [costA, costB] = [onA, onB].map((chain) =>
      chain.length > 0 ? togglesOn(problem, chain, swapped) : Infinity,
    );
    const added = a === b ? costA - costs[a] : costA + costB - costs[a] - costs[b];
    if (added > allowed) return change();
    [chains[b], costs[b], chains[a], costs[a]] = [onB, costB, onA, costA];
    this.toggles += added;
  }

  /** Merges the two chains, and parts them again as `trackOf` says. */
  private dealt(a: number, b: number): (readonly number[])[] {
    if (a === b) return [this.chains[a], []];
    const [first, second] = [this.chains[a], this.chains[b]];
    const [onA, onB]: number[][] = [[], []];
    for (let i = 0, j = 0; i < first.length || j < second.length;) {
      const isFirst = j === second.length || (i < first.length && first[i] < second[j]);
      const rank = isFirst ? first[i++] : second[j++];
      (this.trackOf[rank] === a ? onA : onB).push(rank);
    }
    return [onA, onB];
  }
}

function workOfTry({ size, units, matrix, traffic }: PowerProblem): number {
  const uses = traffic.rankOf.length;
  const replay = matrix.isExact ? 0 : (2 * uses * (1 + traffic.stride)) / units + uses / 16;
  return 100 + (10 * size) / units + replay;
}

/** The cheapest binding met. `effort` multiplies the usual number of tries. */
export function anneal(
  problem: PowerProblem,
  start: Priced,
  effort: number,
  random: Random,
  deadline: Deadline,
): Priced {
  const { size, units, pins, commutes } = problem;
  const swaps = commutes.includes(true);
  if (!swaps && (units === 1 || units === size)) return start;
  const state = new Tracks(problem, start);
  const places = size * Math.min(size, units + (swaps ? 2 : 0));
  const tries = effort * Math.min(TRIES_FOR_EACH_PLACE * places, USUAL_WORK / workOfTry(problem));
  const decay = (COLD / HOT) ** (1 / tries);
  let [best, temperature] = [start, (HOT * start.toggles) / size];
  for (let count = 0; count < tries && !(count % 64 === 0 && deadline.passed()); count++) {
    const allowed = -(temperature *= decay) * Math.log(1 - random.fraction());
    const first = random.below(size);
    const reach = random.chance(0.4) ? 1 : (2 * size) ** random.fraction();
    const last = first + Math.floor(reach) - 1;
    const a = state.trackOf[first];
    if (swaps && (units === 1 || random.chance(0.3))) {
      const turned = state.chains[a].filter((at) => at >= first && at <= last && commutes[at]);
      state.attempt(a, a, [], turned, allowed);
    } else {
      const b = (a + 1 + random.below(units - 1)) % units;
      const moved = state.traded(a, b, first, last);
      if (moved.some((rank) => pins[rank] !== undefined)) continue;
      const side = swaps && random.chance(0.5) ? random.pick([a, b]) : -1;
      const turned = moved.filter((rank) => state.trackOf[rank] === side && commutes[rank]);
      state.attempt(a, b, moved, turned, allowed);
    }
    if (state.toggles < best.toggles)
      best = { chains: [...state.chains], swapped: [...state.swapped], toggles: state.toggles };
  }
  return best;
}
