import { runJob } from '../labs/poly/job';
import type { JobContext, Result } from '../labs/lab';
import type { MappingData } from '../labs/poly/mapping/data';
import type { PolyData } from '../labs/poly/part';
import { poly } from '../labs/poly/lab';
import { designOf } from '../labs/registry';
import type { Settings } from '../labs/settings';
import { solveIlp } from './run';

export function runPoly(
  text: string,
  settings: Settings = {},
  context: Partial<JobContext> = {},
): Promise<Result<PolyData>> {
  const design = designOf(poly, { source: { name: 'test.poly', text }, settings });
  return runJob(design, { solveIlp, recording: false, studies: [], ...context });
}

/** Throws unless the job is done and its checks pass. */
export async function mapped(...given: Parameters<typeof runPoly>): Promise<MappingData> {
  const { status, output, diagnostics } = await runPoly(...given);
  if (status === 'done' && output) return output.data.parts.mapping.data as MappingData;
  const failed = output?.checks.find(({ passed }) => !passed);
  throw new Error(`${status}: ${failed?.detail ?? diagnostics.at(0)?.message}`);
}
