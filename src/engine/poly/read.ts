/** Reads a `.poly` text: formulas, the ranges of values, and the widths of inputs. */
import { compare, type Fraction } from '../algebra/fraction';
import { type Diagnostic, InputError, type Span, spanning } from '../core/diagnostics';
import { grouped } from '../core/words';
import { type Expr, inputsOf, type Line, namesIn, nameSupply, negate, sumOf } from './expression';
import { functionNamed } from './functions';
import { LIMITS } from './limits';
import { Parser } from './parser';
import { MARKS, statementsOf, type Token } from './tokens';

export interface SourceLine extends Line {
  /**
   * `named` is `y = e`, `let` is `let y = e`, `bare` is `e`, and `relation` is any other `p = q`,
   * kept as p − q. Only `let` is no output. The last two are called p1, p2, ….
   */
  readonly kind: 'named' | 'let' | 'bare' | 'relation';
  readonly span: Span;
  readonly nameSpan?: Span;
}

/** `x in [-1, 1]`. What has the range may be an input, a line's name or a formula. */
export interface Range {
  readonly of: Expr;
  readonly low: Fraction;
  readonly high: Fraction;
  readonly span: Span;
}

export interface PolySource {
  readonly lines: readonly SourceLine[];
  /** In order of first use. */
  readonly inputs: readonly string[];
  readonly ranges: readonly Range[];
  /** In bits, of the inputs that have one. */
  readonly widths: ReadonlyMap<string, number>;
  readonly warnings: readonly Diagnostic[];
}

function listOf<T>(parser: Parser, item: () => T): T[] {
  const items = [item()];
  while (parser.take(',')) items.push(item());
  return items;
}

function rangesOf(subjects: readonly Expr[], low: Fraction, high: Fraction, span: Span): Range[] {
  if (compare(low, high) >= 0)
    throw new InputError('The lower end of a range must be less than its upper end.', span);
  return subjects.map((of) => ({ of, low, high, span }));
}

function readRanges(parser: Parser, span: Span): Range[] {
  const subjects = listOf(parser, () => parser.sum());
  if (!parser.take('in') || !parser.take('[', '('))
    throw parser.expected('a range such as "in [-1, 1]"');
  const low = parser.number('The end of a range');
  if (!parser.take(',')) throw parser.expected('a comma and the upper end of the range');
  const high = parser.number('The end of a range');
  if (!parser.take(']', ')')) throw parser.expected('"]"');
  return rangesOf(subjects, low, high, span);
}

/** `-1 <= x <= 1`. The ends belong to the range, also after `<`. */
function readBounds(parser: Parser, span: Span): Range[] {
  const low = parser.sum();
  const subjects = parser.take('<') && listOf(parser, () => parser.sum());
  if (low.kind !== 'number' || !subjects || !parser.take('<'))
    throw new InputError('Give both ends of a range: -1 <= x <= 1, or x in [-1, 1].', span);
  return rangesOf(subjects, low.value, parser.number('The end of a range'), span);
}

function readWidths(parser: Parser, span: Span): [Token, number][] {
  const names = listOf(parser, () => parser.name());
  const bits = parser.take(':') && /^\d+$/.test(parser.next?.text ?? '') && parser.next?.text;
  if (!bits) throw parser.expected('a width such as ": 8 bits"');
  parser.take(bits);
  parser.take('bits', 'bit');
  if (Number(bits) < 1 || Number(bits) > LIMITS.inputBits)
    throw new InputError(`A width must be from 1 to ${LIMITS.inputBits} bits.`, span);
  return names.map((name) => [name, Number(bits)]);
}

/** The number of tokens in a leading `y =` or `f(x, y) =`, or 0. */
export function headLength(tokens: readonly Token[]): number {
  const length = tokens.findIndex(({ text }) => text === '=') + 1;
  const shape = tokens.slice(0, length).map(({ kind, text }) => (kind === 'name' ? 'n' : text));
  return /^n(?:\(n(?:,n)*\))?=$/.test(shape.join('')) ? length : 0;
}

/** A line that defines nothing has no name yet. `used` are the names of the lines before. */
function readLine(
  statement: readonly Token[],
  used: ReadonlySet<string>,
  warnings: Diagnostic[],
): SourceLine {
  const span = spanning(statement[0], statement[statement.length - 1]);
  const isLet = statement[0].text === 'let' && statement.at(1)?.kind === 'name';
  const tokens = isLet ? statement.slice(1) : statement;
  const [head] = tokens;
  const skipped = headLength(tokens);
  const isNew =
    skipped > 0 &&
    !used.has(head.text) &&
    !tokens.slice(1).some(({ text }) => text === head.text) &&
    (skipped === 2 || !functionNamed(head.text));
  if (isLet && !isNew)
    throw new InputError('After let come a name that is not in use, "=" and a formula.', head);
  if (isNew && (functionNamed(head.text) || /^(?:pi|π)$/.test(head.text)))
    throw new InputError(`${head.text} has a meaning of its own. Choose another name.`, head);

  const parser = new Parser(tokens);
  for (const { text } of tokens.slice(0, isNew ? skipped : 0)) parser.take(text);
  const left = parser.sum();
  const right = !isNew && parser.take('=') ? parser.sum() : undefined;
  parser.end();
  warnings.push(...parser.warnings.slice(0, 5));
  if (isNew) {
    const [kind, nameSpan] = [isLet ? 'let' : 'named', spanning(head, head)] as const;
    return { kind, name: head.text, expr: left, isOutput: !isLet, span, nameSpan };
  }
  const expr = right ? sumOf([left, negate(right)]) : left;
  return { kind: right ? 'relation' : 'bare', name: '', expr, isOutput: true, span };
}

/**
 * A name such as the `xy` of `x^2 + 2xy + y^2`, which is likely meant as a product: each letter is
 * an input too, or the text has no `*` and other inputs share a letter with it, as in `ax^2 + bx`.
 */
function seemsProduct(name: string, inputs: readonly string[], hasSigns: boolean): boolean {
  if (!/^[a-z]{2,4}$/.test(name)) return false;
  const letters = name.split('');
  if (letters.every((letter) => inputs.includes(letter))) return true;
  const isShared = (letter: string): boolean =>
    inputs.some((other) => other !== name && other.length <= 2 && other.endsWith(letter));
  return !hasSigns && name.length === 2 && name[0] !== 'd' && letters.some(isShared);
}

export function readPoly(text: string): PolySource {
  const unnamed: SourceLine[] = [];
  const ranges: Range[] = [];
  const widths: [Token, number][] = [];
  const warnings: Diagnostic[] = [];
  const used = new Set<string>();
  const statements = statementsOf(text);
  for (const [at, tokens] of statements.entries()) {
    const span = spanning(tokens[0], tokens[tokens.length - 1]);
    if (at === LIMITS.lines)
      throw new InputError(`A source may have at most ${grouped(LIMITS.lines)} lines.`, span);
    const mark = tokens.find((token) => MARKS.includes(token.text))?.text;
    if (mark && mark !== '=') {
      const parser = new Parser(tokens);
      if (mark === 'in') for (const range of readRanges(parser, span)) ranges.push(range);
      else if (mark === '<') for (const range of readBounds(parser, span)) ranges.push(range);
      else for (const width of readWidths(parser, span)) widths.push(width);
      parser.end();
      continue;
    }
    const line = readLine(tokens, used, warnings);
    unnamed.push(line);
    for (const name of [line.name, ...namesIn(line.expr)]) used.add(name);
  }
  const freshName = nameSupply('p', used);
  const lines = unnamed.map((line) => (line.name ? line : { ...line, name: freshName() }));
  if (!lines.some(({ isOutput }) => isOutput))
    throw new InputError('There is no polynomial. Write one on a line, such as y = a^2 - b^2.');
  const inputs = inputsOf(lines);
  if (inputs.length > LIMITS.inputs)
    throw new InputError(`There are ${inputs.length} inputs, and the limit is ${LIMITS.inputs}.`);

  const warn = (message: string, span: Span): unknown =>
    warnings.push({ severity: 'warning', message, span: spanning(span, span) });
  for (const [name] of widths)
    if (!inputs.includes(name.text)) warn(`${name.text} is no input, so its width is idle.`, name);
  const tokens = statements.flat();
  const hasSigns = tokens.some((token) => token.text === '*');
  for (const name of inputs.filter((each) => seemsProduct(each, inputs, hasSigns))) {
    const first = tokens.find((token) => token.text === name);
    const product = name.split('').join('*');
    if (first) warn(`${name} is read as one input. For a product, write ${product}.`, first);
  }
  const isKnown = (range: Range): boolean => namesIn(range.of).every((name) => used.has(name));
  for (const range of ranges)
    if (!isKnown(range)) warn('This range is of a name that no formula uses.', range.span);
  return {
    lines,
    inputs,
    ranges: ranges.filter(isKnown),
    widths: new Map(widths.map(([name, bits]) => [name.text, bits])),
    warnings: warnings.slice(0, 20),
  };
}

/** Reads a text that is one formula. */
export function parseExpr(text: string): Expr {
  const statements = statementsOf(text);
  if (statements.length !== 1) throw new InputError('Give one formula, such as x^2 - y.');
  const parser = new Parser(statements[0]);
  const expr = parser.sum();
  parser.end();
  return expr;
}
