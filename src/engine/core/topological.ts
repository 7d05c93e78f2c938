import { buckets, indices } from './arrays';
import { Heap } from './heap';

export function successorsOf(predecessors: readonly (readonly number[])[]): number[][] {
  const successors = buckets<number>(predecessors.length);
  predecessors.forEach((list, vertex) => {
    for (const before of list) successors[before].push(vertex);
  });
  return successors;
}

/**
 * Kahn's topological sort. Of the vertices whose predecessors are all out, the least by `compare`
 * goes next. Vertices on or behind a cycle are left out.
 */
export function topologicalOrder(
  predecessors: readonly (readonly number[])[],
  successors: readonly (readonly number[])[],
  compare: (a: number, b: number) => number = (a, b) => a - b,
): number[] {
  const waitingFor = predecessors.map((list) => list.length);
  const ready = new Heap(compare);
  waitingFor.forEach((count, vertex) => count === 0 && ready.push(vertex));
  const order: number[] = [];
  while (ready.size > 0) {
    const vertex = ready.pop();
    order.push(vertex);
    for (const next of successors[vertex]) if (--waitingFor[next] === 0) ready.push(next);
  }
  return order;
}

/** One cycle, in the direction of its edges, among the vertices that `order` left out. */
export function cycleOutside(
  predecessors: readonly (readonly number[])[],
  order: readonly number[],
): number[] {
  const sorted = new Set(order);
  const unsorted = (vertex: number): boolean => !sorted.has(vertex);
  const walked = new Set<number>();
  let vertex = indices(predecessors.length).find(unsorted);
  while (vertex !== undefined && !walked.has(vertex)) {
    walked.add(vertex);
    vertex = predecessors[vertex].find(unsorted);
  }
  const path = [...walked];
  return vertex === undefined ? [] : path.slice(path.indexOf(vertex)).toReversed();
}
