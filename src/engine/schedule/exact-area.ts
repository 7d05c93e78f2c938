import { Budget, type Deadline } from '../core/budget';
import { Heap } from '../core/heap';
import { leastUnits } from './bounds';
import { type Best, decide, EFFORTS, type ExactOptions, found, solveRest } from './exact-steps';
import { scheduleList } from './list';
import {
  areaOf,
  latencyOf,
  type ScheduleProblem,
  type Starts,
  unitsUsed,
  withLimits,
} from './problem';

/** The allocations that one round may look at. */
const MOST_ALLOCATIONS = [400, 40, 6];

/** The problem with these units, and with any number of those that have no area. */
function allocated(problem: ScheduleProblem, units: readonly number[]): ScheduleProblem {
  return withLimits(
    problem,
    units.map((count, at) => (problem.classes[at].area > 0 ? count : Infinity)),
  );
}

/** Takes units away, the largest first, while a quick search still meets `latency`. */
export function trimUnits(
  problem: ScheduleProblem,
  starts: Starts,
  latency: number,
  deadline: Deadline,
): Starts {
  const least = leastUnits(problem, latency, new Budget(EFFORTS[0]));
  const byArea = [...problem.classes.entries()]
    .filter(([, { area }]) => area > 0)
    .toSorted(([, a], [, b]) => b.area - a.area);
  let best = starts;
  for (const [unitClass] of byArea) {
    let units = unitsUsed(problem, best);
    for (let low = least[unitClass]; low < units[unitClass] && !deadline.passed();) {
      const count = (low + units[unitClass] - 1) >> 1;
      const tried = decide(
        allocated(problem, units.with(unitClass, count)),
        latency,
        EFFORTS[0],
        deadline,
      ).starts;
      if (tried && latencyOf(problem, tried) <= latency)
        [best, units] = [tried, unitsUsed(problem, tried)];
      else low = count + 1;
    }
  }
  return best;
}

/**
 * The least unit area within a latency limit. Starting from the fewest units that each class needs
 * alone, allocations are taken by growing area, and each is refuted or met as in `leastLatency`.
 * Those left open go to the ILP solver. Exact when the schedule's area equals the bound.
 */
export async function leastArea(
  problem: ScheduleProblem,
  latency: number,
  options: ExactOptions,
): Promise<Best> {
  const { deadline, record, report } = options;
  const { classes, resources } = problem;
  const least = leastUnits(problem, latency, new Budget(EFFORTS[2], deadline));
  let best: Starts | undefined;
  let area = Infinity;
  const offer = (starts: Starts | undefined, by: 'list' | 'search' | 'trim' | 'ilp'): void => {
    if (!starts || latencyOf(problem, starts) > latency) return;
    const offered = areaOf(problem, unitsUsed(problem, starts));
    if (offered >= area) return;
    [best, area] = [starts, offered];
    record?.(found(problem, starts, by));
  };
  record?.({ kind: 'bound', goal: 'area', value: areaOf(problem, least), units: least });
  offer(scheduleList(problem, { units: least }), 'list');
  if (best && area > areaOf(problem, least))
    offer(trimUnits(problem, best, latency, deadline), 'trim');

  const open = new Heap<readonly number[]>((a, b) => areaOf(problem, a) - areaOf(problem, b));
  const seen = new Set<string>();
  const enlarge = (units: readonly number[]): void => {
    units.forEach((count, at) => {
      const more = units.with(at, count + 1);
      if (classes[at].area === 0 || count >= resources[at].tasks.length || seen.has(more.join()))
        return;
      seen.add(more.join());
      open.push(more);
    });
  };
  const openArea = (): number => (open.size > 0 ? areaOf(problem, open.peek() ?? []) : Infinity);
  open.push(least);
  for (const [round, effort] of EFFORTS.slice(0, options.rounds).entries()) {
    if (openArea() < area && effort === EFFORTS.at(-1))
      await report?.({ starts: best, bound: openArea() });
    const undecided: (readonly number[])[] = [];
    const most = MOST_ALLOCATIONS[round] * Math.min(1, 500 / problem.tasks.length);
    for (let tried = 0; tried < most && openArea() < area && !deadline.passed(); tried++) {
      const units = open.pop();
      const { why, starts } = decide(allocated(problem, units), latency, effort, deadline);
      offer(starts, 'search');
      if (why) record?.({ kind: 'refuted', latency, units, why });
      else undecided.push(units);
      enlarge(units);
    }
    for (const units of undecided) open.push(units);
  }

  let bound = Math.min(area, openArea());
  if (bound < area) {
    const slack = area - areaOf(problem, least);
    const most = least.map((count, at) =>
      Math.min(resources[at].tasks.length, count + Math.floor(slack / (classes[at].area || 1))),
    );
    const objective = { goal: 'area', least, most, bound } as const;
    const request = { within: allocated(problem, most), latency, objective };
    const solved = await solveRest(problem, request, { starts: best, bound }, options);
    offer(solved.starts, 'ilp');
    bound = solved.bound;
  }
  if (best) record?.({ kind: 'verdict', goal: 'area', value: area, bound });
  return { starts: best, bound };
}
