/** Cuts a `.poly` text into statements of tokens. Pasted signs become their plain forms. */
import { InputError, type Span } from '../core/diagnostics';
import { grouped } from '../core/words';
import { characterAt } from '../formats/reading';
import { LIMITS } from './limits';

export interface Token extends Span {
  readonly kind: 'number' | 'name' | 'sign';
  readonly text: string;
}

const LEXEME = new RegExp(
  [
    String.raw`(?<blank>[^\S\n]+|[\u00ad\u200b-\u200f\u2060]+|(?:#|//).*|/\*[^]*?\*/|\\\n)`,
    String.raw`(?<end>[\n;])`,
    String.raw`(?<number>(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+−]?\d+)?)`,
    String.raw`(?<name>[\p{L}_][\p{L}\p{M}\d_₀-₉]*|√)`,
    String.raw`(?<raised>⁻?[⁰¹²³⁴-⁹]+)`,
    String.raw`(?<vulgar>[¼-¾⅐-⅞])`,
    String.raw`(?<sign>\*\*|:=|==|<=|\.\.|/\*|[^])`,
  ].join('|'),
  'gu',
);

const PASTED: readonly (readonly [plain: string, others: string])[] = [
  ['*', '× · ⋅ ∙ • ∗ ✕'],
  ['-', '− – — ‐ ‑ ‒'],
  ['/', '÷ ⁄ ∕'],
  ['^', '**'],
  ['=', ':= == ≔'],
  ['in', '∈'],
  [',', '..'],
  ['<', '<= ≤ ⩽'],
];
const PLAIN_SIGNS = new Map(
  PASTED.flatMap(([plain, others]) => others.split(' ').map((other) => [other, plain] as const)),
);

/** The first of these signs in a statement tells what kind it is. */
export const MARKS = ['=', 'in', '<', ':'];

function tokensOf(match: RegExpExecArray): Token[] {
  const { number, name, raised, vulgar } = match.groups ?? {};
  const span = { from: match.index, to: match.index + match[0].length };
  const text = match[0].normalize('NFKC').replace('−', '-');
  const spelled = (...pieces: string[]): Token[] =>
    pieces.map((piece) => ({ kind: /\d/.test(piece) ? 'number' : 'sign', text: piece, ...span }));
  if (number) return spelled(text);
  if (name) return [{ kind: text === 'in' ? 'sign' : 'name', text, ...span }];
  if (raised) return text.startsWith('-') ? spelled('^', '-', text.slice(1)) : spelled('^', text);
  if (vulgar) return spelled('(', ...text.replace('⁄', ' / ').split(' '), ')');
  const sign = PLAIN_SIGNS.get(text) ?? text;
  if (/^(?:[-+*/^=()[\]{},:~|<]|in)$/.test(sign)) return [{ kind: 'sign', text: sign, ...span }];
  throw new InputError(
    sign === '/*'
      ? 'This comment has no end. Close it with */.'
      : `A polynomial has no ${characterAt(match[0], 0).text}. Write it with numbers, names, + - * / ^ and parentheses.`,
    span,
  );
}

/** Whether a line is the rest of a long formula on the line before. */
function continues(before: readonly Token[], line: readonly Token[], source: string): boolean {
  if (line.some(({ text }) => MARKS.includes(text))) return false;
  if (/^[-+*/^=(]$/.test(before[before.length - 1].text) || /^[+*/)]$/.test(line[0].text))
    return true;
  // A line of its own may start with a minus too, but seldom with a blank beside it.
  const { text, from, to } = line[0];
  const standsApart = /[^\S\n]/.test(source[from - 1] + source[to]);
  return text === '-' && standsApart && before.some((token) => token.text === '=');
}

export function statementsOf(source: string): Token[][] {
  if (source.length > LIMITS.characters) {
    throw new InputError(
      `The text has ${grouped(source.length)} characters, and the limit is ${grouped(LIMITS.characters)}.`,
    );
  }
  const statements: Token[][] = [];
  let line: Token[] = [];
  let mayContinue = false;
  const endLine = (isFinal: boolean): void => {
    const before = statements.at(-1);
    if (line.length > 0) {
      if (mayContinue && before && continues(before, line, source))
        for (const token of line) before.push(token);
      else statements.push(line);
      mayContinue = true;
    }
    if (isFinal) mayContinue = false;
    line = [];
  };
  for (const match of source.matchAll(LEXEME)) {
    if (match.groups?.end) endLine(match[0] === ';');
    else if (!match.groups?.blank) line.push(...tokensOf(match));
  }
  endLine(true);
  return statements;
}
