import { type Diagnostic, InputError, type Span } from '../core/diagnostics';
import type { Environment } from './environment';
import { constantOperand, convertOperand, type Operand, operandKey } from './graph';
import { constantOf, type GraphBuilder } from './graph-builder';
import { type Expression, type Operate, type Place, type Program, slotsOf } from './program';
import { BIT } from './types';

/** Enough for twice the length of the longest array. */
const INDEX_BITS = 12;

export interface Lowering {
  readonly program: Program;
  readonly builder: GraphBuilder;
  readonly environment: Environment;
  readonly warnings: Diagnostic[];
  /** Expressions and statements lowered so far. */
  work: number;
}

/** The slot that a place is; none if it is outside its array; or the index that data decides. */
function locate(
  lowering: Lowering,
  { slot, element }: Place,
  span: Span,
): number | Operand | undefined {
  if (!element) return slot;
  const index = lowerExpression(lowering, element.index);
  const known = constantOf(index);
  if (known === undefined) {
    lowering.work += element.length;
    // Wider and without sign, a negative index is simply too large.
    return convertOperand(index, {
      bits: Math.max(index.wiring.type.bits + 1, INDEX_BITS),
      signed: false,
    });
  }
  if (known >= 0n && known < element.length) return slot + Number(known);
  const message = `The index ${known} is outside the array: it reads 0 and writes nothing.`;
  lowering.warnings.push({ severity: 'warning', message, span });
  return undefined;
}

function testIndex(
  { builder }: Lowering,
  index: Operand,
  operator: 'eq' | 'lt' | 'and',
  value: number,
  span: Span,
): Operand {
  const { type } = index.wiring;
  const operands = [index, constantOperand(BigInt(value), type)];
  return builder.operation({
    operator,
    operands,
    type: operator === 'and' ? type : BIT,
    span,
    implied: true,
  });
}

function choose(
  { builder }: Lowering,
  chosen: Operand,
  yes: Operand,
  no: Operand,
  span: Span,
): Operand {
  if (operandKey(yes) === operandKey(no)) return yes;
  return builder.operation({
    operator: 'select',
    operands: [chosen, yes, no],
    type: yes.wiring.type,
    span,
    implied: true,
  });
}

export function store(lowering: Lowering, place: Place, value: Operand, span: Span): void {
  const { environment, builder, program } = lowering;
  const put = (slot: number, stored: Operand): void => {
    const { name, hidden } = program.slots[slot];
    environment.set(slot, stored);
    if (stored.source.kind === 'op' && !hidden)
      builder.operations[stored.source.index].name ??= name;
  };
  const target = locate(lowering, place, span);
  if (typeof target === 'number') put(target, value);
  if (typeof target !== 'object') return;
  slotsOf(place).forEach((slot, at) => {
    put(
      slot,
      choose(
        lowering,
        testIndex(lowering, target, 'eq', at, span),
        value,
        environment.get(slot),
        span,
      ),
    );
  });
}

function load(
  lowering: Lowering,
  { place, type, span }: Extract<Expression, { kind: 'read' }>,
): Operand {
  const { environment, builder, program } = lowering;
  const held = (slot: number): Operand => builder.narrowed(environment.get(slot));
  const target = locate(lowering, place, span);
  const zero = constantOperand(0n, type);
  if (target === undefined) return zero;
  if (typeof target === 'number') {
    if (environment.has(target)) return held(target);
    const { name } = program.slots[target];
    const message = `${name} is read before it has a value. Assign to it first, or make it a static variable.`;
    if (builder.guard.length === 0) throw new InputError(message, span);
    lowering.warnings.push({ severity: 'warning', message, span });
    return zero;
  }
  // A tree of selects, with one level for each bit of the index.
  const elements = slotsOf(place).map(held);
  let level = elements;
  for (let bit = 1; level.length > 1; bit *= 2) {
    const isSet = testIndex(lowering, target, 'and', bit, span);
    level = level.flatMap((low, at, all) =>
      at % 2 === 1 ? [] : choose(lowering, isSet, all[at + 1] ?? low, low, span),
    );
  }
  return choose(
    lowering,
    testIndex(lowering, target, 'lt', elements.length, span),
    level[0],
    zero,
    span,
  );
}

function lowerOperator(lowering: Lowering, node: Operate): Operand {
  const { operator, operands, keep } = node;
  const first = lowerExpression(lowering, operands[0]);
  const known = keep ? undefined : constantOf(first);
  // A constant first operand may decide these, and guard an index in the operand that C skips.
  if (known !== undefined) {
    if (operator === 'select') return lowerExpression(lowering, operands[known ? 1 : 2]);
    if (operator === (known ? 'lor' : 'land')) return constantOperand(known ? 1n : 0n, BIT);
  }
  const rest = operands.slice(1).map((operand) => lowerExpression(lowering, operand));
  return lowering.builder.operation({ ...node, operands: [first, ...rest] });
}

export function lowerExpression(lowering: Lowering, node: Expression): Operand {
  lowering.work++;
  switch (node.kind) {
    case 'constant':
      return constantOperand(node.value, node.type);
    case 'read':
      return load(lowering, node);
    case 'convert':
      return convertOperand(lowerExpression(lowering, node.operand), node.type);
    default:
      return lowerOperator(lowering, node);
  }
}
