/** Turns a file that the user brings for a `file` setting into settings that a design can keep. */
import { checkSourceSize, decodeText } from '../engine/core/text';
import type { Source } from './lab';
import type { Settings } from './settings';

export interface BroughtFile {
  readonly name: string;
  readonly size: number;
  /** Its bytes from the start, in pieces. Each call reads the file again. */
  readonly chunks: () => AsyncIterable<Uint8Array>;
}

export interface IntakeRequest {
  readonly lab: string;
  /** The setting that the file is for. */
  readonly key: string;
  readonly settings: Settings;
  readonly sources: readonly Source[];
}

/** What a file offers, as plain data for the lab's `intake-form.tsx`. */
export interface Found {
  readonly contents: unknown;
  /** Whether to show the form unasked. */
  readonly hasChoices: boolean;
}

/** What a lab's `intake.ts` exports, if one of its settings takes large or binary files. */
export interface IntakeModule {
  /**
   * Gives the settings that change, or none if a fault in the sources prevents that; the job will
   * name it. `report` takes the share of the file that has been read.
   */
  readonly takeIn: (
    file: BroughtFile,
    request: IntakeRequest,
    report: (share: number) => void,
    found?: (found: Found) => void,
  ) => Promise<Settings>;
}

const INTAKES = import.meta.glob<IntakeModule>('./*/intake.ts');

export async function wholeText({ size, chunks }: BroughtFile): Promise<string> {
  checkSourceSize(size);
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks()) {
    pieces.push(chunk);
    // A pipe has no size to go by.
    checkSourceSize((length += chunk.length));
  }
  const bytes = new Uint8Array(length);
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return decodeText(bytes);
}

/** Without an intake of the lab's own, the setting is the file's text. */
export const takeIn: IntakeModule['takeIn'] = async (file, request, report, found) => {
  const load = INTAKES[`./${request.lab}/intake.ts`];
  if (load) return (await load()).takeIn(file, request, report, found);
  return { [request.key]: await wholeText(file) };
};
