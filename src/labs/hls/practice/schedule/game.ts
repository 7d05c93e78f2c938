/** Placing operations in steps. A move is `v3 in 2`, or `v3 out` to take it off again. */
import { greatest, indices } from '../../../../engine/core/arrays';
import { Deadline } from '../../../../engine/core/budget';
import { clipped, counted, listed } from '../../../../engine/core/words';
import {
  areaOf,
  goalOf,
  type ScheduleProblem,
  unitsUsed,
} from '../../../../engine/schedule/problem';
import { Refusal } from '../../../../engine/schedule/refusal';
import { schedule } from '../../../../engine/schedule/schedule';
import {
  type Placement,
  verifyPlacement,
  verifySchedule,
} from '../../../../engine/schedule/verify';
import type { Design, JobContext, Mention, Result, Sentence } from '../../../lab';
import { itemNamed, spelling } from '../../../practice/attempt';
import type { Advice, Game, Played } from '../../../practice/game';
import { say } from '../../../sentence';
import type { HlsData } from '../../data';
import { operationSubject } from '../../subjects';
import { synthesisFor } from '../posed';

const idsOf = ({ tasks }: ScheduleProblem): string[] => tasks.map(({ id }) => id);

function mention({ tasks }: ScheduleProblem, task: number): Mention {
  return { text: tasks[task].id, subject: operationSubject(task) };
}

/** The steps or the unit area of the operations that have a step. */
function valueOf(problem: ScheduleProblem, placement: Placement): number {
  if (goalOf(problem) === 'area')
    return areaOf(
      problem,
      unitsUsed(
        problem,
        placement.map((start) => start ?? NaN),
      ),
    );
  return greatest(placement.map((start, task) => (start ? start + problem.cycles[task] - 1 : 0)));
}

function taskOf(problem: ScheduleProblem): Sentence {
  const { classes, latency } = problem;
  const limits = classes.flatMap(({ name, limit }) =>
    limit < Infinity ? counted(limit, `${name} unit`) : [],
  );
  const within = latency ? ` within ${counted(latency, 'step')}` : '';
  const using = limits.length > 0 ? `, on ${listed(limits)}` : '';
  const aim = goalOf(problem) === 'area' ? 'Need as little unit area' : 'Take as few steps';
  return say`Give every operation a step${within}${using}. ${aim} as possible.`;
}

function play(problem: ScheduleProblem, placement: Placement, move: string): Played<Placement> {
  const [, name = '', number] = /^(\S+) (?:in (?:step )?(\d+)|out)$/.exec(move) ?? [];
  const task = itemNamed(idsOf(problem), name);
  if (task === undefined) {
    const example = `A move is like “${spelling(idsOf(problem), 0)} in 1”`;
    return {
      sentence: [
        name
          ? `there is no operation ${clipped(name, 20)}.`
          : `“${clipped(move, 30)}” is no move. ${example}.`,
      ],
    };
  }
  const [who, subject] = [mention(problem, task), operationSubject(task)];
  const step = number === undefined ? undefined : Number(number);
  const last = problem.cycles.reduce((total, cycles) => total + cycles, problem.latency ?? 0);
  if (step !== undefined && (step < 1 || step > last))
    return { sentence: say`the steps run from 1 to ${last}.`, subject };
  if (step === placement[task])
    return {
      sentence: say`${who} ${step ? `is in step ${step} already` : 'has no step yet'}.`,
      subject,
    };
  const state = placement.with(task, step);
  const fault = verifyPlacement(problem, state);
  if (fault) return { sentence: [`${fault}.`], subject };
  return {
    state,
    subject,
    sentence: say`${who} ${step ? `goes in step ${step}` : 'has no step again'}.`,
  };
}

/** The exact scheduler, with the student's operations pinned. */
async function advise(
  data: HlsData,
  placement: Placement,
  { solveIlp }: JobContext,
): Promise<Advice> {
  const { problem, schedule: best } = data;
  const measure = (value: number): string =>
    best.goal === 'area' ? `a unit area of ${value}` : counted(value, 'step');
  const tasks = problem.tasks.map((task, at) => ({ ...task, pinnedStep: placement[at] }));
  let starts: readonly number[];
  try {
    ({ starts } = await schedule(
      { ...problem, tasks },
      { scheduler: 'exact', deadline: new Deadline(null), solveIlp },
    ));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const how = error.proved ? 'no schedule keeps' : 'no schedule was found that keeps';
    return {
      moves: [],
      why: [`${how} these steps within the limits. Undo a move, or move an operation.`],
    };
  }
  const [reached, least] = [valueOf(problem, starts), valueOf(problem, best.starts)];
  const outlook =
    reached > least ? ` To reach ${measure(least)}, an operation that has a step must move.` : '';
  const open = indices(starts.length)
    .filter((task) => !placement[task])
    .toSorted((a, b) => starts[a] - starts[b]);
  if (open.length === 0) return { moves: [], why: [`every operation has a step.${outlook}`] };
  const [next] = open;
  return {
    moves: open.map((task) => `${spelling(idsOf(problem), task)} in ${starts[task]}`),
    subject: operationSubject(next),
    why: say`put ${mention(problem, next)} in step ${starts[next]}. From there the rest can be done with ${measure(reached)}.${outlook}`,
  };
}

export async function pose(
  design: Design,
  context: JobContext,
): Promise<Game<HlsData, Placement> | Result> {
  const result = await synthesisFor(design, context, {
    scheduler: 'exact',
    binder: 'auto',
    registers: 'auto',
  });
  if (!result.output) return result;
  const { data, summary, marks } = result.output;
  const { problem, schedule: best } = data;
  return {
    task: taskOf(problem),
    summary,
    // The usual hover texts would give each operation's step away.
    marks: marks.flatMap((mark) => (mark.subject ? { ...mark, hover: '' } : [])),
    goal: {
      measure: best.goal === 'area' ? 'Unit area' : 'Steps',
      best: valueOf(problem, best.starts),
      bound: best.bound,
    },
    problem: [problem.tasks, problem.classes, problem.arms, problem.latency],
    board: data,
    start: problem.tasks.map(({ pinnedStep }) => pinnedStep),
    play: (placement, move) => play(problem, placement, move),
    advise: (placement) => advise(data, placement, context),
    standing: (placement) => ({
      complete: placement.every(Boolean),
      progress: `${placement.filter(Boolean).length} of ${placement.length} placed`,
      value: valueOf(problem, placement),
    }),
    verify: (placement) => {
      const fault = verifySchedule(
        problem,
        placement.map((start) => start ?? NaN),
      );
      return [{ name: 'The schedule is legal', passed: !fault, detail: fault }];
    },
  };
}
