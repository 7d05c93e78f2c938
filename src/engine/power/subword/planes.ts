/**
 * Signals over time as bit planes: one row of samples for each bit, 32 samples to a machine word.
 * A slice of a signal is then a slice of its planes, and sums and products take all samples at once.
 */
import { indices } from '../../core/arrays';
import { onesIn } from '../../core/bit-graph';

/** One bit of a signal in every sample. The places past the last sample hold zeros. */
export type Plane = Int32Array;

/** The planes of a signal, from bit 0 up. The bits above them are zero. */
export type Word = readonly Plane[];

export function blankPlane(samples: number): Plane {
  return new Int32Array((samples + 31) >> 5);
}

export function wordOf(values: readonly bigint[], bits: number): Word {
  const word = indices(bits).map(() => blankPlane(values.length));
  values.forEach((value, sample) => {
    for (let low = 0; low < bits; low += 32) {
      let rest = Number(BigInt.asUintN(Math.min(32, bits - low), value >> BigInt(low))) | 0;
      for (; rest !== 0; rest &= rest - 1)
        word[low + 31 - Math.clz32(rest & -rest)][sample >> 5] |= 1 << sample;
    }
  });
  return word;
}

/** a + b + carry, or a − b − borrow, in the bits of `a`. */
export function addWords(a: Word, b: Word, subtracts: boolean, carryIn?: Plane): Word {
  const carry = carryIn?.slice() ?? new Int32Array(a[0].length);
  return a.map((plane, bit) =>
    plane.map((x, at) => {
      const [y, c] = [b[bit][at], carry[at]];
      carry[at] = ((subtracts ? ~x : x) & (y | c)) | (y & c);
      return x ^ y ^ c;
    }),
  );
}

/** The low bits of a × b, as many as `a` has. */
export function multiplyWords(a: Word, b: Word): Word {
  const zero = new Int32Array(a[0].length);
  return b.reduce<Word>(
    (product, factor, shift) => {
      const row = a.map((_, bit) =>
        bit < shift ? zero : a[bit - shift].map((x, at) => x & factor[at]),
      );
      return addWords(product, row, false);
    },
    a.map(() => zero),
  );
}

/**
 * The bits that flip when `after` follows `before` on one wire, over all samples. With a `lag` of
 * 1, each sample of `before` is followed by the next one of `after`.
 */
export function flipsBetween(before: Word, after: Word, samples: number, lag: 0 | 1): number {
  const zero = blankPlane(samples);
  let flips = 0;
  for (let bit = 0; bit < before.length || bit < after.length; bit++) {
    const x = bit < before.length ? before[bit] : zero;
    const y = bit < after.length ? after[bit] : zero;
    for (let at = 0; at < x.length; at++) {
      const carried = at + 1 < y.length ? y[at + 1] << 31 : 0;
      flips += onesIn(x[at] ^ (lag ? (y[at] >>> 1) | carried : y[at]));
    }
    // The last sample has no next one.
    if (lag && samples > 0) flips -= (x[(samples - 1) >> 5] >>> (samples - 1)) & 1;
  }
  return flips;
}
