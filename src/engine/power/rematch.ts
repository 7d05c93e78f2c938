/**
 * A heuristic of the low-power binder. Cut every track at one rank: which tail should follow which
 * head is an assignment problem, in which even the backward arcs have their true cost.
 */
import { munkres } from 'munkres';
import { indices } from '../core/arrays';
import type { Budget } from '../core/budget';
import { workOfCover } from './lagrange';
import { type PowerProblem, type Priced, priced } from './problem';

/** How many cuts a sweep makes for each item of an average track. */
const CUTS_FOR_EACH_PLACE = 3;
const MOST_SWEEPS = 4;

function rematchedAt(
  problem: PowerProblem,
  { chains, swapped }: Priced,
  cut: number,
  rivalsOf: readonly (readonly number[])[],
): Priced {
  const { matrix, pins } = problem;
  const heads = chains.map((chain) => chain.filter((rank) => rank < cut));
  const tails = chains.map((chain) => chain.filter((rank) => rank >= cut));
  const arc = (from: number, to: number): number =>
    (swapped[from] === swapped[to] ? matrix.straight : matrix.crossed)[from][to];
  const closing = (part: readonly number[]): number =>
    part.length > 0 ? arc(part[part.length - 1], part[0]) : Infinity;
  const joining = (head: readonly number[], tail: readonly number[]): number => {
    if (head.length === 0) return closing(tail);
    if (tail.length === 0) return closing(head);
    return arc(head[head.length - 1], tail[0]) + arc(tail[tail.length - 1], head[0]);
  };
  const costs = heads.map((head) => Float64Array.from(tails, (tail) => joining(head, tail)));

  const tailOf: number[] = [];
  tails.forEach((tail, at) => tail.forEach((rank) => (tailOf[rank] = at)));
  const hasPin = (part: readonly number[]): boolean => part.some((at) => pins[at] !== undefined);
  heads.forEach((head, at) => {
    if (hasPin(head) && hasPin(tails[at])) costs[at].fill(Infinity, 0, at).fill(Infinity, at + 1);
    for (const rank of head)
      for (const rival of rivalsOf[rank]) if (rival >= cut) costs[at][tailOf[rival]] = Infinity;
  });
  const joined = munkres(costs).map(([head, tail]) => [...heads[head], ...tails[tail]]);
  return priced(problem, { chains: joined, swapped });
}

/** Sweeps the cut over the ranks while that helps. `start` must be legal, and so is the result. */
export function rematch(problem: PowerProblem, start: Priced, budget: Budget): Priced {
  const { size, units, rivals, matrix, traffic } = problem;
  const rivalsOf = indices(size).map((rank) => rivals.neighbors(rank));
  const pitch = Math.ceil(units / CUTS_FOR_EACH_PLACE);
  const replay = matrix.isExact ? 0 : traffic.rankOf.length * (1 + traffic.stride);
  const work = 5 * workOfCover(units) + size * (20 + units) + replay;
  let best = start;
  for (let sweep = 0; units > 1 && sweep < MOST_SWEEPS; sweep++) {
    const before = best;
    for (let cut = 1 + Math.floor((pitch * (sweep % 2)) / 2); cut < size; cut += pitch) {
      const found = rematchedAt(problem, best, cut, rivalsOf);
      if (found.toggles < best.toggles) best = found;
      if (!budget.spend(work)) return best;
    }
    if (best === before) break;
  }
  return best;
}
