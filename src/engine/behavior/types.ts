export interface IntType {
  readonly bits: number;
  readonly signed: boolean;
}

export const BIT: IntType = { bits: 1, signed: false };

/** The value of `type` that has the same low bits as `value`. */
export function wrap(value: bigint, { bits, signed }: IntType): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function rangeOf({ bits, signed }: IntType): [least: bigint, most: bigint] {
  const size = 1n << BigInt(bits);
  return signed ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}

export function describeType({ bits, signed }: IntType): string {
  return `${bits}-bit ${signed ? 'signed' : 'unsigned'}`;
}
