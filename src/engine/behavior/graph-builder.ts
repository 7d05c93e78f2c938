import type { Span } from '../core/diagnostics';
import {
  type Block,
  conditionKey,
  constantOperand,
  convertOperand,
  type Merge,
  type Operand,
  operandKey,
  type Operation,
  producersOf,
  type Region,
  type Site,
  type Test,
  valueOperand,
} from './graph';
import { applyOperator, COMMUTATIVE, type Operator } from './operators';
import { BIT, type IntType } from './types';

/** A merge is chosen within one step, so it may not grow into a tree with more leaves than this. */
const MOST_MERGE_LEAVES = 16;

export type DraftOperation = { -readonly [Key in keyof Operation]: Operation[Key] } & {
  implied: boolean;
};

export interface Request {
  readonly operator: Operator;
  readonly operands: readonly Operand[];
  readonly type: IntType;
  readonly span: Span;
  readonly keep?: boolean;
  readonly implied?: boolean;
}

export function constantOf({ source }: Operand): bigint | undefined {
  return source.kind === 'constant' ? source.value : undefined;
}

/** Adds operations and merges to a growing graph, folding and sharing what it can. */
export class GraphBuilder {
  readonly operations: DraftOperation[] = [];
  readonly merges: Merge[] = [];
  /** The blocks that have ended. The open one has the next index. */
  readonly blocks: Block[] = [];
  readonly regions: Region[] = [];
  guard: readonly Test[] = [];
  region = 0;
  /** The operation that the last operator written stands for. */
  latest?: DraftOperation;
  private readonly mergesCommon: boolean;
  private readonly known = new Map<string, number>();
  private readonly leaves: number[] = [];

  constructor(mergesCommon: boolean) {
    this.mergesCommon = mergesCommon;
  }

  get site(): Site {
    return { block: this.blocks.length, region: this.region, guard: this.guard };
  }

  within<T>(region: Omit<Region, 'parent'>, work: () => T): T {
    const parent = this.region;
    this.region = this.regions.push({ ...region, parent }) - 1;
    const result = work();
    this.region = parent;
    return result;
  }

  /** The truth of a condition, if it is constant or the guard has already tested it. */
  decided(condition: Operand): boolean | undefined {
    const value = constantOf(condition);
    if (value !== undefined) return value !== 0n;
    const key = conditionKey(condition);
    return this.guard.find((test) => conditionKey(test.condition) === key)?.when;
  }

  /** What an operand comes to under the current guard. */
  narrowed(operand: Operand): Operand {
    const { source, wiring } = operand;
    const truth = wiring.keep === 1 && wiring.signTo === 1 ? this.decided(operand) : undefined;
    if (source.kind === 'constant') return operand;
    if (truth !== undefined) return constantOperand(truth ? 1n : 0n, wiring.type);
    if (source.kind !== 'merge') return operand;
    const { condition, yes, no, type } = this.merges[source.index];
    const taken = this.decided(condition);
    if (
      taken === undefined ||
      operandKey(operand) !== operandKey(valueOperand('merge', source.index, type))
    ) {
      return operand;
    }
    return this.narrowed(taken ? yes : no);
  }

  operation(request: Request): Operand {
    const { operator, operands, type, keep, implied = false } = request;
    const [a, b, c] = operands.map(constantOf);
    if (!keep && a !== undefined && operands.every(({ source }) => source.kind === 'constant')) {
      return constantOperand(applyOperator(operator, type, a, b, c), type);
    }
    const testsOneBit = implied && operator === 'ne' && b === 0n && operands[0].wiring.keep === 1;
    return testsOneBit ? convertOperand(operands[0], BIT) : this.emit(request);
  }

  private emit({ operator: kind, operands, type, span, implied = false }: Request): Operand {
    const shares = this.mergesCommon || implied;
    const keys = shares ? operands.map(operandKey) : [];
    const key = `${this.blocks.length} ${kind} ${(COMMUTATIVE.has(kind) ? keys.toSorted() : keys).join()}`;
    let index = shares ? this.known.get(key) : undefined;
    const runsHere = ({ condition, when }: Test): boolean => this.decided(condition) === when;
    if (index === undefined || !this.operations[index].guard.every(runsHere)) {
      index =
        this.operations.push({ id: '', kind, operands, type, span, implied, ...this.site }) - 1;
      if (shares) this.known.set(key, index);
    }
    if (!implied) {
      this.latest = this.operations[index];
      this.latest.implied = false;
    }
    return valueOperand('op', index, type);
  }

  /** A one-bit value in the form that the controller can test. */
  condition(bit: Operand, span: Span): Operand {
    if (bit.source.kind !== 'merge') return bit;
    const operands = [bit, constantOperand(0n, BIT)];
    return this.emit({ operator: 'ne', operands, type: BIT, span, implied: true });
  }

  merge(name: string, condition: Operand, yes: Operand, no: Operand, span: Span): Operand {
    if (operandKey(yes) === operandKey(no)) return yes;
    const { type } = yes.wiring;
    if (constantOf(yes) === 1n && constantOf(no) === 0n) return convertOperand(condition, type);
    const leavesOf = ({ source }: Operand): number =>
      source.kind === 'merge' ? this.leaves[source.index] : 1;
    const leaves = leavesOf(yes) + leavesOf(no);
    const operands = [condition, yes, no];
    // A merge happens as its last producer finishes. Without one it needs a step of its own.
    if (leaves > MOST_MERGE_LEAVES || producersOf(this, operands).length === 0) {
      return this.emit({ operator: 'select', operands, type, span, implied: true });
    }
    this.leaves.push(leaves);
    const index = this.merges.push({ name, condition, yes, no, type, ...this.site }) - 1;
    return valueOperand('merge', index, type);
  }
}
