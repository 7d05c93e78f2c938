import type { Graph } from '../behavior/graph';
import type { Liveness } from '../behavior/liveness';
import type { ScheduleProblem, Starts } from '../schedule/problem';
import { type Pool, registerPools, unitPools } from './pool';
import { type Storage, storageOf } from './storage';
import { type Timeline, timelineOf } from './timeline';

/** All that a schedule asks of the hardware: the problem that binders solve. */
export interface Demand {
  readonly timeline: Timeline;
  readonly storage: Storage;
  /** The unit classes in their order, then the data registers, then the flags. */
  readonly pools: readonly Pool[];
}

export function demandOf(
  graph: Graph,
  problem: ScheduleProblem,
  starts: Starts,
  separate = false,
  live?: Liveness,
): Demand {
  const timeline = timelineOf(graph, problem, starts);
  const storage = storageOf(timeline, separate, live);
  return { timeline, storage, pools: [...unitPools(timeline, problem), ...registerPools(storage)] };
}

/** The index of the pool of data registers. */
export function dataPool({ pools }: Pick<Demand, 'pools'>): number {
  return pools.length - 2;
}
