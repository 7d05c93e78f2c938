/** Placing operations in steps. A move is `v3 in 2`. */
import { greatest, sum } from '../../../../engine/core/arrays';
import { Deadline } from '../../../../engine/core/budget';
import { counted, listed } from '../../../../engine/core/words';
import {
  areaOf,
  goalOf,
  type ScheduleProblem,
  unitsUsed,
} from '../../../../engine/schedule/problem';
import { Refusal } from '../../../../engine/schedule/refusal';
import { schedule } from '../../../../engine/schedule/schedule';
import { verifyPlacement, verifySchedule } from '../../../../engine/schedule/verify';
import type { JobContext, Sentence } from '../../../lab';
import type { GameModule } from '../../../practice/game';
import { say } from '../../../sentence';
import type { HlsData } from '../../data';
import { noun } from '../../story/mentions';
import { operationSubject } from '../../subjects';
import { type Completion, numberIn, type Places, placingGame, type Rules } from '../placing';
import { posedOn } from '../posed';

/** The steps or the unit area of the operations that have a step. */
function valueOf(problem: ScheduleProblem, places: Places): number {
  if (goalOf(problem) === 'area') return areaOf(problem, unitsUsed(problem, places.map(Number)));
  return greatest(places.map((start, task) => (start ? start + problem.cycles[task] - 1 : 0)));
}

function taskOf({ problem, binding }: HlsData): Sentence {
  const { latency, resources } = problem;
  const classes = problem.classes.filter(({ area }, at) => area > 0 && resources[at].tasks.length);
  const limits = classes.flatMap(({ name, limit }) =>
    limit < Infinity ? counted(limit, noun(name)) : [],
  );
  const timings = classes.map(({ name, cycles, pipelined }) =>
    cycles > 1
      ? ` Each ${noun(name)} takes ${cycles} steps${pipelined ? ' and is pipelined' : ''}.`
      : '',
  );
  const blocks =
    binding.timeline.graph.blocks.length > 1 ? ' The blocks run one after another.' : '';
  const within = latency ? ` within ${counted(latency, 'step')}` : '';
  const using = limits.length > 0 ? `, on ${listed(limits)}` : '';
  const aim = goalOf(problem) === 'area' ? 'Need as little unit area' : 'Take as few steps';
  return say`Give every operation a step${within}${using}.${timings}${blocks} ${aim} as possible.`;
}

/** The exact scheduler, with the student's operations pinned. */
async function complete(
  problem: ScheduleProblem,
  places: Places,
  { solveIlp }: JobContext,
): Promise<Completion> {
  const tasks = problem.tasks.map((task, at) => ({ ...task, pinnedStep: places[at] }));
  try {
    const options = { scheduler: 'exact', deadline: new Deadline(null), solveIlp } as const;
    return { places: (await schedule({ ...problem, tasks }, options)).starts };
  } catch (error) {
    if (error instanceof Refusal) return { proved: error.proved };
    throw error;
  }
}

function rulesOf({ problem, schedule: best }: HlsData, context: JobContext): Rules {
  const last = problem.latency ?? best.latency + sum(problem.cycles);
  return {
    items: problem.tasks.map(({ id }, task) => ({ text: id, subject: operationSubject(task) })),
    words: { item: 'operation', place: 'step', answer: 'schedule', preposition: 'in' },
    measure: best.goal === 'area' ? 'Unit area' : 'Steps',
    pins: problem.tasks.map(({ pinnedStep }) => pinnedStep),
    best: best.starts,
    bound: best.bound,
    read: (_, word) => numberIn(word, 1, last) ?? `the steps run from 1 to ${last}`,
    write: (_, step) => String(step),
    mention: (_, step) => `step ${step}`,
    faultOf: (places) => verifyPlacement(problem, places),
    verify: (starts) => verifySchedule(problem, starts),
    valueOf: (places) => valueOf(problem, places),
    amount: (value) => (best.goal === 'area' ? `a unit area of ${value}` : counted(value, 'step')),
    complete: (places) => complete(problem, places, context),
    rank: (task, _, starts) => starts[task],
  };
}

export const pose: GameModule['pose'] = (design, context) =>
  posedOn(design, context, { scheduler: 'exact' }, ({ data, ...shown }) => {
    const { problem } = data;
    return placingGame(rulesOf(data, context), {
      ...shown,
      task: taskOf(data),
      problem: [problem.tasks, problem.classes, problem.arms, problem.latency],
      board: data,
    });
  });
