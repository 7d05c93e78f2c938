import { InputError } from '../engine/core/diagnostics';
import type { Design, JobContext, JobModule, Result } from './lab';

const JOBS = import.meta.glob<JobModule>('./*/job.ts');

export function loadJob(lab: string): Promise<JobModule> {
  return JOBS[`./${lab}/job.ts`]();
}

/** Runs a design in its lab. Bad input is a result like any other. */
export async function runDesign(design: Design, context: JobContext): Promise<Result> {
  try {
    return await (await loadJob(design.lab)).runJob(design, context);
  } catch (error) {
    if (error instanceof InputError) return { status: 'invalid', diagnostics: [error.diagnostic] };
    throw error;
  }
}
