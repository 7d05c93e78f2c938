import { COMMUTATIVE, isOperator } from '../../behavior/operators';
import { buckets, greatest } from '../../core/arrays';
import type { Demand } from '../demand';
import { conflictGraph } from '../pool';
import { type Origin, Router } from '../routes';

/** Data moves from one node to a port of another. */
export interface Link {
  /** A node, or for a source that needs no binding −1 (any constant) or −2 − the input's index. */
  readonly from: number;
  readonly to: number;
  readonly port: number;
  /** A plain copy between registers, which vanishes if they are the same one. */
  readonly isCopy: boolean;
}

/** The items of all pools as numbered nodes, with the data that moves between them. */
export interface Network {
  readonly demand: Demand;
  readonly firstNode: readonly number[];
  readonly poolOf: readonly number[];
  readonly links: readonly Link[];
  readonly linksOf: readonly (readonly Link[])[];
  /** The nodes that each node cannot share a track with. */
  readonly rivals: readonly (readonly number[])[];
  /** The operations whose two operands may change places. */
  readonly commutative: readonly number[];
  readonly ports: number;
}

export function networkOf(demand: Demand): Network {
  const { timeline, storage, pools } = demand;
  const { graph, starts } = timeline;
  const firstNode: number[] = [];
  const poolOf: number[] = [];
  const rivals: number[][] = [];
  const nodeOf = { operations: new Map<number, number>(), values: new Map<number, number>() };
  pools.forEach((pool, at) => {
    const first = (firstNode[at] = poolOf.length);
    const conflicts = conflictGraph(pool);
    pool.items.forEach(({ subject }, item) => {
      nodeOf[pool.holds].set(subject, poolOf.push(at) - 1);
      rivals.push(conflicts.neighbors(item).map((other) => first + other));
    });
  });
  const sourceOf = (origin: Origin): number => {
    if (origin.kind === 'constant') return -1;
    if (origin.kind === 'input') return -2 - origin.index;
    return nodeOf[origin.kind === 'value' ? 'values' : 'operations'].get(origin.index) ?? -1;
  };

  const router = new Router(timeline, storage);
  const links: Link[] = [];
  const commutative: number[] = [];
  for (const [task, to] of nodeOf.operations) {
    const { kind, operands } = graph.operations[task];
    operands.forEach((operand, port) => {
      links.push({
        from: sourceOf(router.route(operand, starts[task]).origin),
        to,
        port,
        isCopy: false,
      });
    });
    if (operands.length === 2 && isOperator(kind) && COMMUTATIVE.has(kind)) commutative.push(to);
  }
  for (const { step, value, operand, guard } of storage.transfers) {
    for (const { origin, wiring } of router.choices(operand, guard, step)) {
      const isCopy = origin.kind === 'value' && wiring.keep >= storage.values[value].bits;
      links.push({ from: sourceOf(origin), to: nodeOf.values.get(value) ?? -1, port: 0, isCopy });
    }
  }
  const linksOf = buckets<Link>(poolOf.length);
  for (const link of links) {
    linksOf[link.to].push(link);
    if (link.from >= 0 && link.from !== link.to) linksOf[link.from].push(link);
  }
  const ports = greatest(
    links.map(({ port }) => port + 1),
    2,
  );
  return { demand, firstNode, poolOf, links, linksOf, rivals, commutative, ports };
}
