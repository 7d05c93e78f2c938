/** The number nearest to 0 with the same low bits; of two, the positive one. */
export function residue(value: bigint, bits: number): bigint {
  return -BigInt.asIntN(bits, -value);
}
