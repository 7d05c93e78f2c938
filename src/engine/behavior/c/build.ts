import type { Span } from '../../core/diagnostics';
import { applyOperator } from '../operators';
import type { Expression, Operate, Place, Statement } from '../program';
import { BIT, wrap } from '../types';
import type { CType } from './c-types';

/** An expression with its C type, and the statements that must run before it is read. */
export interface Typed {
  readonly effects: readonly Statement[];
  /** Has no effects of its own. */
  readonly value: Expression;
  readonly type: CType;
}

export function constant(value: bigint, type: CType): Expression {
  return { kind: 'constant', value: wrap(value, type), type };
}

export function read(place: Place, type: CType, { from, to }: Span): Expression {
  return { kind: 'read', place, type, span: { from, to } };
}

export function assign(place: Place, value: Expression, { from, to }: Span): Statement {
  return { kind: 'assign', place, value, span: { from, to } };
}

/** An operation, or its value if the operands are constants. */
export function operate(node: Omit<Operate, 'kind'>): Expression {
  const values = node.operands.flatMap((operand) =>
    operand.kind === 'constant' ? operand.value : [],
  );
  if (node.keep || values.length < node.operands.length) {
    return { ...node, kind: 'operate', span: { from: node.span.from, to: node.span.to } };
  }
  const [a, b, c] = values;
  return constant(applyOperator(node.operator, node.type, a, b, c), node.type);
}

/** One bit: whether `value` is not zero. */
export function truthOf(value: Expression, span: Span): Expression {
  const operands = [value, constant(0n, value.type)];
  return operate({ operator: 'ne', operands, type: BIT, implied: true, span });
}

export function convert(value: Expression, type: CType, span: Span): Expression {
  if (type.family === 'bool') return truthOf(value, span);
  if (value.kind === 'constant') return constant(value.value, type);
  const same = value.type.bits === type.bits && value.type.signed === type.signed;
  return same ? value : { kind: 'convert', operand: value, type };
}

/** Runs an expression whose value nobody wants. Its operators are operations all the same. */
export function discarded({ effects, value }: Typed): Statement[] {
  const inert = value.kind === 'read' || value.kind === 'constant';
  return inert ? [...effects] : [...effects, { kind: 'evaluate', value }];
}
