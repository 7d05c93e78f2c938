import { InputError, type Span } from '../../core/diagnostics';
import { BOOL, type CType, MOST_BITS } from './c-types';
import type { Cursor } from './cursor';
import type { Token } from './lexer';
import type { Specifiers } from './syntax';

const QUALIFIERS = new Set(['static', 'const', 'inline', 'volatile', 'register', 'auto']);
const SIZES = new Set(['void', 'bool', '_Bool', 'char', 'short', 'int', 'long', '_BitInt']);
const SIGNS = new Set(['signed', 'unsigned']);
const SIZED_NAME = /^(u?)int(\d+)_t$/;
const PLAIN_BITS = new Map(Object.entries({ char: 8, short: 16, long: 64, 'long long': 64 }));

function checkedBits(bits: number, span: Span): number {
  if (Number.isInteger(bits) && bits >= 1 && bits <= MOST_BITS) return bits;
  throw new InputError(`A width must be a number from 1 to ${MOST_BITS}.`, span);
}

function namedType(cursor: Cursor, token: Token): CType | undefined {
  const sized = SIZED_NAME.exec(token.text);
  if (sized) return { bits: checkedBits(Number(sized[2]), token), signed: !sized[1] };
  return token.text === 'size_t' ? { bits: 64, signed: false } : cursor.typedefs.get(token.text);
}

export function startsType(cursor: Cursor, ahead = 0): boolean {
  const token = cursor.peek(ahead);
  const { kind, text } = token;
  if (kind !== 'name') return false;
  return QUALIFIERS.has(text) || SIZES.has(text) || SIGNS.has(text) || !!namedType(cursor, token);
}

/** Reads the words before a declared name, such as `static const unsigned short`. */
export function parseSpecifiers(cursor: Cursor): Specifiers {
  const first = cursor.peek();
  const qualifiers = new Set<string>();
  const sizes: string[] = [];
  const signs: string[] = [];
  let named: CType | undefined;
  let exactBits = 0;
  while (startsType(cursor)) {
    const { text } = cursor.peek();
    const isName = !QUALIFIERS.has(text) && !SIGNS.has(text) && !SIZES.has(text);
    if (isName && (named || sizes.length + signs.length > 0)) break;
    const token = cursor.next();
    if (isName) named = namedType(cursor, token);
    else if (QUALIFIERS.has(text)) qualifiers.add(text);
    else (SIGNS.has(text) ? signs : sizes).push(text);
    if (text === '_BitInt') {
      cursor.expect('(', 'and a width after _BitInt');
      exactBits = checkedBits(Number(cursor.peek().text), cursor.next());
      cursor.expect(')', 'after the width');
    }
  }
  if (!named && sizes.length + signs.length === 0) throw cursor.unexpected('a type, such as int');

  const size = sizes.filter((word) => word !== 'int').join(' ');
  const signed = signs[0] !== 'unsigned';
  const plainBits = size === '' ? cursor.word.bits : PLAIN_BITS.get(size);
  let type: CType | 'void' | undefined;
  if (named) type = sizes.length + signs.length === 0 ? named : undefined;
  else if (plainBits) type = { bits: plainBits, signed };
  else if (size === '_BitInt') type = { bits: exactBits, signed, family: 'bitint' };
  else if (size === 'void') type = 'void';
  else if (size === 'bool' || size === '_Bool') type = BOOL;
  if (!type || signs.length > 1) {
    throw new InputError('These words make no type. Keep one size.', cursor.since(first));
  }
  return { type, isStatic: qualifiers.has('static'), isConst: qualifiers.has('const') };
}
