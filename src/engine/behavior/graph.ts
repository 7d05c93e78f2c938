import type { Span } from '../core/diagnostics';
import { type IntType, wrap } from './types';
import { converted, straight, type Wiring } from './wiring';

/**
 * The result of an operation or a merge of the same block, an input, or a variable as it was when
 * the block began.
 */
export interface ValueRef {
  readonly kind: 'op' | 'merge' | 'input' | 'variable';
  readonly index: number;
}

export interface Constant {
  readonly kind: 'constant';
  readonly value: bigint;
}

export interface Operand {
  readonly source: ValueRef | Constant;
  readonly wiring: Wiring;
}

export interface Pin<T> {
  readonly value: T;
  readonly span: Span;
}

export interface Pins {
  readonly step?: Pin<number>;
  readonly unit?: Pin<string>;
}

/** Holds when the lowest bit of `condition`, which is never a merge, has the truth `when`. */
export interface Test {
  readonly condition: Operand;
  readonly when: boolean;
}

/** Where an operation or a merge stands. */
export interface Site {
  readonly block: number;
  readonly region: number;
  /** It runs only if all these hold. The outermost test comes first. */
  readonly guard: readonly Test[];
}

/** The kind of the operation that gives a step to a block of register transfers alone. */
export const TRANSFER = 'nop';

/** One arm of a branch. At most one arm of a branch runs. */
export type Choice = readonly [branch: number, arm: number];

/** An operation's place among alternatives that were found by proof. */
export interface Exclusive {
  /** The number that its guard has in the graph's `exclusions`. */
  readonly guard: number;
  /** The outermost first. Where units are shared, they stand for the guard. */
  readonly choices: readonly Choice[];
}

/** Guards that never hold together, though no `else` says so. */
export interface Exclusions {
  /** Each guard as the source spells it. */
  readonly guards: readonly string[];
  readonly pairs: readonly {
    readonly first: number;
    readonly second: number;
    readonly by: 'form' | 'boxes' | 'sat';
  }[];
}

export interface Operation extends Site {
  readonly id: string;
  /** An `Operator`, `TRANSFER`, or in a graph without values any label, in lower case. */
  readonly kind: string;
  readonly operands: readonly Operand[];
  /** Of the result. */
  readonly type: IntType;
  readonly span: Span;
  /** The name that the result is first assigned to. */
  readonly name?: string;
  readonly pins?: Pins;
  readonly exclusive?: Exclusive;
  /** Set if subword synthesis has cut it from an operation of the source. */
  readonly isFragment?: boolean;
}

/** The value of a name after an `if`. It takes no unit and no step: a register's mux chooses. */
export interface Merge extends Site {
  readonly name: string;
  readonly condition: Operand;
  readonly yes: Operand;
  readonly no: Operand;
  readonly type: IntType;
  /** A join of fragments takes both sides, `yes` above the bits of `no`. Its condition is 1. */
  readonly joins?: boolean;
}

/** A node of the hierarchy that the source gives. Region 0 is the body and its own parent. */
export interface Region {
  readonly kind: 'body' | 'call' | 'if' | 'else' | 'loop' | 'unrolled';
  readonly parent: number;
  readonly title: string;
  readonly span: Span;
}

export interface Port {
  readonly name: string;
  readonly type: IntType;
}

/** Carries a value from block to block. With an initial value it is state, and outlives the run. */
export interface Variable extends Port {
  readonly initial?: bigint;
}

export interface Update {
  readonly variable: number;
  readonly operand: Operand;
}

/** The target of the jump that ends a run. */
export const DONE = -1;

/** Operations that are scheduled together. Only a loop that the controller runs ends a block. */
export interface Block {
  /** Take effect together, when the block ends. */
  readonly updates: readonly Update[];
  /** The region in which it ends. */
  readonly region: number;
  readonly next: number;
  /** Leaves for `to` instead of `next` when the test holds. */
  readonly branch?: Test & { readonly to: number };
}

export type Exit = Pick<Block, 'next' | 'branch'>;

/** Read when the run is done, so it is never an input, and a variable has its final value. */
export interface Output extends Port {
  readonly operand: Operand;
  readonly isReturn?: boolean;
}

/** A control/data-flow graph. Operations are in the order of their blocks, producers first. */
export interface Graph {
  readonly name: string;
  /** False for a bare precedence graph, which can be scheduled and bound but not run. */
  readonly hasValues: boolean;
  readonly operations: readonly Operation[];
  readonly merges: readonly Merge[];
  /** Take effect at the clock edge that starts a run, before block 0. */
  readonly entry: readonly Update[];
  readonly blocks: readonly Block[];
  readonly regions: readonly Region[];
  readonly inputs: readonly Port[];
  readonly outputs: readonly Output[];
  readonly variables: readonly Variable[];
  readonly exclusions?: Exclusions;
}

export const MOST_OPERATIONS = 50_000;

export function valueOperand(kind: ValueRef['kind'], index: number, type: IntType): Operand {
  return { source: { kind, index }, wiring: straight(type) };
}

export function constantOperand(value: bigint, type: IntType): Operand {
  return { source: { kind: 'constant', value: wrap(value, type) }, wiring: straight(type) };
}

export function convertOperand({ source, wiring }: Operand, type: IntType): Operand {
  if (source.kind === 'constant') return constantOperand(source.value, type);
  return { source, wiring: converted(wiring, type) };
}

/** Equal for two operands that carry the same bits. */
export function operandKey({ source, wiring }: Operand): string {
  const origin = source.kind === 'constant' ? source.value : valueKey(source);
  return `${origin}/${wiring.from ?? 0}/${wiring.keep}/${wiring.signTo}/${wiring.type.bits}/${wiring.type.signed}`;
}

export function valueKey({ kind, index }: ValueRef): string {
  return `${kind}${index}`;
}

/** Equal for two operands whose lowest bit is the same. */
export function conditionKey({ source }: Operand): string {
  return source.kind === 'constant' ? String(source.value & 1n) : valueKey(source);
}

/** Whether it is a fragment of a sum or a difference, with a carry as its third operand. */
export function takesCarry({ kind, operands }: Operation): boolean {
  return (kind === 'add' || kind === 'sub') && operands.length > 2;
}

/** All that an operation or a merge reads, the conditions of its guard included. */
export function operandsOf(node: Operation | Merge): Operand[] {
  const data = 'operands' in node ? node.operands : [node.condition, node.yes, node.no];
  return [...data, ...node.guard.map((test) => test.condition)];
}

/** The operations that must finish before `operands` are known, each once. */
export function producersOf(graph: Pick<Graph, 'merges'>, operands: readonly Operand[]): number[] {
  const producers = new Set<number>();
  const visit = ({ source }: Operand): void => {
    if (source.kind === 'op') producers.add(source.index);
    else if (source.kind === 'merge') operandsOf(graph.merges[source.index]).forEach(visit);
  };
  operands.forEach(visit);
  return [...producers];
}

export function targetsOf({ next, branch }: Exit): number[] {
  return branch ? [next, branch.to] : [next];
}

export function nameOfSource(graph: Graph, source: ValueRef | Constant): string {
  if (source.kind === 'constant') return String(source.value);
  if (source.kind === 'op') return graph.operations[source.index].id;
  const named = { merge: graph.merges, input: graph.inputs, variable: graph.variables };
  return named[source.kind][source.index].name;
}
