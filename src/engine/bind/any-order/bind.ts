import { areExclusive } from '../../core/arms';
import { indices } from '../../core/arrays';
import type { BitGraph } from '../../core/bit-graph';
import type { Deadline } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { colorGreedily } from '../color';
import type { TrackMove } from '../moves';
import { byStart, conflictGraph, type Pool } from '../pool';
import { lowerBound, type Sharing, tighten } from '../share';
import { elementsOf, type LiveSets } from './live-sets';

/**
 * The values that leave a node alive conflict with each other, and with all that is alive at a
 * parallel node. The conflicts of the schedule in hand are kept too, for it is one of the orders.
 */
export function anyOrderConflicts(pool: Pool, { liveOut, liveParallel }: LiveSets): BitGraph {
  const { items, arms } = pool;
  const graph = conflictGraph(pool);
  const itemOf = new Map(items.map(({ subject }, item) => [subject, item]));
  const rivals = items.map(() => 0n);
  liveOut.forEach((out, node) => {
    const all = out | liveParallel[node];
    for (const value of elementsOf(out)) {
      const item = itemOf.get(value);
      if (item !== undefined) rivals[item] |= all;
    }
  });
  rivals.forEach((set, item) => {
    for (const value of elementsOf(set)) {
      const other = itemOf.get(value) ?? item;
      if (other !== item && !areExclusive(arms, items[item].arm, items[other].arm))
        graph.join(item, other);
    }
  });
  return graph;
}

/** The size of a clique, found greedily from a few vertices. */
function cliqueBound(graph: BitGraph): number {
  const degrees = indices(graph.size).map((vertex) => graph.neighbors(vertex).length);
  const byDegree = indices(graph.size).toSorted((a, b) => degrees[b] - degrees[a]);
  const sizes = byDegree.slice(0, 20).map((seed) => {
    const clique = [seed];
    for (const vertex of byDegree)
      if (clique.every((member) => graph.joins(member, vertex))) clique.push(vertex);
    return clique.length;
  });
  return Math.max(0, ...sizes);
}

/** Colors the conflict graph of all orders: greedily, and then exactly. */
export function shareUnderAnyOrder(
  pool: Pool,
  graph: BitGraph,
  deadline: Deadline,
  record?: Recorder<TrackMove>,
): Sharing {
  const bound = Math.max(lowerBound(pool), cliqueBound(graph));
  const tracks = colorGreedily(
    graph,
    byStart(pool),
    pool.items.map(() => undefined),
    record,
  );
  return tighten(pool, graph, { tracks, bound }, bound, deadline, record);
}
