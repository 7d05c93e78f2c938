import {
  DONE,
  type Operand,
  operandsOf,
  type Site,
  targetsOf,
  type Test,
} from '../../behavior/graph';
import { buckets, groupBy } from '../../core/arrays';
import type { Demand } from '../demand';

/** Variables are numbered: the stored values first, then the inputs. */
export interface DependenceNode {
  readonly name: string;
  readonly kind: 'start' | 'operation' | 'merge' | 'end' | 'done';
  readonly operation?: number;
  /** −1 for start and done. */
  readonly block: number;
  readonly guard: readonly Test[];
  /** The nodes of its own block that it waits for. They all come before it. */
  readonly waitsFor: readonly number[];
  readonly uses: readonly number[];
  readonly defines: readonly number[];
}

/** What must come before what, with no schedule. Blocks still run one after another. */
export interface Dependences {
  readonly nodes: readonly DependenceNode[];
  /** With the jumps between blocks, around loops and from one run to the next. */
  readonly successors: readonly (readonly number[])[];
  readonly variableNames: readonly string[];
}

/** `demand` must keep its values separate, so that none depends on the schedule. */
export function dependencesOf({ timeline: { graph }, storage }: Demand): Dependences {
  const { values, valueOf } = storage;
  const usesOf = (operands: readonly Operand[]): number[] => [
    ...new Set(
      operands.flatMap(({ source }) => {
        if (source.kind === 'constant') return [];
        return source.kind === 'input'
          ? values.length + source.index
          : valueOf[source.kind][source.index];
      }),
    ),
  ];
  const nodes: DependenceNode[] = [];
  const outside = { block: -1, guard: [], waitsFor: [] };
  const entered = graph.entry.map(({ variable }) => variable);
  nodes.push({
    ...outside,
    name: 'start',
    kind: 'start',
    uses: usesOf(graph.entry.map(({ operand }) => operand)).filter(
      (variable) => variable < values.length,
    ),
    defines: [...entered, ...graph.inputs.map((_, at) => values.length + at)],
  });

  const made = { op: new Map<number, number>(), merge: new Map<number, number>() };
  const producers = (operands: readonly Operand[]): number[] => [
    ...new Set(
      operands.flatMap(({ source }) =>
        source.kind === 'op' || source.kind === 'merge' ? nodeFor(source.kind, source.index) : [],
      ),
    ),
  ];
  const nodeFor = (kind: 'op' | 'merge', index: number): number => {
    const known = made[kind].get(index);
    if (known !== undefined) return known;
    const subject = kind === 'op' ? graph.operations[index] : graph.merges[index];
    const { block, guard }: Site = subject;
    const reads = operandsOf(subject);
    const value = valueOf[kind][index];
    const common = {
      block,
      guard,
      waitsFor: producers(reads),
      uses: usesOf(reads),
      defines: value < 0 ? [] : [value],
    };
    nodes.push(
      'id' in subject
        ? { ...common, name: subject.id, kind: 'operation', operation: index }
        : { ...common, name: `merge ${subject.name}`, kind: 'merge' },
    );
    made[kind].set(index, nodes.length - 1);
    return nodes.length - 1;
  };

  const outputs = graph.outputs.map(({ operand }) => operand);
  const operationsOf = groupBy(graph.operations.keys(), (index) => graph.operations[index].block);
  const isPlain =
    graph.blocks.length === 1 &&
    graph.blocks[0].updates.length === 0 &&
    graph.blocks[0].next === DONE &&
    !graph.blocks[0].branch;
  const firsts: number[] = [];
  const ends = graph.blocks.map(({ updates, branch }, block) => {
    const first = (firsts[block] = nodes.length);
    for (const index of operationsOf.get(block) ?? []) nodeFor('op', index);
    const reads = [...updates.map(({ operand }) => operand), ...(branch ? [branch.condition] : [])];
    producers(block === graph.blocks.length - 1 ? [...reads, ...outputs] : reads);
    const awaited = new Set(nodes.slice(first).flatMap(({ waitsFor }) => waitsFor));
    const waitsFor = [...nodes.keys()].slice(first).filter((node) => !awaited.has(node));
    const common = { block, guard: [], waitsFor, defines: updates.map(({ variable }) => variable) };
    const name = graph.blocks.length > 1 ? `end ${block + 1}` : 'end';
    nodes.push(
      isPlain
        ? { ...common, name: 'done', kind: 'done', uses: usesOf(outputs) }
        : { ...common, name, kind: 'end', uses: usesOf(reads) },
    );
    return nodes.length - 1;
  });
  if (!isPlain)
    nodes.push({ ...outside, name: 'done', kind: 'done', uses: usesOf(outputs), defines: [] });

  const done = nodes.length - 1;
  const successors = buckets<number>(nodes.length);
  const entriesOf = (block: number): number[] =>
    block === DONE
      ? [done]
      : [...nodes.keys()]
          .slice(firsts[block], ends[block])
          .filter((node) => nodes[node].waitsFor.length === 0);
  nodes.forEach(({ waitsFor }, node) =>
    waitsFor.forEach((before) => successors[before].push(node)),
  );
  successors[0] = entriesOf(0);
  graph.blocks.forEach((block, at) => (successors[ends[at]] = targetsOf(block).flatMap(entriesOf)));
  successors[done] = [0];
  return { nodes, successors, variableNames: [...values, ...graph.inputs].map(({ name }) => name) };
}
