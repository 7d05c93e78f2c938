import { type Diagnostic, InputError, type Span } from '../core/diagnostics';
import type { Environment } from './environment';
import { constantOperand, convertOperand, type Operand } from './graph';
import { constantOf, type GraphBuilder } from './graph-builder';
import type { Expression, Operate, Place, Program } from './program';
import { BIT, rangeOf } from './types';

export interface Lowering {
  readonly program: Program;
  readonly builder: GraphBuilder;
  readonly environment: Environment;
  readonly warnings: Diagnostic[];
  /** Expressions and statements lowered so far. */
  work: number;
}

/** The slots that a place may be, each with the bit that says so, unless it is certain. */
function candidates(
  lowering: Lowering,
  { slot, element }: Place,
  span: Span,
): { slot: number; chosen?: Operand }[] {
  if (!element) return [{ slot }];
  const index = lowerExpression(lowering, element.index);
  const known = constantOf(index);
  if (known !== undefined) {
    if (known >= 0n && known < element.length) return [{ slot: slot + Number(known) }];
    const message = `The index ${known} is outside the array: it reads 0 and writes nothing.`;
    lowering.warnings.push({ severity: 'warning', message, span });
    return [];
  }
  const { type } = index.wiring;
  const length = Math.min(element.length, Number(rangeOf(type)[1]) + 1);
  lowering.work += length;
  return Array.from({ length }, (_, at) => {
    const operands = [index, constantOperand(BigInt(at), type)];
    const chosen = lowering.builder.operation({
      operator: 'eq',
      operands,
      type: BIT,
      span,
      implied: true,
    });
    return { slot: slot + at, chosen };
  });
}

function choose(
  { builder }: Lowering,
  chosen: Operand,
  yes: Operand,
  no: Operand,
  span: Span,
): Operand {
  const operands = [chosen, yes, no];
  return builder.operation({
    operator: 'select',
    operands,
    type: yes.wiring.type,
    span,
    implied: true,
  });
}

export function store(lowering: Lowering, place: Place, value: Operand, span: Span): void {
  const { environment, builder, program } = lowering;
  for (const { slot, chosen } of candidates(lowering, place, span)) {
    const stored = chosen ? choose(lowering, chosen, value, environment.get(slot), span) : value;
    environment.set(slot, stored);
    const { name, hidden } = program.slots[slot];
    if (stored.source.kind === 'op' && !hidden)
      builder.operations[stored.source.index].name ??= name;
  }
}

function load(
  lowering: Lowering,
  { place, type, span }: Extract<Expression, { kind: 'read' }>,
): Operand {
  const { environment, builder, program } = lowering;
  let value = constantOperand(0n, type);
  for (const { slot, chosen } of candidates(lowering, place, span)) {
    if (!chosen && !environment.has(slot)) {
      const message = `${program.slots[slot].name} is read before it has a value. Assign to it first.`;
      if (builder.guard.length === 0) throw new InputError(message, span);
      lowering.warnings.push({ severity: 'warning', message, span });
    }
    const held = builder.narrowed(environment.get(slot));
    value = chosen ? choose(lowering, chosen, held, value, span) : held;
  }
  return value;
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
