import { greatest, indices, sum } from '../engine/core/arrays';
import { Random } from '../engine/core/random';
import { successorsOf } from '../engine/core/topological';

/** A node that may be drawn anywhere in the rows from `top` to `bottom`. */
export interface LayeredNode {
  readonly top: number;
  readonly bottom: number;
  /** More rows, above or below, in which it needs a thin column. */
  readonly thin?: readonly [top: number, bottom: number];
  /** The room that it needs on each side of its center. */
  readonly left: number;
  readonly right: number;
  /** In the order in which their edges should arrive, from the left. */
  readonly predecessors: readonly number[];
}

export interface Layered {
  readonly x: readonly number[];
  readonly width: number;
}

/** The room on each side of an edge that passes through a row. */
const TRUNK = 7;
const BARYCENTER_ROUNDS = 12;
const SEARCH_WORK = 2200;

/** The pairs that stand side by side in some row, and the gap that each needs. */
interface Spacing {
  readonly lefts: number[];
  readonly rights: number[];
  readonly gaps: number[];
}

class Arrangement {
  readonly neighbors: readonly (readonly number[])[];
  private readonly nodes: readonly LayeredNode[];
  private readonly successors: number[][];
  /** The last row that each node, or the edge down from it, passes through. */
  private readonly reach: number[];

  constructor(nodes: readonly LayeredNode[]) {
    this.nodes = nodes;
    this.successors = successorsOf(nodes.map(({ predecessors }) => predecessors));
    this.neighbors = nodes.map(({ predecessors }, node) => [
      ...predecessors,
      ...this.successors[node],
    ]);
    this.reach = nodes.map(({ bottom, thin }, node) =>
      greatest(
        this.successors[node].map((next) => nodes[next].bottom - 1),
        Math.max(bottom, thin?.[1] ?? 0),
      ),
    );
  }

  /** Each result after its first operand's tree and before the others', as one would draw a formula. */
  treeOrder(): number[] {
    const order: number[] = [];
    const seen = new Set<number>();
    const visit = (node: number): void => {
      if (seen.has(node)) return;
      seen.add(node);
      const { predecessors } = this.nodes[node];
      predecessors.slice(0, 1).forEach(visit);
      order.push(node);
      predecessors.slice(1).forEach(visit);
    };
    indices(this.nodes.length)
      .filter((node) => this.successors[node].length === 0)
      .forEach(visit);
    return order;
  }

  /** Draws each node toward its neighbors, as far as the left-to-right order of each row allows. */
  place(order: readonly number[], passes: number): number[] {
    const { neighbors } = this;
    const { lefts, rights, gaps } = this.spacingOf(order);
    const x = neighbors.map(() => 0.5);
    const [pushedRight, pushedLeft] = [x.slice(), x.slice()];
    for (let pass = 0; pass <= passes; pass++) {
      const gravity = pass < passes - 2 ? 0.85 : 1;
      for (let node = 0; node < x.length; node++) {
        const near = neighbors[node];
        let total = 0.4 * x[node];
        for (let at = 0; at < near.length; at++) total += x[near[at]];
        pushedRight[node] = pushedLeft[node] = (gravity * total) / (0.4 + near.length);
      }
      for (let on = 0, back = gaps.length - 1; back >= 0; on++, back--) {
        pushedRight[rights[on]] = Math.max(
          pushedRight[rights[on]],
          pushedRight[lefts[on]] + gaps[on],
        );
        pushedLeft[lefts[back]] = Math.min(
          pushedLeft[lefts[back]],
          pushedLeft[rights[back]] - gaps[back],
        );
      }
      // Both pushes give legal places, and so does their mean.
      for (let node = 0; node < x.length; node++)
        x[node] = (pushedRight[node] + pushedLeft[node]) / 2;
    }
    return x;
  }

  extent(x: readonly number[]): [left: number, right: number] {
    const { nodes } = this;
    return [
      x.reduce((left, at, node) => Math.min(left, at - nodes[node].left), Infinity),
      x.reduce((right, at, node) => Math.max(right, at + nodes[node].right), -Infinity),
    ];
  }

  /** Long edges, a wide picture and operands that cross all count against a placement. */
  badness(x: readonly number[]): number {
    const [left, right] = this.extent(x);
    let total = Math.max(2, this.nodes.length / 5) * (right - left);
    this.nodes.forEach(({ predecessors }, node) => {
      for (const before of predecessors) total += Math.abs(x[node] - x[before]);
      if (predecessors.length > 1 && x[predecessors[0]] > x[predecessors[1]]) total += 25;
    });
    return total;
  }

  private spacingOf(order: readonly number[]): Spacing {
    const { nodes, reach } = this;
    const spacing: Spacing = { lefts: [], rights: [], gaps: [] };
    const lastIn = new Int32Array(greatest(reach) + 1).fill(-1);
    const room = (node: number, row: number, side: 'left' | 'right'): number =>
      row >= nodes[node].top && row <= nodes[node].bottom ? nodes[node][side] : TRUNK;
    for (const node of order) {
      const { top, thin } = nodes[node];
      for (
        let row = Math.min(top, thin?.[0] ?? top), lastLeft = -1, lastGap = 0;
        row <= reach[node];
        row++
      ) {
        const left = lastIn[row];
        lastIn[row] = node;
        if (left < 0) continue;
        const gap = room(left, row, 'right') + room(node, row, 'left');
        if (left === lastLeft && gap <= lastGap) continue;
        spacing.lefts.push((lastLeft = left));
        spacing.rights.push(node);
        spacing.gaps.push((lastGap = gap));
      }
    }
    return spacing;
  }
}

/**
 * Gives an x to each node of a graph whose rows are fixed. Each node keeps its column free from its
 * top row down to its last consumer, so an edge that runs down that column and turns between two
 * rows never meets a node. The order comes from barycenters, then a seeded local search, in which
 * a placement's `penalty` counts against it like so many pixels of edges.
 */
export function layOutLayers(
  nodes: readonly LayeredNode[],
  penalty: (x: readonly number[]) => number = () => 0,
): Layered {
  if (nodes.length === 0) return { x: [], width: 0 };
  const arrangement = new Arrangement(nodes);
  const random = new Random(1);
  const tried = (order: number[]): { order: number[]; x: number[]; badness: number } => {
    const x = arrangement.place(order, 6);
    return { order, x, badness: arrangement.badness(x) + penalty(x) };
  };
  let best = tried(arrangement.treeOrder());
  for (let round = 0, { order, x } = best; round < BARYCENTER_ROUNDS; round++) {
    const key = x.map(
      (own, node) =>
        (0.5 * own + sum(arrangement.neighbors[node].map((other) => x[other]))) /
        (1.2 + arrangement.neighbors[node].length),
    );
    const candidate = tried(order.toSorted((a, b) => key[a] - key[b]));
    ({ order, x } = candidate);
    if (candidate.badness < best.badness) best = candidate;
  }
  for (let round = 0; round < Math.min(12 * nodes.length, SEARCH_WORK / nodes.length); round++) {
    const { order, x } = best;
    const node = random.below(nodes.length);
    const near = arrangement.neighbors[node];
    const target =
      (near.length > 0 && random.chance(0.7) ? x[random.pick(near)] : x[node]) +
      160 * (random.fraction() - 0.5);
    const key = x.with(node, target);
    const candidate = tried(order.toSorted((a, b) => key[a] - key[b]));
    if (candidate.badness <= best.badness) best = candidate;
  }
  const x = arrangement.place(best.order, 24);
  const [left, right] = arrangement.extent(x);
  return { x: x.map((at) => at - left), width: right - left };
}
