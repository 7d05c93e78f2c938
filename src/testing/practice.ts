import { attemptKey, stageOf } from '../labs/exercises';
import { runDesign } from '../labs/jobs';
import type { Design, JobContext, Output } from '../labs/lab';
import type { PracticeData } from '../labs/practice/data';
import { plainText } from '../labs/sentence';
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

/** What the last move of an attempt was told. */
export function lastWords({ turns }: PracticeData): string {
  return plainText(turns[turns.length - 1].sentence);
}

/** An exercise's game, to play without the frame. */
export function posed<Game>(
  pose: (design: Design, context: JobContext) => Game,
  design: Design,
): Game {
  return pose(design, { solveIlp, recording: false, studies: [] });
}
