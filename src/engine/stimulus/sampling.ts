/** What the readers of stimulus files have in common. */
import type { Port } from '../behavior/graph';
import type { TableOptions } from './table';

/** With the name of a trace or a sound, the first comment of the CSV that is sampled from it. */
export const SAMPLED = 'Sampled from ';

export interface SamplingOptions extends TableOptions {
  readonly runs: number | null;
  readonly clock: string;
  readonly edge: 'rising' | 'falling' | 'both';
  readonly sampleWhen: string;
  readonly unknownBits: 'skip' | 'hold' | 'zero' | 'refuse';
}

/** What a file offers, for a form in which the user chooses. */
export interface Contents {
  readonly format: 'csv' | 'vcd' | 'wav';
  /** Its columns, signals or channels. */
  readonly sources: readonly { readonly name: string; readonly bits?: number }[];
  /** Each input, with the source that it gets unless the user names one. */
  readonly inputs: readonly (Port & { readonly usual?: string })[];
  readonly usualClock?: string;
}

export interface Sampling {
  readonly file: string;
  readonly inputs: readonly Port[];
  readonly options: SamplingOptions;
  /** Called as soon as the contents are known, and before any complaint about the choices. */
  readonly found?: (contents: Contents) => void;
}
