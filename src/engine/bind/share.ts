import { greatest, indices } from '../core/arrays';
import type { BitGraph } from '../core/bit-graph';
import { Budget, type Deadline } from '../core/budget';
import type { Recorder } from '../core/moves';
import { partitionCliques } from './clique';
import { colorGreedily, colorWithin } from './color';
import { leftEdge } from './left-edge';
import type { TrackMove } from './moves';
import { byStart, conflictGraph, peakDemand, type Pool, trackCount, type Tracks } from './pool';

export const SHARING_METHODS = ['auto', 'left-edge', 'greedy-color', 'color', 'clique'] as const;
export type SharingMethod = (typeof SHARING_METHODS)[number];

/** The methods that build the conflict graph take pools of up to this many items. */
export const MOST_GRAPH_ITEMS = 3000;
const SEARCH_WORK = 10_000_000;

export interface Sharing {
  readonly tracks: Tracks;
  /** No binding of these items has fewer tracks. */
  readonly bound: number;
}

export function exceedsLimit({ limit }: Pool, tracks: Tracks): boolean {
  return tracks.some((track) => track >= limit);
}

/** Searches for colorings with one track less, until one has `goal` tracks or none is found. */
export function tighten(
  pool: Pool,
  graph: BitGraph,
  start: Sharing,
  goal: number,
  deadline: Deadline,
  record?: Recorder<TrackMove>,
): Sharing {
  const pinned = pool.items.map((item) => item.pinned);
  const named = new Set(pinned.filter((track) => track !== undefined));
  const budget = new Budget(deadline.explicit ? Infinity : SEARCH_WORK, deadline);
  let { tracks, bound } = start;
  while (
    trackCount(tracks) > Math.max(goal, bound) ||
    (exceedsLimit(pool, tracks) && bound <= pool.limit)
  ) {
    const had = trackCount(tracks);
    const overLimit = exceedsLimit(pool, tracks);
    const target = overLimit ? Math.min(had, pool.limit) : had - 1;
    const others = indices(target + named.size).filter((track) => !named.has(track));
    const palette = [...named, ...others].slice(0, target);
    record?.({ kind: 'retry', had, target, overLimit });
    const found = colorWithin(graph, palette, pinned, budget, record);
    if (!found) {
      if (!budget.spent) bound = target + 1;
      record?.({ kind: 'restore', tracks, target, proved: !budget.spent });
      break;
    }
    tracks = found;
  }
  return { tracks, bound };
}

export function lowerBound(pool: Pool): number {
  return greatest([
    peakDemand(pool),
    new Set(pool.items.flatMap(({ pinned }) => pinned ?? [])).size,
  ]);
}

/**
 * Binds one pool. `color` and `auto` go on from greedy coloring and from left edge to an exact
 * search; the other methods do so only if they need more units than the limit allows.
 */
export function share(
  pool: Pool,
  method: SharingMethod,
  deadline: Deadline,
  record?: Recorder<TrackMove>,
): Sharing {
  const bound = lowerBound(pool);
  if (pool.items.length > MOST_GRAPH_ITEMS) return { tracks: leftEdge(pool, record), bound };
  let built: BitGraph | undefined;
  const graph = (): BitGraph => (built ??= conflictGraph(pool));
  const pinned = pool.items.map((item) => item.pinned);
  let tracks: Tracks;
  if (method === 'clique') tracks = partitionCliques(graph(), pinned, record);
  else if (method === 'left-edge' || method === 'auto') tracks = leftEdge(pool, record);
  else tracks = colorGreedily(graph(), byStart(pool), pinned, record);
  const goal = method === 'color' || method === 'auto' ? bound : pool.limit;
  if (trackCount(tracks) <= goal && !exceedsLimit(pool, tracks)) return { tracks, bound };
  return tighten(pool, graph(), { tracks, bound }, goal, deadline, record);
}
