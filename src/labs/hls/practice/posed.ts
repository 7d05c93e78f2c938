import { counted } from '../../../engine/core/words';
import type { Design, JobContext, Output, Result } from '../../lab';
import { unposable } from '../../practice/unposable';
import type { Settings } from '../../settings';
import type { HlsData } from '../data';
import { runJob } from '../job';
import type { HlsSettings } from '../settings';
import { readBehavior } from '../source';

const MOST = { operation: 40, value: 48, step: 120 };

export function checkCount(count: number, what: keyof typeof MOST): void {
  if (count === 0 || count > MOST[what])
    throw unposable(
      `An exercise has 1 to ${MOST[what]} ${what}s, and this design has ${counted(count, what)}.`,
    );
}

/**
 * Synthesizes a design that is small enough for an exercise, with `settings` over its own, and
 * poses the exercise on the outcome. The binders are the exact ones.
 */
export async function posedOn<Posed>(
  design: Design,
  context: JobContext,
  settings: Settings,
  pose: (output: Pick<Output<HlsData>, 'data' | 'summary' | 'marks'>) => Posed | Promise<Posed>,
): Promise<Posed | Result> {
  // Settings are checked against the schema on their way in.
  const { graph } = await readBehavior(design.sources[0].text, design.settings as HlsSettings);
  checkCount(graph.operations.length, 'operation');
  const all = { ...design.settings, binder: 'auto', registers: 'auto', ...settings };
  const result = await runJob({ ...design, settings: all }, context);
  if (!result.output) return result;
  const { data, summary, marks } = result.output;
  checkCount(data.schedule.latency, 'step');
  // The usual hover text of an operation has its step, its unit and its register.
  const discreet = marks.map((mark) => (mark.subject ? { ...mark, hover: '' } : mark));
  return pose({ data, summary, marks: discreet });
}
