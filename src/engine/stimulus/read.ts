/** Turns a stimulus file of any size and format into the CSV text that a design keeps. */
import { InputError } from '../core/diagnostics';
import { decodeText, MOST_SOURCE_BYTES, sniffEncoding } from '../core/text';
import { looksLikeVcd } from '../formats/vcd';
import { looksLikeWav } from '../formats/wav';
import { thinCsv } from './from-csv';
import { sampleVcd } from './from-vcd';
import { sampleWav } from './from-wav';
import type { Sampling } from './sampling';
import { writeTable } from './table';

/** A part of a string keeps all of it in memory, so text is decoded in small pieces. */
const PIECE_BYTES = 2 ** 16;
/** A CSV file that ends within its head is decoded as a whole, which also finds its code page. */
const HEAD_BYTES = MOST_SOURCE_BYTES / 8;

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^PK|^ÐÏ/, 'This is a workbook or an archive. Save the sheet as CSV, or unpack the file.'],
  [/^.\x8b/s, 'This file is compressed. Unpack it first.'],
  [/^(?:ID3|OggS|fLaC|RIFX|FORM)/, 'This sound is not a WAV file. Save it as WAV, in 16-bit PCM.'],
];

async function* decoded(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES)
      yield decoder.decode(chunk.subarray(at, at + PIECE_BYTES), { stream: true });
  }
}

/** The start of a stream, and the whole stream again. A pipe can be read only once. */
async function peek(
  stream: AsyncIterable<Uint8Array>,
): Promise<{ head: Uint8Array; chunks: AsyncIterable<Uint8Array> }> {
  const iterator = stream[Symbol.asyncIterator]();
  let head = new Uint8Array();
  while (head.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    const longer = new Uint8Array(head.length + next.value.length);
    longer.set(head);
    longer.set(next.value, head.length);
    head = longer;
  }
  async function* again(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, chunks: again() };
}

/** The format is told by the content, whatever the file is called. */
export async function readStimulus(
  stream: AsyncIterable<Uint8Array>,
  sampling: Sampling,
): Promise<string> {
  const { head, chunks } = await peek(stream);
  if (looksLikeWav(head)) return writeTable(sampling.inputs, await sampleWav(chunks, sampling));
  const encoding = sniffEncoding(head);
  const start = new TextDecoder(encoding).decode(head.subarray(0, PIECE_BYTES));
  if (start.includes('\0')) {
    const magic = String.fromCharCode(...head.subarray(0, 4));
    const [, message] = OTHER_FORMATS.find(([pattern]) => pattern.test(magic)) ?? [];
    throw new InputError(
      message ?? 'This is not CSV, VCD or WAV. Save the stimulus as one of those.',
    );
  }
  if (start.trim() === '') throw new InputError('The file is empty.');
  const texts = decoded(chunks, encoding);
  if (looksLikeVcd(start)) return writeTable(sampling.inputs, await sampleVcd(texts, sampling));
  return thinCsv(head.length < HEAD_BYTES ? [decodeText(head)] : texts, sampling);
}
