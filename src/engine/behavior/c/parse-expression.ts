import { InputError } from '../../core/diagnostics';
import type { Operator } from '../operators';
import type { Cursor } from './cursor';
import { exponentOf } from './lexer';
import { parseSpecifiers, startsType } from './parse-type';
import type { ExpressionNode } from './syntax';

/** From the loosest binding to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': 'lor' },
  { '&&': 'land' },
  { '|': 'or' },
  { '^': 'xor' },
  { '&': 'and' },
  { '==': 'eq', '!=': 'ne' },
  { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' },
  { '<<': 'shl', '>>': 'shr' },
  { '+': 'add', '-': 'sub' },
  { '*': 'mul', '/': 'div', '%': 'rem' },
];

const BINARY = new Map(
  LEVELS.flatMap((signs, level) =>
    Object.entries(signs).map(([sign, operator]) => [sign, { operator, level }] as const),
  ),
);
const COMPOUND = new Map(
  '+ - * / % & | ^ << >>'.split(' ').map((sign) => [`${sign}=`, BINARY.get(sign)?.operator]),
);
const UNARY = new Map<string, Operator>(Object.entries({ '-': 'neg', '~': 'not', '!': 'lnot' }));
const INCREMENTS = new Map<string, Operator>(Object.entries({ '++': 'add', '--': 'sub' }));
const PREFIXES = new Map<string, 'dereference' | 'address' | 'plus'>(
  Object.entries({ '*': 'dereference', '&': 'address', '+': 'plus' }),
);

export function parseExpression(cursor: Cursor): ExpressionNode {
  let first = parseAssignment(cursor);
  while (cursor.accept(',')) {
    const second = parseAssignment(cursor);
    first = { kind: 'comma', first, second, ...cursor.since(first) };
  }
  return first;
}

export function parseAssignment(cursor: Cursor): ExpressionNode {
  return cursor.nested(() => {
    const target = parseConditional(cursor);
    const operator = COMPOUND.get(cursor.peek().text);
    if (!operator && !cursor.sees('=')) return target;
    cursor.next();
    const value = parseAssignment(cursor);
    return { kind: 'assign', target, operator, value, ...cursor.since(target) };
  });
}

function parseConditional(cursor: Cursor): ExpressionNode {
  const condition = parseBinary(cursor, 0);
  const spellsConstant = cursor.peek().expanded;
  if (!cursor.accept('?')) return condition;
  const yes = parseExpression(cursor);
  cursor.expect(':', 'between the two choices of ?:');
  const no = cursor.nested(() => parseConditional(cursor));
  const operands = [condition, yes, no];
  const span = cursor.since(condition);
  return { kind: 'operator', operator: 'select', operands, spellsConstant, ...span };
}

function parseBinary(cursor: Cursor, leastLevel: number): ExpressionNode {
  let left = parseUnary(cursor);
  for (;;) {
    const found = BINARY.get(cursor.peek().text);
    if (!found || found.level < leastLevel) return left;
    const spellsConstant = cursor.next().expanded;
    const operands = [left, parseBinary(cursor, found.level + 1)];
    const { operator } = found;
    left = { kind: 'operator', operator, operands, spellsConstant, ...cursor.since(left) };
  }
}

function parseUnary(cursor: Cursor): ExpressionNode {
  const token = cursor.peek();
  const inner = (): ExpressionNode => {
    cursor.next();
    return cursor.nested(() => parseUnary(cursor));
  };
  const unary = UNARY.get(token.text);
  if (unary) {
    const operand = inner();
    const spellsConstant = token.expanded ?? (unary === 'neg' && operand.kind === 'number');
    const span = cursor.since(token);
    return { kind: 'operator', operator: unary, operands: [operand], spellsConstant, ...span };
  }
  const operator = INCREMENTS.get(token.text);
  if (operator) {
    return { kind: 'increment', target: inner(), operator, postfix: false, ...cursor.since(token) };
  }
  const kind = PREFIXES.get(token.text);
  if (kind) return { kind, operand: inner(), ...cursor.since(token) };
  if (!cursor.sees('(') || !startsType(cursor, 1)) return parsePostfix(cursor);
  cursor.next();
  const { type } = parseSpecifiers(cursor);
  if (cursor.sees('*')) {
    throw new InputError('Pointer casts are not supported. Cast the value.', cursor.since(token));
  }
  if (!cursor.sees(')')) throw cursor.unexpected('")" to close the cast');
  return { kind: 'cast', type, operand: inner(), ...cursor.since(token) };
}

function parsePostfix(cursor: Cursor): ExpressionNode {
  let node = parsePrimary(cursor);
  for (;;) {
    const operator = INCREMENTS.get(cursor.peek().text);
    if (operator) {
      cursor.next();
      node = { kind: 'increment', target: node, operator, postfix: true, ...cursor.since(node) };
    } else if (cursor.accept('[')) {
      const index = parseExpression(cursor);
      cursor.expect(']', 'after the index');
      node = { kind: 'index', array: node, index, ...cursor.since(node) };
    } else if (exponentOf(cursor.peek())) {
      node = parsePower(cursor, node);
    } else {
      return node;
    }
  }
}

function parsePower(cursor: Cursor, base: ExpressionNode): ExpressionNode {
  const exponent = exponentOf(cursor.next()) ?? 1;
  if (exponentOf(cursor.peek())) throw cursor.unexpected('an exponent of one digit');
  const span = cursor.since(base);
  let power = base;
  for (let factors = 1; factors < exponent; factors++)
    power = { kind: 'operator', operator: 'mul', operands: [power, base], ...span };
  return power;
}

function parsePrimary(cursor: Cursor): ExpressionNode {
  const token = cursor.peek();
  if (token.kind === 'number') {
    return { kind: 'number', token: cursor.next(), ...cursor.since(token) };
  }
  if (cursor.accept('(')) {
    const inner = parseExpression(cursor);
    cursor.expect(')', 'to close the parenthesis');
    return { ...inner, ...cursor.since(token) };
  }
  const name = cursor.name('a name, a number or "("');
  if (!cursor.accept('(')) return { kind: 'name', name: name.text, ...cursor.since(name) };
  const args: ExpressionNode[] = [];
  if (!cursor.sees(')')) {
    do args.push(parseAssignment(cursor));
    while (cursor.accept(','));
  }
  cursor.expect(')', 'after the arguments');
  return { kind: 'call', name, args, ...cursor.since(name) };
}
