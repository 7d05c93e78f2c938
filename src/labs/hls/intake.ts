import { InputError } from '../../engine/core/diagnostics';
import { readStimulus } from '../../engine/stimulus/read';
import type { Contents } from '../../engine/stimulus/sampling';
import type { BroughtFile, IntakeModule } from '../intake';
import type { HlsSettings } from './settings';
import { readBehavior } from './source';

async function* reported(
  { size, chunks }: BroughtFile,
  report: (share: number) => void,
): AsyncGenerator<Uint8Array> {
  let [read, percent] = [0, 0];
  for await (const chunk of chunks()) {
    yield chunk;
    read += chunk.length;
    // A pipe has no size to go by.
    const reached = size > 0 ? Math.floor((100 * read) / size) : 0;
    if (reached > percent) report((percent = reached) / 100);
  }
}

/** A trace always leaves something to choose, and a table or a sound only if names do not match. */
function hasChoices({ format, sources, inputs }: Contents, { signals }: HlsSettings): boolean {
  // Signals that were chosen for an earlier file may not suit this one.
  if (format === 'vcd' || signals !== '') return true;
  return sources.length > 0 && inputs.some(({ usual }) => !usual);
}

/** Samples a stimulus file for the inputs that the source has. */
export const takeIn: IntakeModule['takeIn'] = async (file, request, report, found) => {
  // Settings are checked against the schema on their way in.
  const settings = request.settings as HlsSettings;
  const behavior = await readBehavior(request.sources[0].text, settings).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!behavior) return {};
  const { inputs, hasValues } = behavior.graph;
  if (!hasValues) return { [request.key]: '# A DOT graph has no inputs to sample.\n' };
  const text = await readStimulus(reported(file, report), {
    file: file.name,
    inputs,
    options: settings,
    found: (contents) => found?.({ contents, hasChoices: hasChoices(contents, settings) }),
  });
  return { [request.key]: text };
};
