import { BadFault } from '../engine/circuit/bad-fault';
import { InputError } from '../engine/core/diagnostics';
import { BeyondSubset } from '../engine/formats/verilog/beyond';
import { faultKey } from './circuit-faults';
import { isExercise, PRACTICE } from './exercises';
import type { Design, JobContext, JobModule, Remedy, Result } from './lab';

const JOBS = import.meta.glob<JobModule>('./*/job.ts');

const USE_YOSYS: Remedy = { label: 'Load Yosys (9 MB) and read it', settings: { yosys: true } };

function remediesFor(error: InputError): Remedy[] | undefined {
  if (error instanceof BadFault)
    return [{ label: 'Take the faults out', settings: { [faultKey(error.source ?? 0)]: '' } }];
  return error instanceof BeyondSubset ? [USE_YOSYS] : undefined;
}

export function loadJob(lab: string): Promise<JobModule> {
  return JOBS[`./${lab}/job.ts`]();
}

/** Runs a design in its lab. Bad input is a result like any other. */
export async function runDesign(design: Design, context: JobContext): Promise<Result> {
  try {
    const folder = context.studies.some(isExercise) ? PRACTICE : design.lab;
    return await (await loadJob(folder)).runJob(design, context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof BadFault) error.setting = faultKey(error.source ?? 0);
    return { status: 'invalid', diagnostics: [error.diagnostic], remedies: remediesFor(error) };
  }
}
