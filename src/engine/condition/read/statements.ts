/** Cuts a `.cond` text into statements. Its tokens, comments and macros are those of C. */
import { type Dialect, exponentOf, type Token } from '../../behavior/c/lexer';
import { preprocess } from '../../behavior/c/preprocess';
import { type Diagnostic, InputError } from '../../core/diagnostics';
import { grouped } from '../../core/words';

const MOST_TOKENS = 4000;
const MOST_CHARACTERS = 200_000;

const DIALECT: Dialect = new Map([
  ...Object.entries({ '∈': 'in', '∧': '&&', '∨': '||', '≡': '==', '⩽': '<=', '⩾': '>=' }),
  ...Array.from('²³⁴⁵⁶⁷⁸⁹', (sign) => [sign, sign] as const),
]);
const WORDS = new Map(Object.entries({ and: '&&', or: '||', not: '!' }));
const COMMENTS = /\/\*[^]*?(?:\*\/|$)|\/\/.*|(#(?![^\S\n]*(?:define|undef)\b).*)/g;

function endsValue(token: Token): boolean {
  if (token.text === 'in') return false;
  return token.kind !== 'sign' || ')]'.includes(token.text) || !!exponentOf(token);
}

function startsValue({ kind, text }: Token): boolean {
  return text !== 'in' && (kind !== 'sign' || '(!~'.includes(text));
}

function tooLong(limit: string, token?: Token): InputError {
  return new InputError(
    `This is longer than the limit of ${limit}. Ask about a part of it.`,
    token,
  );
}

/** A statement ends at a semicolon, or with its line if it is complete and the next is a new one. */
export function statementsOf(text: string, warnings: Diagnostic[]): Token[][] {
  if (text.length > MOST_CHARACTERS) throw tooLong(`${grouped(MOST_CHARACTERS)} characters`);
  const plain = text.replace(COMMENTS, (all, hash) => (hash ? ' '.repeat(all.length) : all));
  const tokens = preprocess(plain, warnings, DIALECT).slice(0, -1);
  if (tokens.length > MOST_TOKENS)
    throw tooLong(`${grouped(MOST_TOKENS)} names, numbers and signs`, tokens[MOST_TOKENS]);
  const statements: Token[][] = [];
  let open: Token[] = [];
  let depth = 0;
  for (const given of tokens) {
    const sign = WORDS.get(given.text);
    const token: Token = sign ? { ...given, kind: 'sign', text: sign } : given;
    const last = open.at(-1);
    const breaks = last && plain.slice(last.to, token.from).includes('\n');
    if (token.text === ';' || (breaks && depth <= 0 && endsValue(last) && startsValue(token))) {
      statements.push(open);
      [open, depth] = [[], 0];
    }
    if (token.text !== ';') open.push(token);
    depth += Number('(['.includes(token.text)) - Number(')]'.includes(token.text));
  }
  return [...statements, open].filter(({ length }) => length > 0);
}
