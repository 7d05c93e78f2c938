/** Binds a scheduled design again, to as many units and registers, for the least activity. */
import type { Binding } from '../bind/binding';
import { Deadline } from '../core/budget';
import type { Recorder } from '../core/moves';
import type { PoolTraffic } from './activity';
import { type Effort, type LeastActivity, leastActivity } from './least-activity';
import { numbered, placementOf, type PowerProblem, type Priced, priced } from './problem';
import type { SearchMove } from './search';

export interface PoolSearch {
  readonly pool: number;
  readonly problem: PowerProblem;
  readonly start: Priced;
  readonly found: LeastActivity;
}

/** Pools that are not given, or have no matrix, stay as they are bound. */
export function bindForLowPower(
  binding: Binding,
  pools: readonly PoolTraffic[],
  { seed, deadline }: Effort,
  recorderFor?: (pool: number) => Recorder<SearchMove> | undefined,
): { binding: Binding; searches: PoolSearch[] } {
  const open = pools.flatMap(({ pool, problem }) => (problem ? { pool, problem } : []));
  const searches = open.map(({ pool, problem }, at): PoolSearch => {
    const { chains, swapped } = placementOf(binding, pool, problem.traffic);
    const allowed = swapped.map((isSwapped, rank) => isSwapped && problem.commutes[rank]);
    const start = priced(problem, { chains, swapped: allowed });
    // One hard pool must not take all the time that the user has given.
    const own = deadline.explicit
      ? new Deadline(deadline.secondsLeft / (open.length - at))
      : deadline;
    const found = leastActivity(problem, start, { seed, deadline: own }, recorderFor?.(pool));
    deadline.hit ||= own.hit;
    return { pool, problem, start, found };
  });

  const sharings = [...binding.sharings];
  const swapped = new Set(binding.swapped);
  for (const { pool, problem, found } of searches) {
    const { holds, items } = binding.pools[pool];
    const tracks = items.map(() => -1);
    numbered(problem, found).forEach((track, rank) => {
      const item = problem.traffic.order[rank];
      tracks[item] = track;
      if (found.swapped[rank]) swapped.add(items[item].subject);
      else if (holds === 'operations') swapped.delete(items[item].subject);
    });
    sharings[pool] = { ...sharings[pool], tracks };
  }
  const rebound = { ...binding, sharings, swapped: [...swapped], costBound: undefined };
  return { binding: rebound, searches };
}
