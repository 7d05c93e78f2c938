/**
 * Interval arithmetic on integers of any size (Moore, 1966), with C's division, shifts, bitwise
 * operators and wrap-around. An interval holds every value that its term takes, and perhaps more.
 * On single points it is exact.
 */
import { bitLength, hull, type Range, unwrapped } from '../behavior/ranges';
import { wrap } from '../behavior/types';
import { abs } from '../algebra/fraction';
import type { Term } from '../rtl/proof/terms';
import { negated, type Truth, within } from './box';

export const RELATIONS = ['lt', 'le', 'gt', 'ge', 'eq', 'ne'] as const;
export type Relation = (typeof RELATIONS)[number];

const AS_BIT: Record<Truth, Range> = { true: [1n, 1n], false: [0n, 0n], unknown: [0n, 1n] };

/** The truth of `value relation 0`, for the values of an interval. */
export function signTest(relation: Relation, range: Range): Truth {
  const [least, most] = range;
  switch (relation) {
    case 'lt':
      return most < 0n ? 'true' : least >= 0n ? 'false' : 'unknown';
    case 'gt':
      return least > 0n ? 'true' : most <= 0n ? 'false' : 'unknown';
    case 'eq':
      return least > 0n || most < 0n ? 'false' : least === most ? 'true' : 'unknown';
    default:
      return negated(signTest(relation === 'ge' ? 'lt' : relation === 'le' ? 'gt' : 'eq', range));
  }
}

function difference(a: Range, b: Range): Range {
  return [a[0] - b[1], a[1] - b[0]];
}

/** For a function that only rises or only falls in each operand, whatever the other is. */
function corners(a: Range, b: Range, combine: (x: bigint, y: bigint) => bigint): Range {
  return hull([combine(a[0], b[0]), combine(a[0], b[1]), combine(a[1], b[0]), combine(a[1], b[1])]);
}

function product(a: Range, b: Range): Range {
  if (a[0] >= 0n) return [(b[0] < 0n ? a[1] : a[0]) * b[0], (b[1] < 0n ? a[0] : a[1]) * b[1]];
  if (a[1] <= 0n) return [(b[1] < 0n ? a[1] : a[0]) * b[1], (b[0] < 0n ? a[0] : a[1]) * b[0]];
  return corners(a, b, (x, y) => x * y);
}

function square(a: Range): Range {
  const [nearest, farthest] = [within(0n, a), -a[0] > a[1] ? a[0] : a[1]];
  return [nearest * nearest, farthest * farthest];
}

/** The divisor is taken in three parts: below 0, at 0 and above 0. */
function quotient(a: Range, [least, most]: Range): Range {
  const over = (divisor: Range): Range => corners(a, divisor, (x, y) => x / y);
  return hull([
    ...(least < 0n ? over([least, most < 0n ? most : -1n]) : []),
    ...(least <= 0n && most >= 0n ? [-1n] : []),
    ...(most > 0n ? over([least > 0n ? least : 1n, most]) : []),
  ]);
}

function remainder(a: Range, b: Range): Range {
  const towardZero = hull([...a, 0n]);
  if (within(0n, b) === 0n) return b[0] === b[1] ? a : towardZero;
  const limit = hull([abs(b[0]), abs(b[1])])[1] - 1n;
  const q = quotient(a, b);
  const [least, most] = q[0] === q[1] ? difference(a, product(q, b)) : towardZero;
  return [within(least, [-limit, limit]), within(most, [-limit, limit])];
}

/** A negative or oversized count shifts all `bits` out. */
function shiftCounts([least, most]: Range, bits: bigint): Range {
  if (least < 0n) return [most < 0n ? bits : 0n, bits];
  return [least < bits ? least : bits, most < bits ? most : bits];
}

/** The values of an interval share their high bits, and the result's follow from those. */
function bitwise(kind: 'and' | 'or' | 'xor', a: Range, b: Range): Range | undefined {
  if ([a, b].some(([least, most]) => least < 0n && most >= 0n)) return undefined;
  const [p, q] = [a, b].map(([least, most]) => (1n << BigInt(bitLength(least ^ most))) - 1n);
  if (kind === 'and') return [a[0] & ~p & (b[0] & ~q), (a[0] | p) & (b[0] | q)];
  if (kind === 'or') return [(a[0] & ~p) | (b[0] & ~q), a[0] | p | b[0] | q];
  return [(a[0] ^ b[0]) & ~(p | q), (a[0] ^ b[0]) | p | q];
}

function beforeWrapping(term: Term, a: Range, b: Range, c: Range): Range {
  const { kind, type, operands } = term;
  switch (kind) {
    case 'add':
      return [a[0] + b[0], a[1] + b[1]];
    case 'sub':
      return difference(a, b);
    case 'mul':
      return operands[0] === operands[1] ? square(a) : product(a, b);
    case 'div':
      return quotient(a, b);
    case 'rem':
      return remainder(a, b);
    case 'shl':
    case 'shr': {
      const counts = shiftCounts(b, BigInt(type.bits));
      if (kind === 'shr') return corners(a, counts, (x, y) => x >> y);
      return counts[0] < type.bits ? corners(a, counts, (x, y) => x << y) : AS_BIT.false;
    }
    case 'and':
    case 'or':
    case 'xor':
      return bitwise(kind, a, b) ?? unwrapped(term, [a, b]) ?? term.range;
    case 'select':
      return a[0] === a[1] ? (a[0] === 0n ? c : b) : hull([...b, ...c]);
    case 'convert':
      return a;
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge':
    case 'eq':
    case 'ne':
      return AS_BIT[signTest(kind, difference(a, b))];
    default:
      return unwrapped(term, [a]) ?? term.range;
  }
}

/** An interval for an operation's result, from those of its operands. */
export function enclose(term: Term, a: Range, b: Range, c: Range): Range {
  const exact = beforeWrapping(term, a, b, c);
  if (!term.wraps) return exact;
  // An interval that lies within one turn of the word moves as a whole.
  const [least, most] = [wrap(exact[0], term.type), wrap(exact[1], term.type)];
  return most - least === exact[1] - exact[0] ? [least, most] : term.range;
}
