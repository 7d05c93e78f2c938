import { buckets, filled, greatest, indices, sum } from '../engine/core/arrays';
import { Random } from '../engine/core/random';
import { successorsOf } from '../engine/core/topological';

/** A node that may be drawn anywhere in the rows from `top` to `bottom`. */
export interface LayeredNode {
  readonly top: number;
  readonly bottom: number;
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
const SEARCH_WORK = 14_000;

/** In one row, `left` must stay at least `gap` to the left of the node that has this entry. */
type Spacing = readonly { readonly left: number; readonly gap: number }[];

class Arrangement {
  private readonly nodes: readonly LayeredNode[];
  private readonly successors: number[][];
  /** The last row that each node, or the edge down from it, passes through. */
  private readonly reach: number[];
  private readonly edges: (readonly [number, number])[];

  constructor(nodes: readonly LayeredNode[]) {
    this.nodes = nodes;
    this.successors = successorsOf(nodes.map(({ predecessors }) => predecessors));
    this.reach = nodes.map(({ bottom }, node) =>
      greatest(
        this.successors[node].map((next) => nodes[next].bottom - 1),
        bottom,
      ),
    );
    this.edges = nodes.flatMap(({ predecessors }, node) =>
      predecessors.map((before) => [before, node] as const),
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
    const { nodes, successors } = this;
    const spacing = this.spacingOf(order);
    const backward = order.toReversed();
    let x = filled(nodes.length, 0);
    for (let pass = 0; pass <= passes; pass++) {
      const wanted = x.map((own, node) => {
        const { predecessors } = nodes[node];
        let total = 0.4 * own;
        for (const other of predecessors) total += x[other];
        for (const other of successors[node]) total += x[other];
        return (
          (pass < passes - 2 ? 0.85 : 1) *
          (total / (0.4 + predecessors.length + successors[node].length))
        );
      });
      // Both pushes give legal places, and so does their mean.
      const [right, left] = [[...wanted], wanted];
      for (const node of order)
        for (const each of spacing[node])
          right[node] = Math.max(right[node], right[each.left] + each.gap);
      for (const node of backward)
        for (const each of spacing[node])
          left[each.left] = Math.min(left[each.left], left[node] - each.gap);
      x = right.map((value, node) => (value + left[node]) / 2);
    }
    return x;
  }

  extent(x: readonly number[]): [left: number, right: number] {
    return [
      Math.min(...x.map((at, node) => at - this.nodes[node].left)),
      Math.max(...x.map((at, node) => at + this.nodes[node].right)),
    ];
  }

  /** Long edges, a wide picture and operands that cross all count against a placement. */
  badness(x: readonly number[]): number {
    const [left, right] = this.extent(x);
    const crossed = this.nodes.filter(
      ({ predecessors: [a, b] }) => b !== undefined && x[a] > x[b],
    ).length;
    return (
      sum(this.edges.map(([from, to]) => Math.abs(x[from] - x[to]))) +
      2 * (right - left) +
      25 * crossed
    );
  }

  private spacingOf(order: readonly number[]): Spacing[] {
    const { nodes, reach } = this;
    const spacing = buckets<Spacing[number]>(nodes.length);
    const lastIn: (number | undefined)[] = [];
    for (const node of order) {
      const { top, bottom } = nodes[node];
      for (let row = top; row <= reach[node]; row++) {
        const left = lastIn[row];
        lastIn[row] = node;
        if (left === undefined) continue;
        const gap =
          (row <= nodes[left].bottom ? nodes[left].right : TRUNK) +
          (row <= bottom ? nodes[node].left : TRUNK);
        const before = spacing[node].at(-1);
        if (before?.left !== left || before.gap < gap) spacing[node].push({ left, gap });
      }
    }
    return spacing;
  }
}

/**
 * Gives an x to each node of a graph whose rows are fixed. Each node keeps its column free from its
 * top row down to its last consumer, so an edge that runs down that column and turns between two
 * rows never meets a node. The order comes from barycenters, then a seeded local search.
 */
export function layOutLayers(nodes: readonly LayeredNode[]): Layered {
  if (nodes.length === 0) return { x: [], width: 0 };
  const arrangement = new Arrangement(nodes);
  const random = new Random(1);
  const tried = (order: number[]): { order: number[]; x: number[]; badness: number } => {
    const x = arrangement.place(order, 6);
    return { order: order.toSorted((a, b) => x[a] - x[b]), x, badness: arrangement.badness(x) };
  };
  let best = tried(arrangement.treeOrder());
  for (let round = 0; round < Math.min(12 * nodes.length, SEARCH_WORK / nodes.length); round++) {
    const { order, x } = best;
    const node = random.below(nodes.length);
    const near = nodes.flatMap(({ predecessors }, other) =>
      other === node ? predecessors : predecessors.includes(node) ? other : [],
    );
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
