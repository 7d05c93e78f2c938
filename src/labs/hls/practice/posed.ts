import { InputError } from '../../../engine/core/diagnostics';
import { counted } from '../../../engine/core/words';
import type { Design, JobContext, Result } from '../../lab';
import type { Settings } from '../../settings';
import type { HlsData } from '../data';
import { runJob } from '../job';
import type { HlsSettings } from '../settings';
import { readBehavior } from '../source';

const MOST_OPERATIONS = 40;

/** Synthesizes a design that is small enough for an exercise, with `settings` over its own. */
export async function synthesisFor(
  design: Design,
  context: JobContext,
  settings: Settings,
): Promise<Result<HlsData>> {
  // Settings are checked against the schema on their way in.
  const { graph } = await readBehavior(design.sources[0].text, design.settings as HlsSettings);
  const count = graph.operations.length;
  if (count === 0 || count > MOST_OPERATIONS)
    throw new InputError(
      `An exercise has 1 to ${MOST_OPERATIONS} operations, and this design has ${counted(count, 'operation')}. Change it, or take a fresh exercise from the Learn menu.`,
    );
  return runJob({ ...design, settings: { ...design.settings, ...settings } }, context);
}
