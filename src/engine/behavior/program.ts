import type { Span } from '../core/diagnostics';
import type { Pins, Port } from './graph';
import type { Operator } from './operators';
import type { IntType } from './types';

/**
 * C with its names resolved and its conversions spelled out. Every scalar, array element and
 * temporary is a numbered slot; calls are inlined; `break`, `continue` and `return` have become
 * flags. The interpreter runs it, and `lower` turns it into a graph.
 */
export interface Program {
  readonly name: string;
  readonly form: 'statements' | 'function';
  readonly slots: readonly Slot[];
  /** An optional input is written before it is read, as far as the text shows. */
  readonly inputs: readonly (SlotPort & { readonly optional?: boolean })[];
  readonly outputs: readonly (SlotPort & { readonly isReturn?: boolean })[];
  readonly state: readonly (SlotPort & { readonly initial: bigint })[];
  readonly body: readonly Statement[];
}

export interface Slot extends Port {
  /** Made by the compiler; the user never wrote this name. */
  readonly hidden?: boolean;
}

export interface SlotPort extends Port {
  readonly slot: number;
}

/** A slot, or with an index one of the `length` slots from it on. */
export interface Place {
  readonly slot: number;
  readonly element?: { readonly index: Expression; readonly length: number };
}

export interface Operate {
  readonly kind: 'operate';
  readonly operator: Operator;
  readonly operands: readonly Expression[];
  readonly type: IntType;
  /** Stays an operation even if its operands are constants. */
  readonly keep?: boolean;
  /** Made by the compiler, and dropped if nothing needs it. */
  readonly implied?: boolean;
  readonly span: Span;
}

/** Expressions have no effects, so every operand can always be evaluated. */
export type Expression =
  | Operate
  | { readonly kind: 'constant'; readonly value: bigint; readonly type: IntType }
  | { readonly kind: 'read'; readonly place: Place; readonly type: IntType; readonly span: Span }
  | { readonly kind: 'convert'; readonly operand: Expression; readonly type: IntType };

export interface Loop {
  readonly kind: 'loop';
  readonly title: string;
  /** False for `do`. */
  readonly testsFirst: boolean;
  /** Runs before each test of the condition. */
  readonly prepare: readonly Statement[];
  readonly condition: Expression;
  readonly body: readonly Statement[];
  readonly span: Span;
}

export interface Branch {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly yes: readonly Statement[];
  readonly no: readonly Statement[];
  readonly span: Span;
}

export interface Marked {
  readonly kind: 'marked';
  readonly label?: string;
  readonly pins: Pins;
  readonly body: readonly Statement[];
  readonly span: Span;
}

export type Statement =
  | Loop
  | Branch
  | Marked
  | { readonly kind: 'assign'; readonly place: Place; readonly value: Expression; span: Span }
  | { readonly kind: 'evaluate'; readonly value: Expression }
  /** A declaration without a value: the slots hold 0, and reading that 0 is a mistake. */
  | { readonly kind: 'clear'; readonly slot: number; readonly length: number }
  | {
      readonly kind: 'call';
      readonly title: string;
      readonly body: readonly Statement[];
      readonly span: Span;
    };

export function slotsOf({ slot, element }: Place): number[] {
  return Array.from({ length: element?.length ?? 1 }, (_, offset) => slot + offset);
}

function childrenOf(statement: Statement): readonly Statement[] {
  if (statement.kind === 'if') return [...statement.yes, ...statement.no];
  if (statement.kind === 'loop') return [...statement.prepare, ...statement.body];
  return 'body' in statement ? statement.body : [];
}

/** A statement and all those inside it, in no particular order. */
export function* statementsWithin(root: Statement): Generator<Statement> {
  const pending = [root];
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    yield statement;
    for (const child of childrenOf(statement)) pending.push(child);
  }
}
