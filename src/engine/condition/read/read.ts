/** Reads a `.cond` text: ranges, and then one or two expressions in C's syntax. */
import { Cursor } from '../../behavior/c/cursor';
import type { Token } from '../../behavior/c/lexer';
import { parseAssignment, parseExpression } from '../../behavior/c/parse-expression';
import { parseSpecifiers, startsType } from '../../behavior/c/parse-type';
import type { ExpressionNode } from '../../behavior/c/syntax';
import { TESTS } from '../../behavior/operators';
import type { Range } from '../../behavior/ranges';
import { rangeOf } from '../../behavior/types';
import { type Diagnostic, InputError, type Span, spanning } from '../../core/diagnostics';
import { clipped } from '../../core/words';
import { conditionOf } from '../condition';
import { type Formula, valuesAt } from '../formula';
import { statementsOf } from './statements';
import { StepWriter } from './steps';

/** Whether two expressions are equal, two conditions exclusive, or a branch always taken. */
export type Question = 'equal' | 'exclusive' | 'taken';

export interface ReadOptions {
  /** If given, arithmetic wraps as in C with an `int` of this width. */
  readonly wrapBits?: number;
  readonly question?: Question;
}

export interface Reading {
  readonly formula: Formula;
  /** What the formula asks, going by its last operator. */
  readonly question: Question;
  /** Whether the options, or a pair of expressions, asked it outright. */
  readonly isAsked: boolean;
  /** The steps of the two expressions or conditions, or none. */
  readonly sides: readonly number[];
  readonly warnings: readonly Diagnostic[];
}

const RANGE_EXAMPLE = 'as in x in [-5, 5]';

function parseBound(cursor: Cursor): bigint {
  const node = parseAssignment(cursor);
  const bound = new StepWriter(undefined, []);
  const step = bound.write(node);
  if (bound.variables.length > 0)
    throw new InputError('A bound is a number. Compare variables in the condition.', node);
  // This refuses a number that is too large to work out.
  conditionOf(bound);
  return valuesAt(bound, [])[step];
}

function parseRange(cursor: Cursor): Range {
  const first = cursor.peek();
  if (!cursor.accept('[')) throw cursor.unexpected(`"[", ${RANGE_EXAMPLE}`);
  const least = parseBound(cursor);
  cursor.expect(',', 'between the bounds');
  const most = parseBound(cursor);
  cursor.expect(']', 'after the bounds');
  if (least > most)
    throw new InputError('This range is empty. Put the lesser bound first.', cursor.since(first));
  return [least, most];
}

/** `x, y in [-5, 5]` or `uint8_t x, y`. */
function parseDeclaration(cursor: Cursor, writer: StepWriter): void {
  const first = cursor.peek();
  const type = startsType(cursor) ? parseSpecifiers(cursor).type : undefined;
  if (type === 'void') throw new InputError('void has no value. Use int.', cursor.since(first));
  const names: Token[] = [];
  do names.push(cursor.name(`the name of a variable, ${RANGE_EXAMPLE}`));
  while (cursor.accept(','));
  if (!type) cursor.expect('in', `after the names, ${RANGE_EXAMPLE}`);
  const range = type ? rangeOf(type) : parseRange(cursor);
  for (const name of names) writer.declare(name.text, name, range, type);
}

function isCondition(node: ExpressionNode): boolean {
  return node.kind === 'operator' && TESTS.has(node.operator);
}

/** Gives the two sides of a pair their last steps, which join them. */
function writePair(writer: StepWriter, pair: readonly ExpressionNode[], asked: Question): number[] {
  const span = spanning(pair[0], pair[1]);
  if (asked === 'taken')
    throw new InputError('A branch has one condition. Join these with && or ||.', span);
  const values = pair.map((node) => writer.write(node));
  const asTruth = asked === 'equal' && pair.some(isCondition);
  const sides = asTruth ? values.map((step, at) => writer.truth(step, pair[at])) : values;
  writer.operate(asked === 'equal' ? 'eq' : 'land', sides, span);
  return sides;
}

function questionIn(node: ExpressionNode): Question {
  const operator = node.kind === 'operator' && node.operator;
  return operator === 'eq' ? 'equal' : operator === 'land' ? 'exclusive' : 'taken';
}

function writeOne(writer: StepWriter, node: ExpressionNode, asked: Question): number[] {
  if (asked !== 'taken' && asked !== questionIn(node)) {
    const [things, sign] = asked === 'equal' ? ['expressions', '=='] : ['conditions', '&&'];
    const message = `This question needs two ${things}. Put one on each line, or join them with ${sign}.`;
    throw new InputError(message, node);
  }
  const step = writer.steps[writer.write(node)];
  return asked !== 'taken' && 'operands' in step ? [...step.operands] : [];
}

function warnOfUnused(writer: StepWriter, places: readonly Span[], warnings: Diagnostic[]): void {
  places.forEach((span, at) => {
    if (writer.steps.some((step) => step.kind === 'variable' && step.variable === at)) return;
    const message = `The condition does not use ${clipped(writer.variables[at].name, 40)}. Its values still count as points.`;
    warnings.push({ severity: 'warning', message, span });
  });
}

/** Throws an `InputError` at the first fault. */
export function readCondition(text: string, { wrapBits, question }: ReadOptions = {}): Reading {
  const warnings: Diagnostic[] = [];
  const writer = new StepWriter(wrapBits, warnings);
  const expressions: ExpressionNode[] = [];
  const declaredAt: Span[] = [];
  for (const tokens of statementsOf(text, warnings)) {
    const { to } = tokens[tokens.length - 1];
    const end: Token = { kind: 'end', text: 'the end of the line', from: to, to };
    const cursor = new Cursor([...tokens, end], writer.word);
    if (startsType(cursor) || tokens.some((token) => token.text === 'in')) {
      do parseDeclaration(cursor, writer);
      while (cursor.accept(','));
      while (declaredAt.length < writer.variables.length) declaredAt.push(spanning(tokens[0], end));
    } else {
      cursor.accept('if');
      expressions.push(parseExpression(cursor));
    }
    if (cursor.peek() !== end) throw cursor.unexpected('an operator, such as * or &&');
  }
  const [first, second, third] = expressions;
  if (!first) {
    const span = { from: text.trimEnd().length, to: text.length };
    throw new InputError('There is no condition. Write one, such as 2 * x + y > 0.', span);
  }
  if (third)
    throw new InputError('Two expressions are the most. Join conditions with && or ||.', third);
  const asked =
    question ??
    (!second ? questionIn(first) : expressions.some(isCondition) ? 'exclusive' : 'equal');
  const sides = second ? writePair(writer, expressions, asked) : writeOne(writer, first, asked);
  warnOfUnused(writer, declaredAt, warnings);
  warnings.sort((a, b) => (a.span?.from ?? 0) - (b.span?.from ?? 0));
  const { variables, steps } = writer;
  const isAsked = !!question || !!second;
  return { formula: { variables, steps }, question: asked, isAsked, sides, warnings };
}
