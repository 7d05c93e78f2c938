import { bitLength } from '../behavior/ranges';
import type { IntType } from '../behavior/types';
import type { Wiring } from '../behavior/wiring';
import type { UnitFunction } from './datapath';

export interface Signal {
  readonly name: string;
  readonly bits: number;
}

export function literal(value: bigint | number, bits: number): string {
  const pattern = BigInt.asUintN(bits, BigInt(value));
  const negative = BigInt.asIntN(bits, pattern);
  return bits > 7 && negative < 0n && bitLength(-negative) < bits - 3
    ? `-${bits}'d${-negative}`
    : `${bits}'d${pattern}`;
}

/** The bits that number `count` choices. */
export function selectBits(count: number): number {
  return Math.max(1, bitLength(BigInt(count - 1)));
}

/** What follows `wire`, `reg`, `input` or `output` in a declaration. */
export function declared(
  name: string,
  { bits, signed }: Partial<IntType> & { bits: number },
): string {
  return `${signed ? 'signed ' : ''}${bits > 1 ? `[${bits - 1}:0] ` : ''}${name}`;
}

function someBits({ name, bits }: Signal, from: number, count: number): string {
  return count === bits ? name : `${name}[${count > 1 ? `${from + count - 1}:` : ''}${from}]`;
}

/** Spells out every bit, so that Verilog's own rules of width and sign never come into play. */
export function wired(signal: Signal, { keep, signTo, type, from = 0 }: Wiring): string {
  const sign = signal.bits === 1 ? signal.name : `${signal.name}[${from + keep - 1}]`;
  const parts = [
    ...(type.bits > signTo ? [literal(0, type.bits - signTo)] : []),
    ...(signTo > keep ? [`{${signTo - keep}{${sign}}}`] : []),
    someBits(signal, from, keep),
  ];
  return parts.length === 1 ? parts[0] : `{${parts.join(', ')}}`;
}

const INFIX: Readonly<Record<string, string>> = {
  add: '+',
  sub: '-',
  mul: '*',
  and: '&',
  or: '|',
  xor: '^',
  shl: '<<',
  div: '/',
  rem: '%',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
  eq: '==',
  ne: '!=',
};

/** One function of a unit whose operands and result all have `bits` bits. */
export function computed(
  { kind, signed, carries }: UnitFunction,
  [a, b, c]: readonly string[],
  bits: number,
): string {
  const read = (operand: string): string => (signed ? `$signed(${operand})` : operand);
  const widened = (bit: string): string => (bits > 1 ? `{${literal(0, bits - 1)}, ${bit}}` : bit);
  const infix = `${read(a)} ${INFIX[kind]} ${read(b)}`;
  if (carries) return `${infix} ${INFIX[kind]} ${c}`;
  switch (kind) {
    case 'neg':
      return `-${a}`;
    case 'not':
      return `~${a}`;
    case 'lnot':
      return widened(`~|${a}`);
    case 'land':
    case 'lor':
      return widened(`(|${a}) ${kind === 'land' ? '&' : '|'} (|${b})`);
    case 'select':
      return `(|${a}) ? ${b} : ${c}`;
    case 'shr':
      return signed ? `$unsigned($signed(${a}) >>> ${b})` : `${a} >> ${b}`;
    case 'div':
    case 'rem':
      return `(|${b}) ? ${signed ? `$unsigned(${infix})` : infix} : ${kind === 'div' ? `{${bits}{1'b1}}` : a}`;
    default:
      return /^(lt|le|gt|ge|eq|ne)$/.test(kind) ? widened(infix) : infix;
  }
}
