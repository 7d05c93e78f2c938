import { filled, greatest, indices } from '../core/arrays';
import type { BitGraph } from '../core/bit-graph';
import type { Budget } from '../core/budget';
import type { Recorder } from '../core/moves';
import type { TrackMove } from './moves';
import type { Tracks } from './pool';

/** The color that a pin gives each vertex, if any. */
export type Pinned = readonly (number | undefined)[];

export function applyPins(pinned: Pinned, record?: Recorder<TrackMove>): number[] {
  pinned.forEach(
    (track, item) => track !== undefined && record?.({ kind: 'assign', by: 'pin', item, track }),
  );
  return pinned.map((track) => track ?? -1);
}

/**
 * Greedy coloring: each vertex in turn takes the first color that no neighbor has. In order of
 * start that is optimal for an interval graph; in general it is a heuristic.
 */
export function colorGreedily(
  graph: BitGraph,
  order: readonly number[],
  pinned: Pinned,
  record?: Recorder<TrackMove>,
): Tracks {
  const colors = applyPins(pinned, record);
  const barredFor = filled(graph.size + greatest(colors) + 1, -1);
  for (const item of order) {
    if (colors[item] >= 0) continue;
    for (const neighbor of graph.neighbors(item))
      if (colors[neighbor] >= 0) barredFor[colors[neighbor]] = item;
    let track = 0;
    while (barredFor[track] === item) track++;
    colors[item] = track;
    record?.({ kind: 'assign', by: 'color', item, track });
  }
  return colors;
}

/**
 * Backtracking in DSATUR order (Brélaz, 1979): always color the vertex with the fewest colors left.
 * Finds a coloring from `palette`. If it finds none and the budget has lasted, there is none.
 */
export function colorWithin(
  graph: BitGraph,
  palette: readonly number[],
  pinned: Pinned,
  budget: Budget,
  record?: Recorder<TrackMove>,
): Tracks | undefined {
  const neighbors = indices(graph.size).map((vertex) => graph.neighbors(vertex));
  const colors = applyPins(pinned, record);
  const width = greatest(palette) + 1;
  const barring = new Int32Array(graph.size * width);
  const saturation = filled(graph.size, 0);
  const uses = filled(width, 0);
  const count = (vertex: number, color: number, change: 1 | -1): void => {
    uses[color] += change;
    for (const neighbor of neighbors[vertex]) {
      const now = (barring[neighbor * width + color] += change);
      if (now === (change > 0 ? 1 : 0)) saturation[neighbor] += change;
    }
  };
  colors.forEach((color, vertex) => color >= 0 && count(vertex, color, 1));

  const extend = (): boolean => {
    let item = -1;
    for (let vertex = 0; vertex < graph.size; vertex++) {
      if (colors[vertex] >= 0) continue;
      const lead =
        item < 0
          ? 1
          : saturation[vertex] - saturation[item] ||
            neighbors[vertex].length - neighbors[item].length;
      if (lead > 0) item = vertex;
    }
    if (item < 0) return true;
    // Colors that nobody has yet are all alike, so one of them is enough to try.
    const fresh = palette.find((color) => uses[color] === 0);
    for (const track of palette) {
      if (barring[item * width + track] > 0 || (uses[track] === 0 && track !== fresh)) continue;
      if (!budget.spend(graph.size + 2 * neighbors[item].length)) return false;
      colors[item] = track;
      count(item, track, 1);
      record?.({ kind: 'assign', by: 'search', item, track, rivals: saturation[item] });
      if (extend()) return true;
      count(item, track, -1);
      colors[item] = -1;
      record?.({ kind: 'undo', item, track });
    }
    return false;
  };
  return extend() ? colors : undefined;
}
