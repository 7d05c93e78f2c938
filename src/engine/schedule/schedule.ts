import { Budget, type Deadline } from '../core/budget';
import { counted, listed } from '../core/words';
import { leastUnits, reachOf } from './bounds';
import { type Best, EFFORTS, type ExactOptions, found, narrowing } from './exact-steps';
import { scheduleForce } from './force';
import { criticalPath } from './frames';
import { type Priority, scheduleList } from './list';
import { scheduleAlap, scheduleAsap } from './place';
import {
  areaOf,
  goalOf,
  latencyOf,
  type ScheduleProblem,
  type Starts,
  unitsUsed,
  withLimits,
} from './problem';
import { checkRequest, Refusal, type Remedy } from './refusal';

export const SCHEDULERS = ['asap', 'alap', 'list', 'force', 'exact'] as const;
export type Scheduler = (typeof SCHEDULERS)[number];

export interface ScheduleOptions extends Omit<ExactOptions, 'report'> {
  readonly scheduler: Scheduler;
  readonly priority?: Priority;
  readonly report?: (soFar: Schedule) => void | Promise<void>;
}

export interface Schedule {
  readonly starts: Starts;
  readonly latency: number;
  readonly units: readonly number[];
  readonly goal: 'latency' | 'area';
  /** No schedule within the limits has a smaller latency, or area, as the goal may be. */
  readonly bound: number;
  readonly optimal: boolean;
  /** For each class, the fewest units that any schedule of this length, or the limit's, needs. */
  readonly leastUnits: readonly number[];
}

export function rate(problem: ScheduleProblem, starts: Starts, knownBound: number): Schedule {
  const goal = goalOf(problem);
  const [latency, units] = [latencyOf(problem, starts), unitsUsed(problem, starts)];
  const least = leastUnits(
    problem,
    (goal === 'area' && problem.latency) || latency,
    new Budget(EFFORTS[1]),
  );
  const bound = goal === 'area' ? Math.max(knownBound, areaOf(problem, least)) : knownBound;
  const optimal = bound === (goal === 'area' ? areaOf(problem, units) : latency);
  return { starts, latency, units, goal, bound, optimal, leastUnits: least };
}

function quickLatencyBound(problem: ScheduleProblem, deadline: Deadline): number {
  const bound = reachOf(problem, new Budget(EFFORTS[0])).latency;
  const refuted = narrowing(problem, bound, deadline, EFFORTS[0]).propagate(new Budget(EFFORTS[0]));
  return refuted ? bound + 1 : bound;
}

function runHeuristic(
  problem: ScheduleProblem,
  { scheduler, priority, record, deadline }: ScheduleOptions,
): Best {
  const shortest = quickLatencyBound(problem, deadline);
  const bound = goalOf(problem) === 'area' ? 0 : shortest;
  if (scheduler === 'asap') return { starts: scheduleAsap(problem, record), bound };
  if (scheduler === 'alap') return { starts: scheduleAlap(problem, record), bound };
  if (scheduler === 'list') return { starts: scheduleList(problem, { priority }, record), bound };
  return {
    starts: scheduleForce(problem, Math.max(problem.latency ?? 0, shortest), record),
    bound,
  };
}

/** The heuristics do without these, so they load on first use. */
const loadExact = () => Promise.all([import('./exact-area'), import('./exact-latency')]);

async function runExact(problem: ScheduleProblem, options: ScheduleOptions): Promise<Best> {
  const [{ leastArea, trimUnits }, { leastLatency }] = await loadExact();
  const { latency: limit = Infinity } = problem;
  const report = async ({ starts, bound }: Best): Promise<void> => {
    if (starts && latencyOf(problem, starts) <= limit)
      await options.report?.(rate(problem, starts, bound));
  };
  if (goalOf(problem) === 'area') return leastArea(problem, limit, { ...options, report });
  const { starts, bound } = await leastLatency(problem, { ...options, report });
  if (!starts || problem.classes.every(({ limit: most, area }) => most < Infinity || area === 0)) {
    return { starts, bound };
  }
  // A class without a limit should still not have more units than this latency needs.
  const trimmed = trimUnits(problem, starts, latencyOf(problem, starts), options.deadline);
  if (trimmed !== starts) options.record?.(found(problem, trimmed, 'trim'));
  return { starts: trimmed, bound };
}

/** Says why a request was not met, with values that a schedule was really found for. */
async function refuse(
  problem: ScheduleProblem,
  options: ScheduleOptions,
  attempt?: Best,
): Promise<Refusal> {
  const [{ leastArea }, { leastLatency }] = await loadExact();
  const { classes, latency: limit = Infinity } = problem;
  const { scheduler, deadline } = options;
  const quick = { deadline, rounds: 2 };
  const isExact = scheduler === 'exact' && goalOf(problem) === 'latency';
  const { starts, bound } = isExact && attempt ? attempt : await leastLatency(problem, quick);
  const proved = bound > limit || bound === Infinity || attempt?.bound === Infinity;
  const reached = starts && latencyOf(problem, starts);
  if (reached && reached <= limit && scheduler !== 'exact') {
    const message = `The ${scheduler} scheduler finds no schedule within the limits and pins, but one of ${counted(reached, 'step')} exists. Use the exact scheduler.`;
    return new Refusal(message, false, [{ scheduler: 'exact' }]);
  }

  const remedies: Remedy[] = [];
  const ways: string[] = [];
  const works = (changed: ScheduleProblem): boolean => {
    const result =
      scheduler === 'exact'
        ? undefined
        : runHeuristic(changed, { ...quick, scheduler, priority: options.priority });
    return (
      !result ||
      (!!result.starts && latencyOf(changed, result.starts) <= (changed.latency ?? Infinity))
    );
  };
  const suggest = (remedy: Remedy, changed: ScheduleProblem, words: string): void => {
    const enough = works(changed);
    remedies.push(enough ? remedy : { ...remedy, scheduler: 'exact' });
    ways.push(enough ? words : `${words} with the exact scheduler`);
  };
  if (reached)
    suggest({ latency: reached }, { ...problem, latency: reached }, `a latency of ${reached}`);
  const limited = classes.flatMap(({ name, limit: most }, at) =>
    most < Infinity ? [{ name, most, at }] : [],
  );
  const path = criticalPath(problem);
  if (limited.length > 0 && path <= limit) {
    const free = {
      ...withLimits(
        problem,
        classes.map(() => Infinity),
      ),
      latency: problem.latency ?? 2 * path,
    };
    const roomy = (await leastArea(free, free.latency, { deadline, rounds: 1 })).starts;
    const units =
      roomy && unitsUsed(problem, roomy).map((count, at) => Math.max(count, classes[at].limit));
    const raised = units ? limited.filter(({ most, at }) => units[at] > most) : [];
    if (units && raised.length > 0) {
      const remedy = { units: Object.fromEntries(raised.map(({ name, at }) => [name, units[at]])) };
      suggest(
        remedy,
        withLimits(problem, units),
        raised.map(({ name, at }) => `${name}=${units[at]}`).join(','),
      );
    }
  }

  const limits =
    limited.length > 0
      ? limited.map(({ name, most }) => `${name}=${most}`).join(',')
      : 'these pins';
  const within = limit < Infinity ? ` of ${counted(limit, 'step')}` : '';
  let claim = `No schedule${within} was found with ${limits}, and none was ruled out`;
  if (path > limit)
    claim = `No schedule fits a latency of ${limit}: the critical path takes ${path} steps`;
  else if (bound === Infinity)
    claim = `No schedule keeps every pin${limited.length > 0 ? ` with ${limits}` : ''}`;
  else if (proved)
    claim = `No schedule${within} exists with ${limits}${bound > limit ? `: at least ${bound} are needed` : ''}`;
  const advice =
    ways.length > 0 ? `It works with ${listed(ways, 'or with')}.` : 'Move or remove a pin.';
  return new Refusal(`${claim}. ${advice}`, proved, remedies);
}

/** Schedules within every limit and pin, or throws a `Refusal`. */
export async function schedule(
  problem: ScheduleProblem,
  options: ScheduleOptions,
): Promise<Schedule> {
  checkRequest(problem);
  const { latency: limit = Infinity } = problem;
  if (criticalPath(problem) > limit) throw await refuse(problem, options);
  const attempt =
    options.scheduler === 'exact'
      ? await runExact(problem, options)
      : runHeuristic(problem, options);
  if (!attempt.starts || latencyOf(problem, attempt.starts) > limit)
    throw await refuse(problem, options, attempt);
  return rate(problem, attempt.starts, attempt.bound);
}
