import { InputError } from '../../core/diagnostics';
import { type IntType, rangeOf, wrap } from '../types';
import type { Token } from './lexer';

export interface CType extends IntType {
  /** `bool` converts by comparing with zero, and `_BitInt` is never promoted. */
  readonly family?: 'bool' | 'bitint';
}

export const BOOL: CType = { bits: 1, signed: false, family: 'bool' };
export const MOST_BITS = 256;

/** The integer promotions, on a machine whose `int` is `word`. */
export function promoted(type: CType, word: CType): CType {
  return type.family !== 'bitint' && type.bits < word.bits ? word : type;
}

/** The usual arithmetic conversions. */
export function commonType(left: CType, right: CType, word: CType): CType {
  const [a, b] = [promoted(left, word), promoted(right, word)];
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return { bits: a.bits, signed: a.signed && b.signed, family: a.family && b.family };
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', 0: '\0' };
const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/i;

export interface Literal {
  readonly value: bigint;
  readonly type: CType;
  /** The number lost bits on its way into the word. */
  readonly wrapped?: boolean;
}

function characterLiteral({ text }: Token, word: CType): Literal {
  const character = text[1] === '\\' ? (ESCAPES[text[2]] ?? text[2]) : text[1];
  return { value: wrap(BigInt(character.charCodeAt(0)), word), type: word };
}

/** A number's value and type. With `wraps`, a number without a suffix is always a word. */
export function readLiteral(token: Token, word: CType, wraps: boolean): Literal {
  if (!/^[\d.]/.test(token.text)) return characterLiteral(token, word);
  const [, digits, suffix] = INTEGER.exec(token.text.replaceAll("'", '')) ?? [];
  if (digits === undefined) {
    const advice = /^\d*\.|^\d+e/i.test(token.text)
      ? 'Floating point is not supported. Scale to an integer: 0.75 * x is (3 * x) >> 2.'
      : 'Write a whole number such as 42 or 0x2a, and a product as 3 * x.';
    throw new InputError(`${token.text.slice(0, 40)} is not an integer. ${advice}`, token);
  }
  const tooLarge = (): InputError =>
    new InputError('This number needs more than 64 bits. Build it with casts and shifts.', token);
  if (digits.length > 80) throw tooLarge();
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  const decimal = !digits.startsWith('0');
  if (wraps && !suffix) {
    const most = 1n << BigInt(word.bits - 1);
    const wrapped = decimal ? value > most : value >= 2n * most;
    return { value: wrap(value, word), type: word, wrapped };
  }
  const signs = /u/i.test(suffix) ? [false] : decimal ? [true] : [true, false];
  const type = (/l/i.test(suffix) ? [64] : [word.bits, 64])
    .flatMap((bits) => signs.map((signed) => ({ bits, signed })))
    .concat({ bits: 64, signed: false })
    .find((candidate) => value <= rangeOf(candidate)[1]);
  if (!type) throw tooLarge();
  return { value, type };
}
