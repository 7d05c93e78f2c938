/** The low-power binder for one pool: a bound, heuristics, and then the exact search. */
import { Budget, type Deadline } from '../core/budget';
import type { Recorder } from '../core/moves';
import { Random } from '../core/random';
import { anneal } from './anneal';
import { boundOf, lagrangianBound } from './bounds';
import { type Cover, workOfCover } from './lagrange';
import { isLegal, type Placement, type PowerProblem, type Priced, priced } from './problem';
import { rematch } from './rematch';
import { type Finder, Search, type SearchMove } from './search';

export interface Effort {
  readonly seed: number;
  /** With an explicit limit, the work grows until the optimum is proved or the time is up. */
  readonly deadline: Deadline;
  /** A share of the usual work. */
  readonly share?: number;
}

export interface LeastActivity extends Priced {
  /** No binding has fewer toggles. It equals `toggles` if those are proved least. */
  readonly bound: number;
  readonly lagrangian: number;
  readonly nodes: number;
}

/** The search needs only a fair start, and most often ends before a longer cooling would. */
const FIRST_COOLING = 0.05;
const SEARCH_WORK = 25_000_000;
const REMATCH_WORK = 50_000_000;
const GROWTH = 4;

/** Cuts the backward arcs of a cover, which leaves one chain for each. */
function chainsOf(next: Cover['next']): number[][] {
  const heads = next.filter((to, from) => from >= to).toSorted((a, b) => a - b);
  return heads.map((head) => {
    const chain = [head];
    for (let rank = head; next[rank] > rank; rank = next[rank]) chain.push(next[rank]);
    return chain;
  });
}

/** Swaps the operands of each item that is then nearer to the one before it. */
function oriented({ matrix, commutes }: PowerProblem, chains: Placement['chains']): Placement {
  const swapped = commutes.map(() => false);
  for (const chain of chains) {
    chain.slice(1).forEach((to, at) => {
      const from = chain[at];
      const crosses = matrix.crossed[from][to] < matrix.straight[from][to];
      swapped[to] = commutes[to] && swapped[from] !== crosses;
    });
  }
  return { chains, swapped };
}

/** `start` must be legal. The result is never worse. */
export function leastActivity(
  problem: PowerProblem,
  start: Placement,
  { seed, deadline, share = 1 }: Effort,
  record?: Recorder<SearchMove>,
): LeastActivity {
  const root = lagrangianBound(problem);
  const lagrangian = boundOf(root);
  const random = new Random(seed);
  let best = priced(problem, start);
  const offer = (found: Priced, by: Finder): void => {
    if (found.toggles >= best.toggles) return;
    best = found;
    record?.({ kind: 'better', by, found });
  };
  const closed = oriented(problem, chainsOf(root.next));
  if (isLegal(problem, closed)) offer(priced(problem, closed), 'cover');

  const cool = (effort: number): void =>
    offer(anneal(problem, best, effort * share, random, deadline), 'anneal');
  let [bound, nodes] = [lagrangian, 0];
  if (best.toggles > bound)
    offer(rematch(problem, best, new Budget(share * REMATCH_WORK, deadline)), 'rematch');
  if (best.toggles > bound) cool(FIRST_COOLING);
  for (let effort = 1; best.toggles > bound; effort *= GROWTH) {
    const work = effort * share * SEARCH_WORK;
    // A search that cannot afford one descent would find nothing and prove nothing.
    if ((problem.size * workOfCover(problem.size)) / 4 < work) {
      const search = new Search(problem, best, new Budget(work, deadline), record);
      if (search.run(root)) bound = search.best.toggles;
      best = search.best;
      nodes += search.nodes;
    }
    if (best.toggles > bound) cool(effort);
    if (!deadline.explicit || deadline.passed()) break;
  }
  return { ...best, lagrangian, nodes, bound };
}
