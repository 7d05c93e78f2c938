/** Reads the samples of a WAV file as they come: integer PCM or floating point, in RIFF or RF64. */
import { InputError } from '../core/diagnostics';

export interface WavFormat {
  readonly channels: number;
  readonly rate: number;
  /** Of a sample as `WavBlock` gives it. */
  readonly bits: number;
}

/** Some whole frames. A sample has a sign, also where the file has none. */
export interface WavBlock {
  readonly format: WavFormat;
  readonly frames: number;
  readonly sample: (frame: number, channel: number) => number;
}

const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];
/** Floating-point samples become integers of this many bits. */
const FLOAT_BITS = 24;
const BLOCK_BYTES = 2 ** 16;
/** A recorder that cannot go back to the header leaves one of these as the length of the data. */
const OPEN_LENGTHS = [0, 0xffffffff];

type Decoder = (view: DataView, at: number) => number;

function fromFloat(value: number): number {
  if (Number.isNaN(value)) throw new InputError('A sample of the sound is not a number.');
  const scale = 2 ** (FLOAT_BITS - 1);
  return Math.max(-scale, Math.min(scale - 1, Math.round(value * scale)));
}

const DECODERS: Readonly<Record<string, Decoder>> = {
  [`${PCM} 1`]: (view, at) => view.getUint8(at) - 128,
  [`${PCM} 2`]: (view, at) => view.getInt16(at, true),
  [`${PCM} 3`]: (view, at) => view.getInt8(at + 2) * 2 ** 16 + view.getUint16(at, true),
  [`${PCM} 4`]: (view, at) => view.getInt32(at, true),
  [`${FLOAT} 4`]: (view, at) => fromFloat(view.getFloat32(at, true)),
  [`${FLOAT} 8`]: (view, at) => fromFloat(view.getFloat64(at, true)),
};

const tagAt = (bytes: Uint8Array, at: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + 4));
const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function looksLikeWav(head: Uint8Array): boolean {
  return /^(?:RIFF|RF64)$/.test(tagAt(head, 0)) && tagAt(head, 8) === 'WAVE';
}

/** Gives a function that takes the next `count` bytes, or as many as are left. */
function byteSource(chunks: AsyncIterable<Uint8Array>): (count: number) => Promise<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  let left: Uint8Array = new Uint8Array();
  return async (count) => {
    const bytes = new Uint8Array(count);
    let have = 0;
    while (have < count) {
      if (left.length === 0) {
        const next = await iterator.next();
        if (next.done) break;
        left = next.value;
      }
      const part = left.subarray(0, count - have);
      bytes.set(part, have);
      have += part.length;
      left = left.subarray(part.length);
    }
    return bytes.subarray(0, have);
  };
}

interface Layout {
  readonly format: WavFormat;
  readonly sampleBytes: number;
  readonly decode: Decoder;
}

function layoutOf(chunk: Uint8Array): Layout {
  const damaged = 'The format of this WAV file is damaged. Save it again as 16-bit PCM.';
  if (chunk.length < 16) throw new InputError(damaged);
  const word = (at: number): number => viewOf(chunk).getUint16(at, true);
  const encoding = word(0) === EXTENSIBLE && chunk.length >= 26 ? word(24) : word(0);
  const [channels, sampleBytes] = [word(2), word(12) / word(2)];
  if (encoding !== PCM && encoding !== FLOAT)
    throw new InputError('This WAV file is compressed. Save it again as 16-bit PCM.');
  const decode = DECODERS[`${encoding} ${sampleBytes}`];
  if (!decode) throw new InputError(damaged);
  const bits = encoding === FLOAT ? FLOAT_BITS : 8 * sampleBytes;
  return {
    format: { channels, bits, rate: viewOf(chunk).getUint32(4, true) },
    sampleBytes,
    decode,
  };
}

/** Says whether the file has all the samples that its header promises. */
export async function readWav(
  chunks: AsyncIterable<Uint8Array>,
  take: (block: WavBlock) => 'more' | 'enough',
): Promise<'whole' | 'cut'> {
  const next = byteSource(chunks);
  await next(12);
  let layout: Layout | undefined;
  for (let header = await next(8); header.length === 8; header = await next(8)) {
    const [tag, size] = [tagAt(header, 0), viewOf(header).getUint32(4, true)];
    if (tag === 'data' && layout) return readData(next, layout, size, take);
    // Chunks start at even offsets.
    for (let left = size + (size % 2); left > 0; left -= BLOCK_BYTES) {
      const bytes = await next(Math.min(left, BLOCK_BYTES));
      if (tag === 'fmt ') layout ??= layoutOf(bytes);
      if (bytes.length === 0) break;
    }
  }
  throw new InputError('This WAV file has no samples. It may have been cut short.');
}

async function readData(
  next: (count: number) => Promise<Uint8Array>,
  { format, sampleBytes, decode }: Layout,
  size: number,
  take: (block: WavBlock) => 'more' | 'enough',
): Promise<'whole' | 'cut'> {
  const frameBytes = sampleBytes * format.channels;
  const blockBytes = frameBytes * Math.ceil(BLOCK_BYTES / frameBytes);
  for (
    let left = OPEN_LENGTHS.includes(size) ? Infinity : size;
    left >= frameBytes;
    left -= blockBytes
  ) {
    const wanted = Math.min(left, blockBytes);
    const view = viewOf(await next(wanted));
    const sample = (frame: number, channel: number): number =>
      decode(view, frame * frameBytes + channel * sampleBytes);
    if (take({ format, frames: Math.floor(view.byteLength / frameBytes), sample }) === 'enough')
      break;
    if (view.byteLength < wanted) return left === Infinity ? 'whole' : 'cut';
  }
  return 'whole';
}
