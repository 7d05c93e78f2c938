import { InputError, type Span } from '../../core/diagnostics';
import { counted } from '../../core/words';
import { COMPARISONS, type Operator, TESTS } from '../operators';
import type { Expression, Place, Statement } from '../program';
import { BIT } from '../types';
import { assign, constant, convert, discarded, operate, read, truthOf, type Typed } from './build';
import { commonType, type CType, promoted, readLiteral } from './c-types';
import type { Context } from './context';
import { type Declared, lengthOf, type Usage } from './symbols';
import type { ExpressionNode, NodeOf } from './syntax';

/** Something that can be assigned to. */
export interface Reference {
  readonly effects: readonly Statement[];
  readonly place: Place;
  readonly variable: Declared;
}

export function lookUp(context: Context, node: NodeOf<'name'>, isArray = false): Declared {
  const { symbols } = context;
  let variable = symbols.find(node.name);
  if (!variable && (isArray || !context.bare)) {
    const example = isArray ? `int ${node.name}[4];` : `int ${node.name};`;
    throw new InputError(`${node.name} is not declared. Declare it first: ${example}`, node);
  }
  if (!variable) {
    variable = symbols.allocate(node.name, context.word, [], node);
    symbols.bindGlobal(variable);
    context.undetermined.push(variable);
  }
  symbols.mention(node, variable);
  return variable;
}

function note(usage: Usage, access: 'read' | 'write'): void {
  usage.first ??= access;
  usage.last = access;
  usage.written ||= access === 'write';
}

function element(context: Context, node: NodeOf<'index'>): Reference {
  const indexNodes: ExpressionNode[] = [];
  let base: ExpressionNode = node;
  for (; base.kind === 'index'; base = base.array) indexNodes.unshift(base.index);
  if (base.kind !== 'name') throw new InputError('Only a named array takes an index.', base);
  const variable = lookUp(context, base, true);
  const { name, sizes, place } = variable;
  if (sizes.length !== indexNodes.length) {
    const wanted = counted(sizes.length, 'index', 'indices');
    const advice = sizes.length > 0 ? `takes ${wanted}` : `has no size. Declare it as ${name}[4]`;
    throw new InputError(`${name} ${advice}.`, node);
  }
  const typed = context.folding(() => indexNodes.map((index) => resolveValue(context, index)));
  const [effects, indices] = context.inOrder(typed, node);
  indices.forEach(({ value }, at) => {
    if (value.kind !== 'constant' || (value.value >= 0n && value.value < sizes[at])) return;
    throw new InputError(
      `This index of ${name} must be from 0 to ${sizes[at] - 1}.`,
      indexNodes[at],
    );
  });
  let index = indices[0].value;
  for (let at = 1; at < sizes.length; at++) {
    const type: CType = { bits: 32, signed: true };
    const implied = (operator: Operator, ...values: Expression[]): Expression => {
      const operands = values.map((value) => convert(value, type, node));
      return operate({ operator, operands, type, implied: true, span: node });
    };
    const row = implied('mul', index, constant(BigInt(sizes[at]), type));
    index = implied('add', row, indices[at].value);
  }
  return index.kind === 'constant'
    ? { effects, variable, place: { slot: place.slot + Number(index.value) } }
    : { effects, variable, place: { ...place, element: { index, length: lengthOf(variable) } } };
}

export function resolveReference(context: Context, node: ExpressionNode): Reference {
  if (node.kind === 'index') return element(context, node);
  const named = node.kind === 'dereference' ? node.operand : node;
  if (named.kind !== 'name') {
    const message =
      named === node
        ? 'Only a variable, an array element or *pointer can take a value.'
        : 'Pointer arithmetic is not supported. Use an array and an index.';
    throw new InputError(message, node);
  }
  const variable = lookUp(context, named);
  const { name, isPointer, sizes } = variable;
  if (sizes.length > 0)
    throw new InputError(`${name} is an array. Give an index: ${name}[0].`, node);
  if (isPointer !== (node.kind === 'dereference')) {
    const advice = isPointer ? `a pointer. Write *${name}` : 'not a pointer. Remove the *';
    throw new InputError(`${name} is ${advice}.`, node);
  }
  return { effects: [], place: variable.place, variable };
}

/** The same reference with its index in a temporary, so that it can be used more than once. */
export function fixed(context: Context, reference: Reference, span: Span): Reference {
  const { effects, place } = reference;
  if (!place.element) return reference;
  const { index, length } = place.element;
  const held = context.settled({ effects, value: index, type: index.type }, span);
  const element = { index: held.value, length };
  return { ...reference, effects: held.effects, place: { ...place, element } };
}

function load({ effects, place, variable }: Reference, span: Span): Typed {
  const { type, constant: known } = variable;
  note(variable.usage, 'read');
  const value = known === undefined ? read(place, type, span) : constant(known, type);
  return { effects, value, type };
}

/** C's typing of an operator whose operands are all evaluated. */
function apply(
  context: Context,
  operator: Operator,
  operands: readonly Typed[],
  span: Span,
  keep: boolean,
): Typed {
  const { word } = context;
  const [effects, typed] = context.inOrder(operands, span);
  const [a, b, c] = typed.map(({ type }) => type);
  let types: CType[];
  if (operator === 'select') types = [a, commonType(b, c, word), commonType(b, c, word)];
  else if (TESTS.has(operator) && !COMPARISONS.has(operator)) types = [a, b];
  else if (operator === 'shl' || operator === 'shr') types = [promoted(a, word), promoted(b, word)];
  else types = [commonType(a, b ?? a, word), commonType(a, b ?? a, word)];
  const values = typed.map(({ value }, at) => convert(value, types[at], span));
  const type = TESTS.has(operator) ? BIT : types[operator === 'select' ? 1 : 0];
  const value = operate({ operator, operands: values, type, keep, span });
  return TESTS.has(operator)
    ? { effects, value: convert(value, word, span), type: word }
    : { effects, value, type };
}

/** `?:`, `&&` or `||` with effects in an operand that may be skipped: an `if` in all but name. */
function branching(context: Context, node: NodeOf<'operator'>, operands: readonly Typed[]): Typed {
  const [first, second, third] = operands;
  const { word } = context;
  const type = third ? commonType(second.type, third.type, word) : BIT;
  const place = context.symbols.temporary('choice', type);
  const arm = ({ effects, value }: Typed): Statement[] => [
    ...effects,
    assign(place, third ? convert(value, type, node) : truthOf(value, node), node),
  ];
  const decided = [assign(place, constant(node.operator === 'lor' ? 1n : 0n, BIT), node)];
  const [yes, no] =
    node.operator === 'lor' ? [decided, arm(second)] : [arm(second), third ? arm(third) : decided];
  const span = { from: node.operands[0].from, to: node.operands[0].to };
  const branch: Statement = { kind: 'if', condition: truthOf(first.value, span), yes, no, span };
  const result = third ? type : word;
  const value = convert(read(place, type, node), result, node);
  return { effects: [...first.effects, branch], value, type: result };
}

function assignment(
  context: Context,
  node: NodeOf<'assign' | 'increment'>,
  wanted: boolean,
): Typed {
  const one = { effects: [], value: constant(1n, context.word), type: context.word };
  let target = resolveReference(context, node.target);
  const { variable } = target;
  const { type } = variable;
  if (variable.isConst) {
    throw new InputError(`${variable.name} is const. Remove const to change it.`, node.target);
  }
  if (node.operator) note(variable.usage, 'read');
  let right = node.kind === 'assign' ? resolveValue(context, node.value) : one;
  if (node.operator || right.effects.length > 0) target = fixed(context, target, node);
  const effects = [...target.effects, ...right.effects];
  let old: Typed | undefined;
  if (node.operator) {
    old = load({ ...target, effects: [] }, node.target);
    if (wanted && node.kind === 'increment') old = context.settled(old, node);
    const operands = [old, { ...right, effects: [] }];
    right = apply(context, node.operator, operands, node, context.keepsOperators);
    effects.push(...right.effects);
  }
  let stored: Typed = { effects, value: convert(right.value, type, node), type };
  if (wanted) stored = context.settled(stored, node);
  note(variable.usage, 'write');
  const value = old && node.kind === 'increment' && node.postfix ? old.value : stored.value;
  return { effects: [...stored.effects, assign(target.place, stored.value, node)], value, type };
}

function number(context: Context, { token }: NodeOf<'number'>): Typed {
  const { value, type, wrapped } = readLiteral(token, context.word, context.bare);
  if (wrapped) {
    const message = `${token.text} does not fit in ${type.bits} bits and counts as ${value}.`;
    context.warnings.push({
      severity: 'warning',
      message,
      span: { from: token.from, to: token.to },
    });
  }
  return { effects: [], value: constant(value, type), type };
}

function resolveNode(context: Context, node: ExpressionNode): Typed {
  switch (node.kind) {
    case 'number':
      return number(context, node);
    case 'name':
    case 'index':
    case 'dereference':
      return load(resolveReference(context, node), node);
    case 'address':
      throw new InputError('An address can only be the argument of a call. Remove the &.', node);
    case 'plus':
    case 'cast': {
      const { effects, value, type: from } = resolveValue(context, node.operand);
      const type = node.kind === 'cast' ? node.type : promoted(from, context.word);
      if (type === 'void') throw new InputError('A cast to void leaves no value to use.', node);
      return { effects, value: convert(value, type, node), type };
    }
    case 'operator': {
      const operands = node.operands.map((operand) => resolveValue(context, operand));
      const skips = ['select', 'land', 'lor'].includes(node.operator);
      return skips && operands.slice(1).some(({ effects }) => effects.length > 0)
        ? branching(context, node, operands)
        : apply(
            context,
            node.operator,
            operands,
            node,
            context.keepsOperators && !node.spellsConstant,
          );
    }
    case 'comma': {
      const before = resolveEffects(context, node.first);
      const second = resolveValue(context, node.second);
      return { ...second, effects: [...before, ...second.effects] };
    }
    case 'call': {
      const called = context.resolveCall(context, node);
      if (!Array.isArray(called)) return called;
      throw new InputError(`${node.name.text} returns nothing. Call it as a statement.`, node);
    }
    default:
      return assignment(context, node, true);
  }
}

export function resolveValue(context: Context, node: ExpressionNode): Typed {
  return context.descend(node, () => resolveNode(context, node));
}

/** An expression that stands as a statement. */
export function resolveEffects(context: Context, node: ExpressionNode): Statement[] {
  return context.descend(node, () => {
    if (node.kind === 'assign' || node.kind === 'increment') {
      return [...assignment(context, node, false).effects];
    }
    if (node.kind === 'cast' && node.type === 'void') return resolveEffects(context, node.operand);
    if (node.kind === 'comma') {
      return [...resolveEffects(context, node.first), ...resolveEffects(context, node.second)];
    }
    const result =
      node.kind === 'call' ? context.resolveCall(context, node) : resolveNode(context, node);
    return Array.isArray(result) ? result : discarded(result);
  });
}
