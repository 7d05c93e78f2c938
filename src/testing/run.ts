import { highsSolver } from '../engine/core/highs';
import type { HlsData } from '../labs/hls/data';
import { runJob } from '../labs/hls/job';
import { hls } from '../labs/hls/lab';
import type { HlsSettings } from '../labs/hls/settings';
import type { JobContext, Output, Result } from '../labs/lab';
import { designOf } from '../labs/registry';

export const solveIlp = highsSolver();

export function runHls(
  text: string,
  settings: Partial<HlsSettings> = {},
  context: Partial<JobContext> = {},
): Promise<Result<HlsData>> {
  const design = designOf(hls, { source: { name: 'test.c', text }, settings });
  return runJob(design, { solveIlp, recording: true, hurried: true, studies: [], ...context });
}

/** Runs a design that must succeed and pass its checks. */
export async function synthesized(...given: Parameters<typeof runHls>): Promise<Output<HlsData>> {
  const { status, diagnostics, output } = await runHls(...given);
  if (output && status === 'done') return output;
  const failed = output?.checks
    .filter(({ passed }) => !passed)
    .map(({ name, detail }) => `${name}: ${detail}`);
  throw new Error(
    `${status}: ${[...diagnostics.map(({ message }) => message), ...(failed ?? [])].join('\n')}`,
  );
}

export function runExample(
  id: string,
  settings: Partial<HlsSettings> = {},
): Promise<Output<HlsData>> {
  const example = hls.examples.find((each) => each.id === id);
  if (!example) throw new Error(`no example ${id}`);
  const studies = hls.stages
    .filter((stage) => stage.onDemand && stage.id === example.stage)
    .map((stage) => stage.id);
  return synthesized(example.source.text, { ...example.settings, ...settings }, { studies });
}
