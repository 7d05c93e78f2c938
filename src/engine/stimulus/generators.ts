/**
 * Seeded stimuli. The shape of an input (its period, its levels) depends only on its position, and
 * the seed draws the rest, so two seeds give two samples of one kind of signal.
 */
import type { Port } from '../behavior/graph';
import { type IntType, rangeOf, wrap } from '../behavior/types';
import { clamp, indices, sum } from '../core/arrays';
import { mix, Random } from '../core/random';
import type { Stimulus } from './stimulus';

export const GENERATORS = ['uniform', 'small', 'sine', 'correlated', 'phases'] as const;
export type Generator = (typeof GENERATORS)[number];

export interface GeneratorOptions {
  readonly runs: number;
  readonly seed: number;
  /** Of correlated noise: the correlation of one sample with the next. */
  readonly correlation?: number;
  /** Of the sine and of correlated noise: the peak, as a share of the input's full scale. */
  readonly amplitude?: number;
}

const PHASES = 4;
/** A real sample has this many bits; any below them are noise. */
const SAMPLE_BITS = 24;

interface Channel extends Required<GeneratorOptions> {
  readonly type: IntType;
  readonly shape: Random;
  readonly noise: Random;
}

/** From −1…1 to the range of the type. Without a sign, 0 is the middle of the range. */
function quantized(sample: number, { type, noise }: Channel): bigint {
  const bits = Math.min(type.bits, SAMPLE_BITS);
  const level = clamp(Math.floor(((sample + 1) / 2) * 2 ** bits), 0, 2 ** bits - 1);
  const finer = type.bits - bits;
  return rangeOf(type)[0] + (BigInt(level) << BigInt(finer)) + noise.bits(finer);
}

/** Close to the standard normal, with arithmetic that is the same on every machine. */
function normal(random: Random): number {
  return sum(indices(12).map(() => random.fraction())) - 6;
}

/** Each gives the function from the number of a run to its value, to be called in order. */
const SIGNALS: Record<Generator, (channel: Channel) => (run: number) => bigint> = {
  uniform({ type, noise }) {
    return () => noise.bits(type.bits);
  },
  small({ type, noise }) {
    const most = 2 ** clamp(Math.ceil(type.bits / 4), 2, 8) - 1;
    return () => BigInt(1 + noise.below(most));
  },
  sine(channel) {
    const period = 24 + 72 * channel.shape.fraction();
    const offset = channel.noise.fraction();
    return (run) =>
      quantized(channel.amplitude * Math.sin(2 * Math.PI * (run / period + offset)), channel);
  },
  /** A first-order autoregressive process, whose peak is three standard deviations. */
  correlated(channel) {
    const { correlation, amplitude, noise } = channel;
    let level = normal(noise);
    return () => {
      level = correlation * level + Math.sqrt(1 - correlation * correlation) * normal(noise);
      return quantized((amplitude * level) / 3, channel);
    };
  },
  /** In each phase the upper bits stand still, and some of the lower ones are noise. */
  phases({ type, shape, noise, runs }) {
    const phases = indices(PHASES).map(() => {
      const noisy = Math.ceil((type.bits * (1 + shape.below(4))) / 8);
      const upper = shape.pick([0n, 0n, -1n, shape.bits(type.bits)]);
      return { noisy, still: upper << BigInt(noisy) };
    });
    return (run) => {
      const { noisy, still } = phases[Math.floor((run * PHASES) / runs)];
      return still | noise.bits(noisy);
    };
  },
};

export function generateStimulus(
  inputs: readonly Port[],
  generator: Generator,
  { runs, seed, correlation = 0.95, amplitude = 0.25 }: GeneratorOptions,
): Stimulus {
  const signals = inputs.map(({ type }, at) => {
    const [shape, noise] = [new Random(mix(at + 1)), new Random(mix(mix(seed + 1) + at))];
    return SIGNALS[generator]({ type, shape, noise, runs, seed, correlation, amplitude });
  });
  return indices(runs).map((run) => inputs.map(({ type }, at) => wrap(signals[at](run), type)));
}
