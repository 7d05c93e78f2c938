/**
 * Samples of a sound as a stimulus. With enough channels the inputs take one each, in order. Inputs
 * that share a channel take its samples in turn, so a block transform sees one block in each run.
 */
import { type IntType, wrap } from '../behavior/types';
import { greatest, indices } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { clipped, counted, grouped, listed } from '../core/words';
import { readWav, type WavBlock, type WavFormat } from '../formats/wav';
import { Keeper } from './keeper';
import { namesOf, wishesOf } from './mapping';
import type { Sampling } from './sampling';
import { lineLength, type Table } from './table';

/** `turn` is the frame of a run that the input takes. */
type Tap = bigint | { readonly channel: number; readonly turn: number };

function channelNames({ channels }: WavFormat): string[] {
  if (channels > 2) return indices(channels).map((at) => `channel${at + 1}`);
  return channels === 2 ? ['left', 'right'] : ['mono'];
}

function tapsOf(format: WavFormat, { inputs, options, found }: Sampling): Tap[] {
  const names = channelNames(format);
  const usual = (at: number, count: number): number => (count <= names.length ? at : 0);
  found?.({
    format: 'wav',
    sources: names.map((name) => ({ name, bits: format.bits })),
    inputs: inputs.map(({ name, type }, at) => ({
      name,
      type,
      usual: names[usual(at, inputs.length)],
    })),
  });
  const turns = names.map(() => 0);
  return wishesOf(options.signals, inputs).map((wish, at) => {
    if (typeof wish === 'bigint') return wish;
    const channel =
      wish === undefined ? usual(at, inputs.length) : names.indexOf(wish.toLowerCase());
    if (channel < 0)
      throw new InputError(
        `The sound has no channel ${clipped(wish ?? '', 40)}, only ${listed(names, 'and', 6)}.`,
      );
    return { channel, turn: turns[channel]++ };
  });
}

/** A narrower input takes the top bits. One without a sign has silence in the middle of its range. */
function fitted(sample: number, bits: number, type: IntType): bigint {
  const level = BigInt(sample + (type.signed ? 0 : 2 ** (bits - 1)));
  return wrap(level >> BigInt(Math.max(0, bits - type.bits)), type);
}

function describe(format: WavFormat, taps: readonly Tap[], { file, inputs }: Sampling): string[] {
  const shares = channelNames(format).flatMap((name, channel) => {
    const takers = inputs.filter(
      (_, at) => typeof taps[at] !== 'bigint' && taps[at].channel === channel,
    );
    if (takers.length === 0) return [];
    return `${namesOf(takers)} ${takers.length > 1 ? `take consecutive samples of ${name}` : `takes ${name}`}`;
  });
  const narrow = inputs.filter(
    ({ type }, at) => typeof taps[at] !== 'bigint' && type.bits < format.bits,
  );
  return [
    `${file} has ${counted(format.channels, 'channel')} of ${format.bits} bits at ${grouped(format.rate)} Hz${shares.length > 0 ? `: ${shares.slice(0, 6).join('; ')}` : ''}.`,
    ...(narrow.length > 0 ? [`Only the top bits of a sample fit ${namesOf(narrow)}.`] : []),
  ];
}

export async function sampleWav(
  chunks: AsyncIterable<Uint8Array>,
  sampling: Sampling,
): Promise<Table> {
  const { inputs, options, file } = sampling;
  const keeper = new Keeper<bigint[]>(lineLength(inputs), options.runs);
  const notes: string[] = [];
  const samples = inputs.map(() => 0);
  let taps: Tap[] | undefined;
  let turn = 0;
  const take = ({ format, frames, sample }: WavBlock): 'more' | 'enough' => {
    if (!taps) notes.push(...describe(format, (taps = tapsOf(format, sampling)), sampling));
    const chosen = taps;
    const turns = 1 + greatest(chosen.map((tap) => (typeof tap === 'bigint' ? 0 : tap.turn)));
    const run = (): bigint[] =>
      chosen.map((tap, at) =>
        typeof tap === 'bigint' ? tap : fitted(samples[at], format.bits, inputs[at].type),
      );
    for (let frame = 0; frame < frames; frame++) {
      for (let at = 0; at < chosen.length; at++) {
        const tap = chosen[at];
        if (typeof tap !== 'bigint' && tap.turn === turn) samples[at] = sample(frame, tap.channel);
      }
      turn = (turn + 1) % turns;
      if (turn === 0) keeper.offer(run);
    }
    return keeper.isFull ? 'enough' : 'more';
  };
  if ((await readWav(chunks, take)) === 'cut')
    notes.push('The sound ends sooner than its header says.');
  const { kept, notes: thinning } = keeper.result('run');
  if (kept.length === 0) throw new InputError('The sound has too few samples for one run.');
  return { file, stimulus: kept, notes: [...notes, ...thinning] };
}
