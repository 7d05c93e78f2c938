/**
 * Puts the fragments of operations into a graph, in their place. Fragments read slices, and a join
 * sets their results side by side for all that read the whole result. The graph means the same.
 */
import {
  constantOperand,
  convertOperand,
  type Graph,
  type Merge,
  type Operand,
  type Operation,
  type Site,
  type Test,
  type Update,
  valueOperand,
  type ValueRef,
} from '../../behavior/graph';
import { BIT, type IntType } from '../../behavior/types';
import { sliced } from '../../behavior/wiring';
import type { Fragment, Fragmented, Slice } from './fragments';

function sliceOf({ source, wiring }: Operand, { from, bits, signed }: Slice): Operand {
  const type = { bits, signed };
  if (source.kind === 'constant') return constantOperand(source.value >> BigInt(from), type);
  return from >= wiring.signTo
    ? constantOperand(0n, type)
    : { source, wiring: sliced(wiring, from, type) };
}

/** v3[7:4] is a digit, v3.hl the product of a high and a low half, and v3.s1 a sum of terms. */
export function fragmentName(id: string, fragments: readonly Fragment[], index: number): string {
  const { role, low, width, operands } = fragments[index];
  if (role === 'whole') return id;
  if (role === 'digit') return `${id}[${width > 1 ? `${low + width - 1}:` : ''}${low}]`;
  if (role === 'term') return `${id}.${operands.map(({ from }) => (from ? 'h' : 'l')).join('')}`;
  return `${id}.s${index + 1 - fragments.findIndex((each) => each.role === 'sum')}`;
}

/** The fragments of each operation follow one another, in the order of the operations. */
export function rewriteGraph(graph: Graph, cutting: readonly Fragmented[]): Graph {
  const firsts: number[] = [];
  const results: ValueRef[] = [];
  let [operationCount, joinCount] = [0, 0];
  for (const { fragments, result } of cutting) {
    firsts.push(operationCount);
    operationCount += fragments.length;
    joinCount += result.length - 1;
    results.push(
      result.length > 1
        ? { kind: 'merge', index: joinCount - 1 }
        : { kind: 'op', index: operationCount - 1 },
    );
  }
  // The joins come before the other merges, which may read them.
  const moved = ({ source, wiring }: Operand): Operand => {
    if (source.kind === 'op') return { source: results[source.index], wiring };
    if (source.kind !== 'merge') return { source, wiring };
    return { source: { kind: 'merge', index: joinCount + source.index }, wiring };
  };
  // A test reads bit 0, which is that of the first fragment.
  const tested = <T extends Pick<Test, 'condition'>>(test: T): T => {
    const { source, wiring } = test.condition;
    if (source.kind !== 'op') return test;
    return { ...test, condition: { source: { kind: 'op', index: firsts[source.index] }, wiring } };
  };
  const sited = <T extends Site>(node: T): T => ({ ...node, guard: node.guard.map(tested) });
  const updated = (update: Update): Update => ({ ...update, operand: moved(update.operand) });

  const operations: Operation[] = [];
  const joins: Merge[] = [];
  graph.operations.forEach((original, at) => {
    const whole = { ...sited(original), operands: original.operands.map(moved) };
    const { fragments, result } = cutting[at];
    if (fragments[0].role === 'whole') {
      operations.push(whole);
      return;
    }
    const unsigned = (bits: number): IntType => ({ bits, signed: false });
    const read = (slice: Slice, bits: number): Operand => {
      const { of, index } = slice;
      const source =
        of === 'operand'
          ? convertOperand(whole.operands[index], whole.type)
          : valueOperand('op', firsts[at] + index, unsigned(fragments[index].bits));
      return convertOperand(sliceOf(source, slice), unsigned(bits));
    };
    fragments.forEach(({ kind, operands, bits }, index) =>
      operations.push({
        ...whole,
        id: fragmentName(whole.id, fragments, index),
        name: undefined,
        isFragment: true,
        kind,
        type: unsigned(bits),
        operands: operands.map((slice) => read(slice, bits)),
      }),
    );
    const { block, region, guard } = whole;
    let low = read(result[0], result[0].bits);
    result.slice(1).forEach((slice, index) => {
      const below = low.wiring.type.bits;
      const isLast = index === result.length - 2;
      const type = isLast ? whole.type : unsigned(below + slice.bits);
      joins.push({
        block,
        region,
        guard,
        name: isLast ? (whole.name ?? whole.id) : `${whole.id}[${type.bits - 1}:0]`,
        joins: true,
        condition: constantOperand(1n, BIT),
        yes: read(slice, type.bits - below),
        no: low,
        type,
      });
      low = valueOperand('merge', joins.length - 1, type);
    });
  });
  const merges = graph.merges.map((merge) => ({
    ...tested(sited(merge)),
    yes: moved(merge.yes),
    no: moved(merge.no),
  }));
  return {
    ...graph,
    operations,
    merges: [...joins, ...merges],
    blocks: graph.blocks.map((block) => ({
      ...block,
      updates: block.updates.map(updated),
      branch: block.branch && tested(block.branch),
    })),
    outputs: graph.outputs.map((output) => ({ ...output, operand: moved(output.operand) })),
  };
}
