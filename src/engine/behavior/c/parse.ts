import { type Diagnostic, InputError } from '../../core/diagnostics';
import type { Pins } from '../graph';
import { Cursor, KEYWORDS } from './cursor';
import type { Token } from './lexer';
import { parseAssignment, parseExpression } from './parse-expression';
import { parseSpecifiers, startsType } from './parse-type';
import { preprocess } from './preprocess';
import type {
  Declarator,
  ExpressionNode,
  FunctionNode,
  Initializer,
  Specifiers,
  StatementNode,
  TranslationUnit,
} from './syntax';

export const MOST_PINNED_STEP = 10_000;

/** Parses either form of source. `width` is the size of `int` in bare statements. */
export function parse(text: string, width: number, warnings: Diagnostic[]): TranslationUnit {
  const all = preprocess(text, warnings);
  const namesOutputs = (token: Token): boolean =>
    token.kind === 'pragma' && token.text === 'output';
  const namedOutputs = all.filter(namesOutputs).flatMap(outputNames);
  const tokens = all.filter((token) => !namesOutputs(token));
  const hasFunctions = definesFunction(tokens);
  const cursor = new Cursor(tokens, { bits: hasFunctions ? 32 : width, signed: true });
  const statements: StatementNode[] = [];
  const functions: FunctionNode[] = [];
  while (cursor.peek().kind !== 'end') {
    const first = cursor.peek();
    if (!hasFunctions || cursor.sees('typedef') || cursor.sees(';')) {
      statements.push(parseStatement(cursor));
    } else if (!startsType(cursor)) {
      throw cursor.unexpected('a type (in a file with functions, statements go inside them)');
    } else {
      const specifiers = parseSpecifiers(cursor);
      if (cursor.sees('(', 1)) functions.push(...parseFunction(cursor, specifiers));
      else statements.push(parseDeclaration(cursor, specifiers, first));
    }
  }
  return { word: cursor.word, statements, functions, namedOutputs };
}

/** A function shows as `name(` after a type's last word, or as `name(…) {`. */
function definesFunction(tokens: readonly Token[]): boolean {
  const opened: boolean[] = [];
  return tokens.some((token, at) => {
    if (token.text === ')') return opened.pop() === true && tokens[at + 1].text === '{';
    if (token.text !== '(') return false;
    const [before, name] = [tokens[at - 2], tokens[at - 1]];
    const named = name?.kind === 'name' && !KEYWORDS.has(name.text);
    opened.push(named);
    return named && before?.kind === 'name' && !/^(else|do|return)$/.test(before.text);
  });
}

function outputNames(pragma: Token): Token[] {
  const names = pragma.words?.filter((word) => word.text !== ',') ?? [];
  if (names.length > 0 && names.every((word) => word.kind === 'name')) return names;
  throw new InputError('Name the outputs, as in #pragma output x, y.', pragma);
}

/** Gives nothing for a prototype. */
function parseFunction(cursor: Cursor, { type: returns }: Specifiers): FunctionNode[] {
  const name = cursor.name('the name of the function');
  cursor.next();
  const parameters: Declarator[] = [];
  if (cursor.sees('void') && cursor.sees(')', 1)) cursor.next();
  if (!cursor.sees(')')) {
    do parameters.push(parseDeclarator(cursor, parseSpecifiers(cursor), name));
    while (cursor.accept(','));
  }
  cursor.expect(')', 'after the parameters');
  if (cursor.accept(';')) return [];
  const unnamed = parameters.findIndex((parameter) => parameter.name === name);
  if (unnamed >= 0) throw new InputError(`Give parameter ${unnamed + 1} a name.`, name);
  cursor.expect('{', 'to open the function');
  return [{ name, returns, parameters, body: parseBlockRest(cursor) }];
}

/** A prototype's parameter may have no name, and then takes `standIn`. */
function parseDeclarator(cursor: Cursor, specifiers: Specifiers, standIn?: Token): Declarator {
  const isPointer = cursor.accept('*');
  while (isPointer && (cursor.accept('const') || cursor.accept('restrict')));
  if (cursor.sees('*')) {
    throw new InputError('Pointers to pointers are not supported. Use an array.', cursor.peek());
  }
  const name = standIn && cursor.peek().kind !== 'name' ? standIn : cursor.name('a name');
  if (cursor.sees('(')) {
    throw new InputError(
      'A function must stand at the top level, and return an integer or void.',
      name,
    );
  }
  const sizes: (ExpressionNode | undefined)[] = [];
  while (cursor.accept('[')) {
    sizes.push(cursor.sees(']') ? undefined : parseAssignment(cursor));
    cursor.expect(']', 'after the size');
  }
  const initializer = !standIn && cursor.accept('=') ? parseInitializer(cursor) : undefined;
  return { ...specifiers, name, isPointer, sizes, initializer };
}

function parseInitializer(cursor: Cursor): Initializer {
  const first = cursor.peek();
  if (!cursor.accept('{')) return parseAssignment(cursor);
  const items: Initializer[] = [];
  while (!cursor.sees('}')) {
    if (cursor.sees('['))
      throw new InputError(
        'Designators are not supported. List the values in order.',
        cursor.peek(),
      );
    items.push(cursor.nested(() => parseInitializer(cursor)));
    if (!cursor.accept(',')) break;
  }
  cursor.expect('}', 'to close the list');
  return { kind: 'list', items, ...cursor.since(first) };
}

function parseDeclaration(cursor: Cursor, specifiers: Specifiers, first: Token): StatementNode {
  const declarators: Declarator[] = [];
  do declarators.push(parseDeclarator(cursor, specifiers));
  while (cursor.accept(','));
  cursor.expect(';', 'at the end of the declaration');
  return { kind: 'declare', declarators, ...cursor.since(first) };
}

function parseTypedef(cursor: Cursor): void {
  const { type } = parseSpecifiers(cursor);
  const name = cursor.name('the name of the new type (only integer types can be named)');
  if (type === 'void') throw new InputError('Only integer types can be named.', name);
  cursor.typedefs.set(name.text, type);
  cursor.expect(';', 'at the end of the typedef');
}

function parseBlockRest(cursor: Cursor): StatementNode[] {
  const open = cursor.peek(-1);
  const body: StatementNode[] = [];
  while (!cursor.accept('}')) {
    if (cursor.peek().kind === 'end') throw new InputError('This "{" has no "}". Add one.', open);
    body.push(cursor.nested(() => parseStatement(cursor)));
  }
  return body;
}

function readPin(pragma: Token): Pins {
  const [word, extra] = pragma.words ?? [];
  const span = { from: pragma.from, to: pragma.to };
  if (pragma.text === 'unit') {
    if (word?.kind === 'name' && !extra) return { unit: { value: word.text, span } };
    throw new InputError('Name one unit, as in #pragma unit mul1.', span);
  }
  const value = Number(word?.text);
  if (Number.isInteger(value) && value >= 1 && value <= MOST_PINNED_STEP && !extra) {
    return { step: { value, span } };
  }
  throw new InputError(`Give one step from 1 to ${MOST_PINNED_STEP}, as in #pragma step 2.`, span);
}

/** A statement with its label and pins, which may come in any order. */
function parseStatement(cursor: Cursor): StatementNode {
  const first = cursor.peek();
  let label: Token | undefined;
  let pins: Pins = {};
  for (;;) {
    const token = cursor.peek();
    if (token.kind === 'pragma') {
      if (token.text in pins) {
        throw new InputError(`The statement already has a ${token.text}. Keep one pragma.`, token);
      }
      pins = { ...pins, ...readPin(cursor.next()) };
    } else if (!label && token.kind === 'name' && cursor.sees(':', 1)) {
      label = cursor.name('a label');
      cursor.next();
    } else {
      break;
    }
  }
  if (first === cursor.peek()) return parsePlainStatement(cursor);
  if (cursor.peek().kind === 'end' || cursor.sees('}')) {
    throw new InputError('A label or pin needs a statement after it.', cursor.since(first));
  }
  const statement = parsePlainStatement(cursor);
  return { kind: 'marked', label, pins, statement, from: first.from, to: first.to };
}

function parseCondition(cursor: Cursor, keyword: string): ExpressionNode {
  cursor.expect('(', `after ${keyword}`);
  const condition = parseExpression(cursor);
  cursor.expect(')', 'after the condition');
  return condition;
}

function parseLoop(cursor: Cursor): StatementNode {
  const keyword = cursor.next();
  const inner = (): StatementNode => cursor.nested(() => parseStatement(cursor));
  if (keyword.text === 'while') {
    const condition = parseCondition(cursor, 'while');
    return { kind: 'loop', keyword, condition, body: inner(), ...cursor.since(keyword) };
  }
  if (keyword.text === 'do') {
    const body = inner();
    cursor.expect('while', 'after the body of do');
    const condition = parseCondition(cursor, 'while');
    cursor.expect(';', 'after do … while');
    return { kind: 'loop', keyword, condition, body, ...cursor.since(keyword) };
  }
  cursor.expect('(', 'after for');
  const before = inner();
  const condition = cursor.sees(';') ? undefined : parseExpression(cursor);
  cursor.expect(';', 'after the condition');
  const advance = cursor.sees(')') ? undefined : parseExpression(cursor);
  cursor.expect(')', 'to close the head of for');
  const body = inner();
  return { kind: 'loop', keyword, before, condition, advance, body, ...cursor.since(keyword) };
}

function parsePlainStatement(cursor: Cursor): StatementNode {
  const first = cursor.peek();
  const inner = (): StatementNode => cursor.nested(() => parseStatement(cursor));
  if (cursor.accept('{')) {
    return { kind: 'block', body: parseBlockRest(cursor), ...cursor.since(first) };
  }
  if (cursor.accept('typedef')) parseTypedef(cursor);
  if (first !== cursor.peek() || cursor.accept(';')) {
    return { kind: 'block', body: [], ...cursor.since(first) };
  }
  if (startsType(cursor)) return parseDeclaration(cursor, parseSpecifiers(cursor), first);
  if (cursor.accept('if')) {
    const condition = parseCondition(cursor, 'if');
    const yes = inner();
    const no = cursor.accept('else') ? inner() : undefined;
    return { kind: 'if', condition, yes, no, ...cursor.since(first) };
  }
  if (cursor.sees('for') || cursor.sees('while') || cursor.sees('do')) return parseLoop(cursor);

  let statement: StatementNode;
  if (cursor.accept('return')) {
    const value = cursor.sees(';') ? undefined : parseExpression(cursor);
    statement = { kind: 'return', value, ...cursor.since(first) };
  } else if (first.text === 'break' || first.text === 'continue') {
    statement = { kind: first.text, from: first.from, to: cursor.next().to };
  } else {
    const expression = parseExpression(cursor);
    if (expression.kind === 'name' && cursor.peek().kind === 'name') {
      throw new InputError(
        `${first.text} is not a type. Use int, int16_t, uint5_t or such.`,
        first,
      );
    }
    statement = { kind: 'expression', expression, ...cursor.since(first) };
  }
  cursor.expect(';', 'at the end of the statement');
  return statement;
}
