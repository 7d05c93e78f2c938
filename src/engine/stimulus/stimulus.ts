/**
 * The inputs of consecutive runs: one row for each run, and in it one value for each input of the
 * design, in the order of its ports and within the range of the port's type.
 */
export type Stimulus = readonly (readonly bigint[])[];

/** The number of bits in which two bit patterns differ. Both must be without sign. */
export function hamming(a: bigint, b: bigint): number {
  let count = 0;
  for (let rest = a ^ b; rest > 0n; rest >>= 32n) {
    for (let word = Number(rest & 0xffffffffn); word !== 0; word &= word - 1) count++;
  }
  return count;
}
