import { filled, indices, leastBy } from './arrays';
import type { BitGraph } from './bit-graph';

export type GraphClass =
  | { readonly kind: 'interval' }
  /** Each two of the three are joined by a path that avoids the third and its neighbors. */
  | { readonly kind: 'chordal'; readonly asteroid: readonly number[] }
  | { readonly kind: 'neither'; readonly cycle: readonly number[] };

/** Breadth first, around `center` and its neighbors (but for `goal`). Gives each vertex's parent. */
function walkAround(
  graph: BitGraph,
  center: number,
  start: number,
  goal = -1,
): Map<number, number> {
  const parents = new Map([[start, start]]);
  for (const vertex of parents.keys()) {
    for (const next of graph.neighbors(vertex)) {
      if (next === center || parents.has(next) || (next !== goal && graph.joins(center, next)))
        continue;
      parents.set(next, vertex);
    }
  }
  return parents;
}

/**
 * Maximum cardinality search (Tarjan and Yannakakis, 1984). A graph is chordal exactly if, in this
 * order, the earlier neighbors of each vertex form a clique. Where two of them are not joined, a
 * shortest path between them that keeps away from the vertex closes a chordless cycle.
 */
function chordlessCycle(graph: BitGraph): number[] | undefined {
  const left = new Set(indices(graph.size));
  const seenNeighbors = filled(graph.size, 0);
  const visitedAt = filled(graph.size, -1);
  for (let time = 0; time < graph.size; time++) {
    const vertex = leastBy(left, (each) => -seenNeighbors[each]) ?? 0;
    left.delete(vertex);
    visitedAt[vertex] = time;
    const neighbors = graph.neighbors(vertex);
    for (const next of neighbors) seenNeighbors[next]++;
    const earlier = neighbors.filter((each) => !left.has(each));
    const latest = leastBy(earlier, (each) => -visitedAt[each]) ?? -1;
    for (const other of earlier) {
      if (other === latest || graph.joins(other, latest)) continue;
      const parents = walkAround(graph, vertex, latest, other);
      if (!parents.has(other)) continue;
      const cycle = [vertex, other];
      while (cycle.at(-1) !== latest) cycle.push(parents.get(cycle[cycle.length - 1]) ?? latest);
      return cycle;
    }
  }
  return undefined;
}

function asteroidalTriple(graph: BitGraph): number[] | undefined {
  const vertices = indices(graph.size);
  const partAround = vertices.map((center) => {
    const part = filled(graph.size, -1);
    for (const start of vertices) {
      if (start === center || part[start] >= 0 || graph.joins(center, start)) continue;
      for (const vertex of walkAround(graph, center, start).keys()) part[vertex] = start;
    }
    return part;
  });
  const linked = (center: number, a: number, b: number): boolean =>
    partAround[center][a] >= 0 && partAround[center][a] === partAround[center][b];
  for (const a of vertices) {
    for (let b = a + 1; b < graph.size; b++) {
      for (let c = b + 1; c < graph.size; c++) {
        if (linked(a, b, c) && linked(b, a, c) && linked(c, a, b)) return [a, b, c];
      }
    }
  }
  return undefined;
}

/** Interval graphs are the chordal ones without an asteroidal triple (Lekkerkerker and Boland, 1962). */
export function classifyGraph(graph: BitGraph): GraphClass {
  const cycle = chordlessCycle(graph);
  if (cycle) return { kind: 'neither', cycle };
  const asteroid = asteroidalTriple(graph);
  return asteroid ? { kind: 'chordal', asteroid } : { kind: 'interval' };
}
