import { type IntType, wrap } from './types';

/**
 * Conversions between integer types cost only wires, and any chain of them has this form: the low
 * `keep` bits of the source, its top kept bit repeated up to bit `signTo`, and zeros above.
 */
export interface Wiring {
  readonly keep: number;
  readonly signTo: number;
  readonly type: IntType;
}

export function straight(type: IntType): Wiring {
  return { keep: type.bits, signTo: type.bits, type };
}

/** `wiring` followed by C's conversion to `type`. */
export function converted({ keep, signTo, type: from }: Wiring, type: IntType): Wiring {
  const extendsSign = from.signed && signTo === from.bits;
  return {
    keep: Math.min(keep, type.bits),
    signTo: extendsSign ? type.bits : Math.min(signTo, type.bits),
    type,
  };
}

/** `inner`, and then `outer` on its result. */
export function composed(inner: Wiring, { keep, signTo, type }: Wiring): Wiring {
  const kept = converted(inner, { bits: keep, signed: true });
  return converted(converted(kept, { bits: signTo, signed: false }), type);
}

export function applyWiring({ keep, signTo, type }: Wiring, source: bigint): bigint {
  if (keep === type.bits) return wrap(source, type);
  const extended = BigInt.asIntN(keep, source);
  return signTo === type.bits ? wrap(extended, type) : BigInt.asUintN(signTo, extended);
}
