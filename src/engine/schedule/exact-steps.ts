import { Budget, type Deadline } from '../core/budget';
import type { IlpSolver } from '../core/ilp';
import type { Recorder } from '../core/moves';
import { reachOf } from './bounds';
import { modelSize, type Objective, TimeIndexedModel } from './model';
import type { Refutation, ScheduleMove } from './moves';
import { Narrowing } from './narrow';
import { latencyOf, type ScheduleProblem, type Starts, unitsUsed } from './problem';
import { searchSchedule } from './search';

/** The work for one request in each round. Most requests are settled in the first. */
export const EFFORTS = [300_000, 5_000_000, 25_000_000];
const BOUND_WORK = 30_000_000;
/** Without an explicit time limit, HiGHS gets only models this small, and only this many nodes. */
const MOST_VARIABLES = 1200;
const MOST_NODES = 200;
/** With one, a model beyond this size would not even be set up in time. */
const MOST_VARIABLES_EVER = 150_000;

export interface ExactOptions {
  readonly deadline: Deadline;
  /** Without a solver the search stops after its heuristics and bounds. */
  readonly solveIlp?: IlpSolver;
  /** How many of the rounds of effort to spend. */
  readonly rounds?: number;
  readonly record?: Recorder<ScheduleMove>;
  /** Told the best schedule so far before each long part of the search. */
  readonly report?: (best: Best) => void | Promise<void>;
}

/** The best schedule found, if any, and what no schedule can beat. */
export interface Best {
  readonly starts?: Starts;
  readonly bound: number;
}

export interface Decision {
  readonly why?: Refutation;
  /** The shortest schedule seen, which may be longer than the request. */
  readonly starts?: Starts;
}

export function narrowing(
  problem: ScheduleProblem,
  latency: number,
  deadline: Deadline,
  work = BOUND_WORK,
): Narrowing {
  return new Narrowing(problem, latency, reachOf(problem, new Budget(work, deadline)));
}

/** Tries to refute "the problem's units within `latency` steps", and to meet it, with equal effort. */
export function decide(
  problem: ScheduleProblem,
  latency: number,
  effort: number,
  deadline: Deadline,
): Decision {
  const request = narrowing(problem, latency, deadline, effort);
  const why = request.propagate(new Budget(effort, deadline));
  if (why) return { why };
  const starts = searchSchedule(
    problem,
    latency,
    request.frames,
    effort,
    new Budget(effort, deadline),
  );
  if (starts && latencyOf(problem, starts) <= latency) return { starts };
  return { starts, why: request.shave(new Budget(effort, deadline)) };
}

export function found(
  problem: ScheduleProblem,
  starts: Starts,
  by: Extract<ScheduleMove, { kind: 'found' }>['by'],
): ScheduleMove {
  return {
    kind: 'found',
    by,
    starts,
    latency: latencyOf(problem, starts),
    units: unitsUsed(problem, starts),
  };
}

/** What is still open: schedules of `within` with at most `latency` steps. */
export interface OpenRequest {
  readonly within: ScheduleProblem;
  readonly latency: number;
  readonly objective: Objective;
}

/** Hands what is still open to the ILP solver, which starts from the best schedule so far. */
export async function solveRest(
  problem: ScheduleProblem,
  { within, latency, objective }: OpenRequest,
  best: Best,
  { deadline, solveIlp, record, report }: ExactOptions,
): Promise<Best> {
  if (!solveIlp) return best;
  const request = narrowing(within, latency, deadline);
  if (request.propagate(new Budget(BOUND_WORK, deadline))) return { bound: Infinity };
  const { frames } = request;
  const most = deadline.explicit ? MOST_VARIABLES_EVER : MOST_VARIABLES;
  if (modelSize(frames) > most || deadline.passed()) return best;
  await report?.(best);
  const model = new TimeIndexedModel(problem, frames, latency, objective);
  const answer = await solveIlp(model.ilp, {
    seconds: deadline.secondsLeft,
    nodes: deadline.explicit ? undefined : MOST_NODES,
    warmStart: best.starts && model.valuesFor(best.starts),
  });
  deadline.hit ||= answer.timedOut;
  // A model that holds a known schedule cannot be infeasible; such an answer proves nothing.
  const bound =
    best.starts && answer.bound === Infinity ? best.bound : Math.max(best.bound, answer.bound);
  record?.({
    kind: 'ilp',
    variables: model.ilp.variables.length,
    rows: model.ilp.rows.length,
    bound,
  });
  return { starts: answer.values ? model.startsFrom(answer.values) : best.starts, bound };
}
