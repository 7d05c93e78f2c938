import { Deadline } from '../engine/core/budget';
import { hls } from '../labs/hls/lab';
import { runPipeline } from '../labs/hls/pipeline';
import { traceOf } from '../labs/hls/power/stimulus/job';
import type { BinderInput, Built } from '../labs/hls/power/study';
import { bindBySubword, type SubwordRun } from '../labs/hls/power/subword/synthesis';
import type { HlsSettings } from '../labs/hls/settings';
import { readBehavior } from '../labs/hls/source';
import { designOf } from '../labs/registry';
import { solveIlp } from './run';

/** Subword synthesis with all that it was given and all the plans that it tried. */
export async function subwordsOf(
  text: string,
  changed: Partial<HlsSettings>,
): Promise<BinderInput & Built & { subword: SubwordRun }> {
  const source = { name: 'test.c', text };
  const settings = designOf(hls, { source, settings: changed }).settings as HlsSettings;
  const behavior = await readBehavior(text, settings);
  const means = { deadline: new Deadline(), solveIlp, recording: false };
  const ordinary = { behavior, synthesis: await runPipeline(behavior.graph, settings, means) };
  const input = { ...means, settings, ordinary, trace: traceOf(behavior.graph, settings).trace };
  const { subword, ...built } = await bindBySubword(input);
  if (!subword) throw new Error('subword synthesis declined the design');
  return { ...input, ...built, subword };
}
