import { type IntType, wrap } from './types';

/** What a unit can compute, with the sign that pictures give it. */
export const OPERATOR_SIGNS = {
  add: '+',
  sub: '−',
  mul: '×',
  div: '÷',
  rem: '%',
  and: '&',
  or: '|',
  xor: '^',
  shl: '<<',
  shr: '>>',
  lt: '<',
  le: '≤',
  gt: '>',
  ge: '≥',
  eq: '=',
  ne: '≠',
  land: '&&',
  lor: '||',
  neg: '−',
  not: '~',
  lnot: '!',
  select: '?:',
} as const;

export type Operator = keyof typeof OPERATOR_SIGNS;

export function isOperator(kind: string): kind is Operator {
  return Object.hasOwn(OPERATOR_SIGNS, kind);
}

export const ORDERINGS: ReadonlySet<Operator> = new Set(['lt', 'le', 'gt', 'ge']);
export const COMPARISONS: ReadonlySet<Operator> = new Set([...ORDERINGS, 'eq', 'ne']);
/** Operators whose result is 0 or 1. */
export const TESTS: ReadonlySet<Operator> = new Set([...COMPARISONS, 'land', 'lor', 'lnot']);
/** Operators that need different hardware for signed and unsigned operands. */
export const SIGN_DEPENDENT: ReadonlySet<Operator> = new Set([...ORDERINGS, 'div', 'rem', 'shr']);
export const COMMUTATIVE: ReadonlySet<Operator> = new Set<Operator>([
  'add',
  'mul',
  'and',
  'or',
  'xor',
  'eq',
  'ne',
  'land',
  'lor',
]);

const truth = (holds: boolean): bigint => (holds ? 1n : 0n);

function shiftCount(count: bigint, { bits }: IntType): bigint {
  return count < 0n || count > bits ? BigInt(bits) : count;
}

type Meaning = (a: bigint, b: bigint, type: IntType, c: bigint) => bigint;

const MEANINGS: Record<Operator, Meaning> = {
  // The third operand of a fragment is its carry, or its borrow.
  add: (a, b, _type, c) => a + b + c,
  sub: (a, b, _type, c) => a - b - c,
  mul: (a, b) => a * b,
  div: (a, b) => (b === 0n ? -1n : a / b),
  rem: (a, b) => (b === 0n ? a : a % b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b, type) => a << shiftCount(b, type),
  shr: (a, b, type) => a >> shiftCount(b, type),
  lt: (a, b) => truth(a < b),
  le: (a, b) => truth(a <= b),
  gt: (a, b) => truth(a > b),
  ge: (a, b) => truth(a >= b),
  eq: (a, b) => truth(a === b),
  ne: (a, b) => truth(a !== b),
  land: (a, b) => truth(a !== 0n && b !== 0n),
  lor: (a, b) => truth(a !== 0n || b !== 0n),
  neg: (a) => -a,
  not: (a) => ~a,
  lnot: (a) => truth(a === 0n),
  select: (a, b, _type, c) => (a !== 0n ? b : c),
};

/**
 * The meaning of an operator, wrapped to the type of its result. Where C leaves it open we choose
 * results that do not depend on the width of the unit: x / 0 has all bits set, x % 0 is x, and a
 * negative or oversized shift count shifts every bit out.
 */
export function applyOperator(kind: Operator, type: IntType, a: bigint, b = 0n, c = 0n): bigint {
  return wrap(MEANINGS[kind](a, b, type, c), type);
}
