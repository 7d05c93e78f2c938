/**
 * Cuts an addition, a subtraction or a multiplication into narrower operations that give the same
 * result in all its bits, for operands with or without a sign. Exact.
 */
import type { Operand, Operation } from '../../behavior/graph';
import { typeFor } from '../../behavior/ranges';
import type { IntType } from '../../behavior/types';
import { filled } from '../../core/arrays';
import { widthOf } from '../../rtl/operand-bits';
import { addWords, multiplyWords, type Word } from './planes';

/** Some bits of an operand of the whole operation, or of the result of an earlier fragment. */
export interface Slice extends IntType {
  readonly of: 'operand' | 'fragment';
  readonly index: number;
  readonly from: number;
}

export interface Fragment {
  /** A `digit` of a sum; a `term` of a product, and the `sum` of its terms so far. */
  readonly role: 'whole' | 'digit' | 'term' | 'sum';
  readonly kind: string;
  /** Each is extended to `bits`. A third operand of a digit is its carry or borrow. */
  readonly operands: readonly Slice[];
  /** The bit of the whole result that its bit 0 stands for. */
  readonly low: number;
  /** The unit that it needs. A digit that has more `bits` gives its carry in the top one. */
  readonly width: number;
  readonly bits: number;
}

export interface Fragmented {
  readonly fragments: readonly Fragment[];
  /** Side by side, from bit 0 up, these are the result. The last is extended to fill it. */
  readonly result: readonly Slice[];
}

/** Where to cut, in rising order. A multiplication takes one cut, for both its operands. */
export type Cuts = readonly number[];

export function isSum({ kind }: Pick<Operation, 'kind'>): boolean {
  return kind === 'add' || kind === 'sub';
}

/** A pin asks for one step or one unit, so what is pinned stays whole. */
export function isCuttable(operation: Operation): boolean {
  const { kind, pins } = operation;
  return (isSum(operation) || kind === 'mul') && !pins?.step && !pins?.unit;
}

const slice = (of: Slice['of'], index: number, from: number, to: number, signed = false): Slice => {
  return { of, index, from, bits: to - from, signed };
};

function cutSum({ kind, type }: Operation, cuts: Cuts): Fragmented {
  const edges = [0, ...cuts, type.bits];
  const fragments = edges.slice(1).map((high, at): Fragment => {
    const [low, width] = [edges[at], high - edges[at]];
    const operands = [slice('operand', 0, low, high), slice('operand', 1, low, high)];
    const below = low - (edges[at - 1] ?? 0);
    if (at > 0) operands.push(slice('fragment', at - 1, below, below + 1));
    return { role: 'digit', kind, operands, low, width, bits: width + Number(high < type.bits) };
  });
  return { fragments, result: fragments.map(({ width }, at) => slice('fragment', at, 0, width)) };
}

/** The low bits of a factor that the others only extend. */
export function significantBits({ source, wiring }: Operand, bits: number): IntType {
  if (source.kind === 'constant') {
    const value = BigInt.asIntN(bits, source.value);
    return typeFor([value, value]);
  }
  const { keep, signTo, type } = wiring;
  const extendsSign = signTo >= bits || (signTo === type.bits && type.signed);
  return extendsSign && keep < bits
    ? { bits: keep, signed: true }
    : { bits: Math.min(signTo, bits), signed: false };
}

/**
 * (aH·2^k + aL)(bH·2^k + bL) = aL·bL + (aL·bH + aH·bL)·2^k + aH·bH·2^2k. Only a high half has a
 * sign. Whatever lies above the bits of the result is left out, which is how C wraps.
 */
function termsOf({ operands, type }: Operation, cut: number): Fragment[] {
  const [ofA, ofB] = operands.map((operand, port) => {
    const { bits, signed } = significantBits(operand, type.bits);
    return bits <= cut
      ? [slice('operand', port, 0, bits, signed)]
      : [slice('operand', port, 0, cut), slice('operand', port, cut, bits, signed)];
  });
  return ofA.flatMap((a) =>
    ofB.flatMap((b): Fragment | [] => {
      const low = a.from + b.from;
      const bits = Math.min(type.bits - low, a.bits + b.bits);
      const factors = [a, b].map((factor) => ({ ...factor, bits: Math.min(factor.bits, bits) }));
      return bits > 0
        ? { role: 'term', kind: 'mul', operands: factors, low, width: bits, bits }
        : [];
    }),
  );
}

/** Adds up the terms from the lowest. The bits of the sum below the next term are final. */
function cutProduct(operation: Operation, cut: number): Fragmented {
  const terms = termsOf(operation, cut);
  const fragments = [...terms];
  const values = terms.map(({ bits, operands }, at) => {
    const signed = operands.some((factor) => factor.signed);
    return slice('fragment', at, 0, bits, signed);
  });
  const result: Slice[] = [];
  let [total] = values;
  for (let at = 1; at < terms.length; at++) {
    const { low } = terms[at];
    const settled = low - terms[at - 1].low;
    if (settled > 0) result.push(slice('fragment', total.index, 0, settled));
    const operands = [{ ...total, from: settled, bits: total.bits - settled }, values[at]];
    const signed = operands.some((each) => each.signed);
    const widest = Math.max(...operands.map((each) => each.bits + Number(signed && !each.signed)));
    const bits = Math.min(operation.type.bits - low, widest + 1);
    fragments.push({ role: 'sum', kind: 'add', operands, low, width: bits, bits });
    total = slice('fragment', fragments.length - 1, 0, bits, signed);
  }
  return { fragments, result: [...result, total] };
}

export function fragment(operation: Operation, cuts: Cuts): Fragmented {
  if (cuts.length > 0)
    return isSum(operation) ? cutSum(operation, cuts) : cutProduct(operation, cuts[0]);
  const bits = widthOf(operation);
  const operands = operation.operands.map((_, port) => slice('operand', port, 0, bits));
  return {
    fragments: [{ role: 'whole', kind: operation.kind, operands, low: 0, width: bits, bits }],
    result: [slice('fragment', 0, 0, operation.type.bits)],
  };
}

/** What each fragment puts on the inputs of its unit, when the operation sees `operands`. */
export function portsOf(fragments: readonly Fragment[], operands: readonly Word[]): Word[][] {
  const results: Word[] = [];
  return fragments.map(({ role, kind, operands: slices, bits }) => {
    const ports = slices.map(({ of, index, from, bits: own, signed }) => {
      const planes = (of === 'operand' ? operands : results)[index].slice(from, from + own);
      const above = signed ? planes[own - 1] : new Int32Array(planes[0].length);
      return [...planes, ...filled(Math.max(0, bits - own), above)].slice(0, bits);
    });
    const [a, b] = ports;
    if (role === 'term') results.push(multiplyWords(a, b));
    else if (role !== 'whole') results.push(addWords(a, b, kind === 'sub', ports.at(2)?.[0]));
    return ports;
  });
}
