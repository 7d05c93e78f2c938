import { attemptKey, stageOf } from '../labs/exercises';
import { runDesign } from '../labs/jobs';
import type { Design, Output } from '../labs/lab';
import type { PracticeData } from '../labs/practice/data';
import { solveIlp } from './run';

/** Replays an attempt at an exercise that the design must be able to pose. */
export async function attempted(
  design: Design,
  kind: string,
  attempt: string,
  memory?: Map<string, unknown>,
): Promise<Output<PracticeData>> {
  const settings = { ...design.settings, [attemptKey(kind)]: attempt };
  const context = { solveIlp, memory, recording: false, studies: [stageOf(kind)] };
  const { output, diagnostics } = await runDesign({ ...design, settings }, context);
  if (!output) throw new Error(diagnostics[0].message);
  return output as Output<PracticeData>;
}
