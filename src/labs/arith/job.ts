import { InputError } from '../../engine/core/diagnostics';
import { circuitOf } from '../circuit-source';
import type { FolderData } from '../folders';
import type { Design, JobContext, JobModule, Output, Result } from '../lab';
import { taskOf } from './parts';
import { polynomialHandoffs } from './to-poly';

const JOBS = import.meta.glob<JobModule>('./*/job.ts');

/** The specification `intended` stands for that of a generated circuit, with its signedness. */
export async function withIntent(design: Design, context: JobContext): Promise<Design> {
  const { sources, settings } = design;
  if (typeof settings.spec !== 'string' || settings.spec.trim() !== 'intended') return design;
  const { intent } = (await circuitOf(sources[0], settings, context)).circuit;
  if (!intent)
    throw new InputError(
      'Only a generated circuit has an intended specification. Give one, such as P = A * B.',
    );
  const signed = settings.signed === true || intent.signed;
  return { ...design, settings: { ...settings, spec: intent.spec, signed } };
}

export async function runJob(given: Design, context: JobContext): Promise<Result> {
  const design = await withIntent(given, context);
  const kind = taskOf(design.settings);
  const result = await (await JOBS[`./${kind}/job.ts`]()).runJob(design, context);
  const { output } = result;
  if (!output || !context.recording) return result;
  // Each task's data names its folder.
  const handoffs = polynomialHandoffs(output as Output<FolderData>, design);
  return { ...result, output: { ...output, handoffs } };
}
