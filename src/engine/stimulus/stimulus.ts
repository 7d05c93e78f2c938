import { filled, indices } from '../core/arrays';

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

/** The bits of an input, counted from the lowest, in which a run differs from the one before. */
export function flipsOf(stimulus: Stimulus, run: number, input: number, bits: number): number[] {
  if (run === 0) return [];
  const digits = BigInt.asUintN(bits, stimulus[run][input] ^ stimulus[run - 1][input]).toString(2);
  return indices(digits.length).filter((bit) => digits[digits.length - 1 - bit] === '1');
}

/** How often each bit of an input toggles. */
export function togglesByBit(stimulus: Stimulus, input: number, bits: number): number[] {
  const toggles = filled(bits, 0);
  for (const run of stimulus.keys())
    for (const bit of flipsOf(stimulus, run, input, bits)) toggles[bit]++;
  return toggles;
}

/** The least and the greatest value of an input. There must be a run. */
export function extentOf(stimulus: Stimulus, input: number): [least: bigint, most: bigint] {
  let [least, most] = [stimulus[0][input], stimulus[0][input]];
  for (const { [input]: value } of stimulus) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}
