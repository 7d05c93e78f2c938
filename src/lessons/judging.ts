/** Judges the exercise at a lesson's end against the engine. */
import { listed } from '../engine/core/words';
import { isExercise, PRACTICE } from '../labs/exercises';
import { findLab } from '../labs/known';
import type { Design, Output } from '../labs/lab';
import { MissingFact } from './facts';
import type { Change, Question } from './lesson';
import { factsOf, type Run, type StagedStep, stageScene } from './staging';

export interface Verdict {
  readonly isRight: boolean;
  readonly text: string;
}

const notYet = (text: string): Verdict => ({ isRight: false, text });

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export async function judgeAnswer(question: Question, typed: string, run: Run): Promise<Verdict> {
  const written = typed.normalize('NFKC').trim().replace('−', '-');
  if (!/^[+-]?\d+$/.test(written)) return notYet('The answer is a whole number, in digits.');
  const { facts } = await stageScene(question.about, run);
  const excess = Number(written) - question.answer(facts);
  if (excess !== 0) return notYet(`No, ${written} is too ${excess > 0 ? 'high' : 'low'}.`);
  return { isRight: true, text: `Right. ${question.why(facts)}` };
}

/** Says what may change, if something else has. */
function strayChange({ settings: free }: Change, before: Design, now: Design): string | undefined {
  const fields = findLab(before.lab)?.schema.fields ?? {};
  const strayed = Object.keys(fields).find(
    (key) =>
      fields[key].place !== 'hidden' &&
      !free?.includes(key) &&
      !isSame(before.settings[key], now.settings[key]),
  );
  if (!strayed && (!free || isSame(before.sources, now.sources))) return undefined;
  const allowed = free ? listed(free.map((key) => `“${fields[key].label}”`)) : 'the source';
  return `Change only ${allowed}, and not ${strayed ? `“${fields[strayed].label}”` : 'the source'}.`;
}

async function judgeChange(
  change: Change,
  before: StagedStep,
  design: Design,
  output: Output,
): Promise<Verdict | undefined> {
  if (isSame(design, before.design)) return undefined;
  const stray = strayChange(change, before.design, design);
  if (stray) return notYet(stray);
  const now = await factsOf(design, output);
  try {
    const lack = change.lacks(now, before.facts);
    if (lack) return notYet(`Not yet: ${lack}`);
    return { isRight: true, text: `Right. ${change.outcome(now, before.facts)}` };
  } catch (error) {
    if (!(error instanceof MissingFact)) throw error;
    return notYet('Not yet: this result lacks the figure that the exercise is about.');
  }
}

async function judgeAttempt(
  before: StagedStep,
  design: Design,
  output: Output,
): Promise<Verdict | undefined> {
  if (output.folder !== PRACTICE) return undefined;
  const now = await factsOf(design, output);
  if (now.text('problem') !== before.facts.text('problem'))
    return notYet('This is no longer the problem that the lesson posed.');
  if (!now.value('complete') || output.checks.some(({ passed }) => !passed)) return undefined;
  return { isRight: true, text: `Done, with a score of ${now.text('score')}%.` };
}

/** Judges what the student has made of a step's design. There is no verdict before they have begun. */
export async function judgeWork(
  before: StagedStep,
  design: Design,
  output: Output,
): Promise<Verdict | undefined> {
  const { task, scene } = before.step;
  if (isExercise(scene.stage)) return judgeAttempt(before, design, output);
  return task && 'lacks' in task ? judgeChange(task, before, design, output) : undefined;
}
