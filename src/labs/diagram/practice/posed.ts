import type { Design, JobContext, Result } from '../../lab';
import type { Settings } from '../../settings';
import type { BinaryData } from '../bdd/data';
import { runJob } from '../job';

/** The design's BDD or ADD with its studies, under `settings` over its own. */
export async function diagramFor(
  design: Design,
  context: JobContext,
  settings: Settings = {},
): Promise<Result<BinaryData>> {
  const plain = { ...design.settings, ...settings, complemented: false };
  // Only these two kinds have the exercises among their stages.
  return (await runJob(
    { ...design, settings: plain },
    { ...context, recording: true },
  )) as Result<BinaryData>;
}
