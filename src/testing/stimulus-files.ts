import type { Port } from '../engine/behavior/graph';
import { readStimulus } from '../engine/stimulus/read';
import type { SamplingOptions } from '../engine/stimulus/sampling';
import { readTable, type Table } from '../engine/stimulus/table';

const USUAL: SamplingOptions = {
  signals: '',
  radix: 'auto',
  runs: null,
  clock: '',
  edge: 'rising',
  sampleWhen: '',
  unknownBits: 'skip',
};

export function inputPort(name: string, bits = 8, signed = true): Port {
  return { name, type: { bits, signed } };
}

/** Streams a file in pieces of an odd size, and reads what a design would keep of it. */
export async function stimulusIn(
  file: string | Uint8Array,
  inputs: readonly Port[],
  given: Partial<SamplingOptions> = {},
): Promise<Omit<Table, 'stimulus'> & { rows: number[][]; text: string }> {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += 100_003) yield bytes.subarray(at, at + 100_003);
  }
  const options = { ...USUAL, ...given };
  const text = await readStimulus(chunks(), { file: 'test', inputs, options });
  const { stimulus, ...rest } = readTable(text, inputs, options);
  return { ...rest, text, rows: stimulus.map((row) => row.map(Number)) };
}
