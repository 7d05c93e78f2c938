import { buckets } from '../core/arrays';
import {
  DONE,
  type Graph,
  type Merge,
  type Operand,
  operandsOf,
  type Operation,
  targetsOf,
} from './graph';

export interface Liveness {
  /** The operations and merges that some output, branch or wanted operation depends on. */
  readonly needed: ReadonlySet<Operation | Merge>;
  readonly inputs: ReadonlySet<number>;
  /** For each block, the variables whose value at its start, or at its end, may still be read. */
  readonly liveIn: readonly ReadonlySet<number>[];
  readonly liveOut: readonly ReadonlySet<number>[];
  /** The variables that must last from the end of one run to the start of the next. */
  readonly liveIdle: ReadonlySet<number>;
}

/**
 * Follows every read backward to the updates that can feed it, around loops and from one run to
 * the run before. An update that no read reaches is dead, and so is all that only it needs.
 */
export function liveness(graph: Graph, wanted: readonly Operation[]): Liveness {
  const { blocks } = graph;
  const needed = new Set<Operation | Merge>();
  const inputs = new Set<number>();
  // The idle state is one more block, with the entry's updates, that leads to block 0.
  const idle = blocks.length;
  const all = [...blocks, { updates: graph.entry, next: 0 }];
  const liveIn = all.map(() => new Set<number>());
  const liveOut = all.map(() => new Set<number>());
  const updateOf = all.map(({ updates }) => new Map(updates.map((each) => [each.variable, each])));
  const before = buckets<number>(all.length);
  all.forEach((block, index) => {
    for (const target of targetsOf(block)) before[target === DONE ? idle : target].push(index);
  });

  const pending: [Operand['source'], number][] = [];
  const read = ({ source }: Operand, block: number): unknown => pending.push([source, block]);
  const need = (node: Operation | Merge): void => {
    if (needed.has(node)) return;
    needed.add(node);
    for (const operand of operandsOf(node)) read(operand, node.block);
  };
  wanted.forEach(need);
  for (const { operand } of graph.outputs) read(operand, idle);
  blocks.forEach(({ branch }, index) => branch && read(branch.condition, index));

  for (let next = pending.pop(); next; next = pending.pop()) {
    const [source, block] = next;
    if (source.kind === 'op') need(graph.operations[source.index]);
    else if (source.kind === 'merge') need(graph.merges[source.index]);
    else if (source.kind === 'input') inputs.add(source.index);
    if (source.kind !== 'variable' || liveIn[block].has(source.index)) continue;
    liveIn[block].add(source.index);
    for (const earlier of before[block]) {
      liveOut[earlier].add(source.index);
      pending.push([updateOf[earlier].get(source.index)?.operand.source ?? source, earlier]);
    }
  }
  return { needed, inputs, liveIn, liveOut, liveIdle: liveIn[idle] };
}
