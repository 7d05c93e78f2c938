/** Designs for the tests of the proof that a datapath equals its source. */
import { Budget, Deadline } from '../engine/core/budget';
import { type Design, execute } from '../engine/rtl/proof/execution';
import { formsOf } from '../engine/rtl/proof/forms-of';
import { type Proof, prove } from '../engine/rtl/proof/prove';
import { runPipeline } from '../labs/hls/pipeline';
import { type HlsSettings, schema } from '../labs/hls/settings';
import { readBehavior } from '../labs/hls/source';
import { designOf } from '../labs/hls/studies/unrolled';
import { initialSettings } from '../labs/settings';
import { solveIlp } from './run';

/** Undefined if the controller has a loop. Unless the settings say otherwise, it is made quickly. */
export async function straightDesign(
  text: string,
  given: Partial<HlsSettings> = {},
): Promise<Design | undefined> {
  const settings = { ...initialSettings(schema), scheduler: 'list', ...given } as HlsSettings;
  const behavior = await readBehavior(text, settings);
  const options = { solveIlp, deadline: new Deadline(settings.timeLimit), recording: false };
  const design = designOf(behavior, await runPipeline(behavior.graph, settings, options));
  return 'declined' in design ? undefined : design;
}

export function proofOf(design: Design): Proof {
  const execution = execute(design, new Budget(Infinity));
  return prove(design, execution, formsOf(design, execution), new Deadline());
}
