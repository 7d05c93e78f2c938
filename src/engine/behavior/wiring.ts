import { type IntType, wrap } from './types';

/**
 * Conversions between integer types cost only wires, and any chain of them has this form: the low
 * `keep` bits of the source, its top kept bit repeated up to bit `signTo`, and zeros above.
 */
export interface Wiring {
  readonly keep: number;
  readonly signTo: number;
  readonly type: IntType;
  /** Set for a slice: the source's bits below this one are dropped first. */
  readonly from?: number;
}

export function straight(type: IntType): Wiring {
  return { keep: type.bits, signTo: type.bits, type };
}

/** `wiring` followed by C's conversion to `type`. */
export function converted(wiring: Wiring, type: IntType): Wiring {
  const { keep, signTo, type: before } = wiring;
  const extendsSign = before.signed && signTo === before.bits;
  return {
    ...wiring,
    keep: Math.min(keep, type.bits),
    signTo: extendsSign ? type.bits : Math.min(signTo, type.bits),
    type,
  };
}

/** `inner`, and then `outer`, which is no slice, on its result. */
export function composed(inner: Wiring, { keep, signTo, type }: Wiring): Wiring {
  const kept = converted(inner, { bits: keep, signed: true });
  return converted(converted(kept, { bits: signTo, signed: false }), type);
}

/** The bits of `wiring` from `low` up, as `type`. They must begin below its zeros. */
export function sliced({ keep, signTo, from = 0 }: Wiring, low: number, type: IntType): Wiring {
  const dropped = Math.min(low, keep - 1);
  return {
    keep: Math.min(keep - dropped, type.bits),
    signTo: Math.min(signTo - low, type.bits),
    type,
    from: from + dropped,
  };
}

/** Wires that lie side by side, from bit 0 up, and then `outer`: those of them that it reads. */
export function composedAll<Wires extends { readonly wiring: Wiring }>(
  row: readonly Wires[],
  { keep, signTo, type }: Wiring,
): Wires[] {
  const [first, ...rest] = row;
  const { bits } = first.wiring.type;
  if (keep <= bits || rest.length === 0)
    return [{ ...first, wiring: composed(first.wiring, { keep, signTo, type }) }];
  const above = { ...type, bits: type.bits - bits };
  return [first, ...composedAll(rest, { keep: keep - bits, signTo: signTo - bits, type: above })];
}

export function applyWiring({ keep, signTo, type, from }: Wiring, whole: bigint): bigint {
  const source = from ? whole >> BigInt(from) : whole;
  if (keep === type.bits) return wrap(source, type);
  const extended = BigInt.asIntN(keep, source);
  return signTo === type.bits ? wrap(extended, type) : BigInt.asUintN(signTo, extended);
}
