import { describe, expect, test } from 'vitest';
import { attemptKey, isExercise, kindOf } from '../labs/exercises';
import { runDesign } from '../labs/jobs';
import { findLab } from '../labs/registry';
import { fromLink, toLink } from '../labs/saved';
import { stagesUnder, studiesAt } from '../labs/stages';
import { solveIlp } from '../testing/run';
import { LESSONS } from './catalog';
import { judgeAnswer, judgeWork } from './judging';
import { changed, loadSteps, remembering, stageScene, stageStep } from './staging';

const STORIES = import.meta.glob('../labs/*/story.ts');
const loadStory = (folder) => STORIES[`../labs/${folder}/story.ts`]();

const run = remembering((design, studies) =>
  runDesign(design, { solveIlp, studies, recording: true, hurried: true }),
);

/** Stands for a result that has nothing to say, so that only the typed words are left. */
const mute = new Proxy(
  {},
  { get: (_, key) => () => ({ number: Number.NaN, texts: [] })[key] ?? '' },
);

async function judged(staged, design) {
  const { stage } = staged.position;
  const { output } = await run(design, studiesAt(findLab(design.lab), design.settings, stage));
  return judgeWork(staged, design, output);
}

describe.each(LESSONS)('$id', (info) => {
  test('every step runs, passes its checks, and takes its numbers from the result', async () => {
    for (const [at, step] of (await loadSteps(info)).entries()) {
      const { design, position, result, text } = await stageStep(step, run, loadStory);
      const stages = stagesUnder(findLab(design.lab), design.settings);
      expect(stages.map(({ id }) => id)).toContain(position.stage);
      expect(['done', 'refuted']).toContain(result.status);
      expect(result.output.checks.filter(({ passed }) => !passed)).toEqual([]);
      expect(text).not.toMatch(/undefined|NaN|\[object/);
      expect(step.text(mute, mute, mute)).not.toMatch(/[3-9]|\d\d/);
      const lesson = { id: info.id, step: at };
      expect(fromLink(toLink({ design, position, lesson }))).toEqual({ design, position, lesson });
    }
  });

  test('it ends in an exercise that tells right from wrong', async () => {
    const staged = await stageStep((await loadSteps(info)).at(-1), run, loadStory);
    const { design, position, step } = staged;
    const { task } = step;
    const verdicts = [];
    if (isExercise(position.stage)) {
      const attempt = (moves) =>
        changed(design, { settings: { [attemptKey(kindOf(position.stage))]: moves } });
      verdicts.push(await judged(staged, attempt('hint')), await judged(staged, attempt('finish')));
    } else if ('answer' in task) {
      const answer = task.answer((await stageScene(task.about, run)).facts);
      for (const typed of [answer + 1, ` ${answer} `])
        verdicts.push(await judgeAnswer(task, String(typed), run));
    } else {
      const solution = changed(design, task.solution);
      verdicts.push({ isRight: !task.lacks(staged.facts, staged.facts) });
      verdicts.push(await judged(staged, solution));
    }
    expect(verdicts.map((verdict) => !!verdict?.isRight)).toEqual([false, true]);
    expect(verdicts[1].text).not.toMatch(/undefined|NaN|\[object/);
  });
});
