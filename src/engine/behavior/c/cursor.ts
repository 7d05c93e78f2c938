import { InputError, type Span } from '../../core/diagnostics';
import { clipped } from '../../core/words';
import type { CType } from './c-types';
import type { Token } from './lexer';

export const MOST_NESTING = 200;

const FLOATING = 'Floating point is not supported. Use scaled integers, such as int32_t.';

/** The C that we know and do not take, each with the way around it. */
const UNSUPPORTED = new Map(
  Object.entries({
    float: FLOATING,
    double: FLOATING,
    struct: 'struct is not supported. Use one variable for each field.',
    union: 'union is not supported. Use casts and shifts.',
    enum: 'enum is not supported. Use #define for each value.',
    switch: 'switch is not supported. Use if and else if.',
    case: 'case is not supported. Use if and else if.',
    goto: 'goto is not supported. Use if, a loop, break or return.',
    sizeof: 'sizeof is not supported. Write the size as a number or a #define.',
    extern: 'extern is not supported. Put the whole design in this file.',
    '.': 'Fields are not supported. Use one variable for each field.',
    '->': 'Fields are not supported. Use one variable for each field.',
  }),
);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...'if else for while do return break continue typedef static const inline'.split(' '),
  ...'volatile register auto restrict void bool _Bool char short int long'.split(' '),
  ...'signed unsigned _BitInt'.split(' '),
  ...UNSUPPORTED.keys(),
]);

/** The parser's place in the tokens, with what it has learnt about type names. */
export class Cursor {
  readonly typedefs = new Map<string, CType>();
  readonly word: CType;
  private readonly tokens: readonly Token[];
  private at = 0;
  private depth = 0;

  constructor(tokens: readonly Token[], word: CType) {
    this.tokens = tokens;
    this.word = word;
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.at++;
    return token;
  }

  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && token.kind !== 'pragma';
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at++;
    return true;
  }

  expect(text: string, purpose: string): void {
    if (this.accept(text)) return;
    // A missing closer belongs to the line before, not to whatever comes next.
    throw this.unexpected(`"${text}" ${purpose}`, this.peek(-1));
  }

  name(purpose: string): Token {
    const token = this.peek();
    if (token.kind !== 'name' || KEYWORDS.has(token.text)) throw this.unexpected(purpose);
    return this.next();
  }

  /** From the start of `first` to the end of the last token taken. */
  since(first: Span): Span {
    return { from: first.from, to: this.peek(-1).to };
  }

  unexpected(wanted: string, place: Span = this.peek()): InputError {
    const token = this.peek();
    const advice = UNSUPPORTED.get(token.text);
    if (advice) return new InputError(advice, token);
    if (token.kind === 'text')
      return new InputError(
        'Strings are not supported. Remove any printing, and any main: the last function is the design.',
        token,
      );
    const quoted = token.kind === 'pragma' ? 'a pragma' : `"${clipped(token.text, 40)}"`;
    const found = token.kind === 'end' ? token.text : quoted;
    return new InputError(`Expected ${wanted}, but found ${found}.`, place);
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > MOST_NESTING) {
      throw new InputError(
        `This is nested more than ${MOST_NESTING} deep. Give the inner parts names.`,
        this.peek(),
      );
    }
    const parsed = parse();
    this.depth--;
    return parsed;
  }
}
