import { leastBy } from '../../../../engine/core/arrays';
import type { Branch, Reached, SearchStudy } from './study';

/** A search as it stands after some of its moves. */
export interface SearchState {
  readonly at: number;
  readonly best: Reached;
  /** The latest branching at each rank, down to the current one. After the search, its deepest. */
  readonly path: readonly Branch[];
  readonly isSearching: boolean;
}

export function searchStateAt({ pools, steps }: SearchStudy, move: number): SearchState {
  const { at, kind } = steps[Math.max(0, move - 1)];
  const isOver = kind === 'end' || kind === 'curve' || kind === 'summary';
  let best = pools[at].start;
  const paths: Branch[][] = [[]];
  for (const step of steps.slice(0, move).filter((each) => each.at === at)) {
    if (step.kind === 'better') best = step.reached;
    if (step.kind === 'branch') paths.push([...paths[paths.length - 1].slice(0, step.rank), step]);
  }
  const path = isOver ? leastBy(paths, ({ length }) => -length) : paths.at(-1);
  return { at, best: isOver ? pools[at].found : best, path: path ?? [], isSearching: !isOver };
}
