import {
  convertOperand,
  type Graph,
  type Operand,
  type Operation,
  type Update,
  valueKey,
} from './graph';
import { COMPARISONS, isOperator } from './operators';
import { bitLength, hull, type Range, Ranges, typeFor } from './ranges';
import type { IntType } from './types';
import { composed, converted, straight } from './wiring';

/** The low bits of these results depend only on the low bits of their data operands. */
const LOW_BITS_ONLY = new Set([
  'add',
  'sub',
  'mul',
  'and',
  'or',
  'xor',
  'neg',
  'not',
  'shl',
  'select',
]);

const MOST_ROUNDS = 8;

/** What the analysis found out about one result. */
export interface WidthFacts {
  readonly declared: number;
  /** Decimal, as the result may not fit a number. */
  readonly range: readonly [string, string];
  readonly rangeBits: number;
  /** The low bits that some reader looks at. */
  readonly neededBits: number;
}

class Narrower {
  readonly needed = new Map<string, number>();
  grew = false;
  private readonly ranges: Ranges;

  constructor(ranges: Ranges) {
    this.ranges = ranges;
  }

  neededOf(kind: 'op' | 'merge' | 'variable', index: number): number {
    return this.needed.get(valueKey({ kind, index })) ?? 1;
  }

  /** The operand as `type`, reading no more of its source than its range and `bits` call for. */
  rewired(operand: Operand, type: IntType, bits = type.bits): Operand {
    const { source } = operand;
    if (source.kind === 'constant') return convertOperand(operand, type);
    const natural = straight(typeFor(this.ranges.ofValue(source)));
    let wiring = composed(natural, operand.wiring);
    if (bits < Math.min(type.bits, wiring.type.bits))
      wiring = converted(wiring, { bits, signed: false });
    wiring = converted(wiring, type);
    if (wiring.keep > (this.needed.get(valueKey(source)) ?? 1)) {
      this.needed.set(valueKey(source), wiring.keep);
      this.grew ||= source.kind === 'variable';
    }
    return { source, wiring };
  }

  whole(operand: Operand): Operand {
    return this.rewired(operand, typeFor(this.ranges.of(operand)));
  }

  operation(operation: Operation, index: number): Operation {
    const { kind, operands } = operation;
    const ranges = operands.map((operand) => this.ranges.of(operand));
    const needed = { bits: this.neededOf('op', index), signed: operation.type.signed };
    const fixed = (range: Range | undefined): number | undefined =>
      range && range[0] === range[1] && range[0] >= 0n && range[0] < 1024n
        ? Number(range[0])
        : undefined;
    const distance = fixed(ranges[1]);

    if (LOW_BITS_ONLY.has(kind)) {
      const narrowed = operands.map((operand, at) => {
        if ((kind === 'select' && at === 0) || (kind === 'shl' && at === 1))
          return this.whole(operand);
        let bits = needed.bits;
        if (kind === 'shl') bits -= distance ?? 0;
        if (
          kind === 'and' &&
          ranges[1 - at][0] >= 0n &&
          operands[1 - at].source.kind === 'constant'
        ) {
          bits = bitLength(ranges[1 - at][1]);
        }
        return this.rewired(operand, needed, Math.max(1, bits));
      });
      return { ...operation, type: needed, operands: narrowed };
    }
    if (kind === 'shr') {
      let type = typeFor(hull([...ranges[0], 0n]));
      if (distance !== undefined && needed.bits + distance < type.bits)
        type = { ...type, bits: needed.bits + distance };
      return {
        ...operation,
        type,
        operands: [this.rewired(operands[0], type), this.whole(operands[1])],
      };
    }
    if (kind === 'div' || kind === 'rem') {
      const type = typeFor(hull([...ranges.flat(), ...this.ranges.ofValue({ kind: 'op', index })]));
      return {
        ...operation,
        type,
        operands: operands.map((operand) => this.rewired(operand, type)),
      };
    }
    const compares = isOperator(kind) && COMPARISONS.has(kind);
    const narrowed = operands.map((operand) =>
      compares ? this.rewired(operand, typeFor(hull(ranges.flat()))) : this.whole(operand),
    );
    return { ...operation, operands: narrowed };
  }
}

/**
 * Bit-width analysis (after Stephenson, Babb and Amarasinghe, 2000): ranges go forward, needed bits
 * go backward, and every operand keeps only the bits that both allow. The graph means the same.
 */
export function narrowWidths(
  graph: Graph,
  ranges = new Ranges(graph),
): { graph: Graph; facts: WidthFacts[] } {
  const narrower = new Narrower(ranges);
  const lowBits = (operand: Operand, bits: number): Operand =>
    narrower.rewired(operand, { bits: Math.min(bits, operand.wiring.type.bits), signed: false });
  const update = ({ variable, operand }: Update): Update => {
    return { variable, operand: lowBits(operand, narrower.neededOf('variable', variable)) };
  };

  const [operations, merges] = [[...graph.operations], [...graph.merges]];
  const narrowMerge = (index: number): void => {
    const merge = graph.merges[index];
    const [yes, no] = [merge.yes, merge.no].map((side) =>
      lowBits(side, narrower.neededOf('merge', index)),
    );
    merges[index] = { ...merge, yes, no, type: yes.wiring.type };
    for (const { source } of [yes, no]) if (source.kind === 'merge') narrowMerge(source.index);
  };
  /** Readers come after what they read, so a backward pass settles all but the variables. */
  const pass = (): Graph => {
    const outputs = graph.outputs.map((each) => ({
      ...each,
      operand: narrower.rewired(each.operand, each.type),
    }));
    const blocks = graph.blocks.map((block) => ({ ...block, updates: block.updates.map(update) }));
    for (let index = merges.length - 1; index >= 0; index--) narrowMerge(index);
    for (let index = operations.length - 1; index >= 0; index--) {
      operations[index] = narrower.operation(graph.operations[index], index);
      for (const { source } of operations[index].operands)
        if (source.kind === 'merge') narrowMerge(source.index);
    }
    return { ...graph, outputs, blocks, operations, merges, entry: graph.entry.map(update) };
  };

  let narrowed = pass();
  for (let round = 0; narrower.grew; round++) {
    // A long delay line would pass its need along one variable a round.
    if (round === MOST_ROUNDS) {
      graph.variables.forEach(({ type }, index) =>
        narrower.needed.set(valueKey({ kind: 'variable', index }), type.bits),
      );
    }
    narrower.grew = false;
    narrowed = pass();
  }
  const facts = graph.operations.map(({ type }, index): WidthFacts => {
    const range = ranges.ofValue({ kind: 'op', index });
    const neededBits = narrower.neededOf('op', index);
    return {
      declared: type.bits,
      range: [String(range[0]), String(range[1])],
      rangeBits: typeFor(range).bits,
      neededBits,
    };
  });
  return { graph: narrowed, facts };
}
