import { InputError, type Span } from '../../core/diagnostics';

export interface Token extends Span {
  /** A `directive` is the `#` that opens a line, and `newline` closes that line. */
  readonly kind: 'name' | 'number' | 'sign' | 'text' | 'directive' | 'newline' | 'pragma' | 'end';
  readonly text: string;
  /** Set on the tokens that a macro stands for; their span is the macro's name. */
  readonly expanded?: boolean;
  /** The words after `#pragma`. */
  readonly words?: readonly Token[];
}

/** Signs as slides and word processors set them. */
const TYPOGRAPHIC = new Map([
  ...Array.from('×·⋅∙∗', (sign) => [sign, '*'] as const),
  ...Array.from('−–—‐‑', (sign) => [sign, '-'] as const),
  ...Object.entries({ '÷': '/', '∕': '/', '≤': '<=', '≥': '>=', '≠': '!=', '←': '=', '¬': '!' }),
]);

const BLANK = /(?:[^\S\n]|[\u200b-\u200f\u2060\u00ad]|\\\n)+|\/\/.*/y;
const NAME = /[\p{L}_][\p{L}\p{M}\p{Nd}_]*/uy;
const NUMBER = /\.?\d(?:[\w.]|'\w)*|['‘’](?:\\.|[^'‘’\\\n])['‘’]/y;
const STRING = /["“”][^"“”\n]*["“”]/y;
const SIGN = /<<=|>>=|\+\+|--|->|<<|>>|&&|\|\||[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,.(){}[\]]/y;
const INCLUDE = /#[^\S\n]*include\b.*/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function strayCharacter(text: string, from: number): InputError {
  const character = String.fromCodePoint(text.codePointAt(from) ?? 0);
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const advice = /[²³]/.test(character)
    ? 'Write the power as a product, such as x * x.'
    : 'Remove it, or put it in a comment.';
  const shown = /\p{C}/u.test(character) ? code : `"${character}" (${code})`;
  return new InputError(`C has no use for the character ${shown}. ${advice}`, {
    from,
    to: from + character.length,
  });
}

/** Characters that C lacks but a dialect takes, each with the sign or word that it stands for. */
export type Dialect = ReadonlyMap<string, string>;

/** The exponent that a dialect's sign, such as ², stands for. */
export function exponentOf({ text }: Token): number | undefined {
  return /^[²³⁴-⁹]$/.test(text) ? Number(text.normalize('NFKC')) : undefined;
}

function readToken(text: string, from: number, dialect?: Dialect): Token {
  const token = (kind: Token['kind'], raw: string, spelling = raw): Token => {
    return { kind, text: spelling, from, to: from + raw.length };
  };
  let raw = matchAt(NAME, text, from);
  if (raw) return token('name', raw, raw.normalize());
  if ((raw = matchAt(NUMBER, text, from))) return token('number', raw);
  if ((raw = matchAt(SIGN, text, from))) return token('sign', raw);
  if ((raw = matchAt(STRING, text, from))) return token('text', raw);
  const meant = dialect?.get(text[from]);
  if (meant) return token('sign', text[from], meant);
  const plain = TYPOGRAPHIC.get(text[from]) ?? text[from].normalize('NFKC');
  if (matchAt(SIGN, plain, 0) !== plain) throw strayCharacter(text, from);
  // "−=" and "×=" are one sign.
  const compound = matchAt(SIGN, plain + (text[from + 1] ?? ''), 0) ?? plain;
  return token('sign', text.slice(from, from + 1 + compound.length - plain.length), compound);
}

/** Splits C into tokens, dropping comments and `#include` lines. */
export function* tokenize(text: string, dialect?: Dialect): Generator<Token> {
  let at = 0;
  let lineIsEmpty = true;
  let inDirective = false;
  while (at < text.length) {
    const skipped = matchAt(BLANK, text, at) ?? (lineIsEmpty && matchAt(INCLUDE, text, at));
    if (skipped) {
      at += skipped.length;
    } else if (text.startsWith('/*', at)) {
      const close = text.indexOf('*/', at + 2);
      if (close < 0) {
        throw new InputError('This comment never ends. Close it with */.', {
          from: at,
          to: at + 2,
        });
      }
      at = close + 2;
    } else if (text[at] === '\n') {
      if (inDirective) yield { kind: 'newline', text: '\n', from: at, to: at };
      inDirective = false;
      lineIsEmpty = true;
      at++;
    } else {
      const opens: boolean = lineIsEmpty && text[at] === '#';
      const token: Token = opens
        ? { kind: 'directive', text: '#', from: at, to: at + 1 }
        : readToken(text, at, dialect);
      inDirective ||= opens;
      lineIsEmpty = false;
      at = token.to;
      yield token;
    }
  }
  if (inDirective) yield { kind: 'newline', text: '\n', from: at, to: at };
}
