import { fullestPath } from '../core/arms';
import { filled, greatest, indices } from '../core/arrays';
import type { Budget } from '../core/budget';
import { criticalPath, earliestStarts, latestStarts, timeFrames } from './frames';
import { capacityOf, occupancyOf, type ScheduleProblem } from './problem';

/** Tasks that really compete: all of them may run, and `units` serve them for `held` steps each. */
export interface Contest {
  readonly resource: number;
  readonly tasks: readonly number[];
  readonly units: number;
  readonly held: number;
}

/** One contest for each resource, under the resource's index. */
export function contestsOf(problem: ScheduleProblem): Contest[] {
  return problem.resources.map(({ tasks, unitClass }, resource) => ({
    resource,
    tasks: fullestPath(problem.arms, tasks, (task) => problem.tasks[task].arm ?? 0),
    units: capacityOf(problem, resource),
    held: occupancyOf(problem.classes[unitClass]),
  }));
}

export function isScarce({ tasks, units }: Contest): boolean {
  return tasks.length > units;
}

/**
 * How soon a goal can follow `tasks`, if each starts at its `head` or later and at least its
 * `distance` before the goal. Any n of them need ⌈n / units⌉ turns on the units.
 */
function queueBound(
  { units, held }: Contest,
  tasks: readonly number[],
  head: readonly number[],
  distance: readonly number[],
  budget: Budget,
): number {
  const byHead = tasks.toSorted((a, b) => head[b] - head[a]);
  let bound = 0;
  for (const least of [...new Set(tasks.map((task) => distance[task]))].toSorted((a, b) => a - b)) {
    let count = 0;
    for (const task of byHead) {
      if (distance[task] < least) continue;
      bound = Math.max(bound, head[task] + Math.floor(count++ / units) * held + least);
    }
    if (!budget.spend(2 * tasks.length)) break;
  }
  return bound;
}

/**
 * Raises each task's head, the soonest it can start, by the time its ancestors queue for units
 * (Langevin and Cerny, 1996). With the edges reversed it does the same for the tails.
 */
function raiseHeads(
  head: number[],
  order: readonly number[],
  before: readonly (readonly number[])[],
  gap: (earlier: number, later: number) => number,
  contests: readonly Contest[],
  budget: Budget,
): void {
  const distance = filled(head.length, -1);
  order.forEach((task, position) => {
    for (const earlier of before[task])
      head[task] = Math.max(head[task], head[earlier] + gap(earlier, task));
    if (before[task].length < 2 || !budget.spend(3 * head.length)) return;
    distance.fill(-1);
    distance[task] = 0;
    for (let at = position; at >= 0; at--) {
      const later = order[at];
      if (distance[later] < 0) continue;
      for (const earlier of before[later]) {
        distance[earlier] = Math.max(distance[earlier], distance[later] + gap(earlier, later));
      }
    }
    for (const contest of contests) {
      const ancestors = contest.tasks.filter((other) => distance[other] > 0);
      if (ancestors.length <= contest.units) continue;
      head[task] = Math.max(head[task], queueBound(contest, ancestors, head, distance, budget));
    }
  });
}

/** What the unit limits imply for any latency. */
export interface Reach {
  /** No task starts before its head. */
  readonly head: readonly number[];
  /** At least this many steps follow the step in which a task starts. */
  readonly tail: readonly number[];
  /** No schedule is shorter. */
  readonly latency: number;
}

/** With its budget spent, this still gives the critical path and the plain counting bound. */
export function reachOf(problem: ScheduleProblem, budget: Budget): Reach {
  const { cycles, predecessors, successors } = problem;
  const contests = contestsOf(problem).filter(isScarce);
  const head = earliestStarts(problem);
  const tail = latestStarts(problem, 0, []).map((start) => -start);
  const order = indices(head.length);
  const bound = (): number =>
    greatest(
      contests.map((contest) => queueBound(contest, contest.tasks, head, tail, budget)),
      greatest(head.map((start, task) => start + tail[task])),
    );
  const plain = bound();
  if (contests.length === 0) return { head, tail, latency: plain };
  raiseHeads(head, order, predecessors, (earlier) => cycles[earlier], contests, budget);
  raiseHeads(tail, order.toReversed(), successors, (_, later) => cycles[later], contests, budget);
  return { head, tail, latency: Math.max(plain, bound()) };
}

/**
 * The fewest units of each class that `latency` steps can do with, however many the other classes
 * have: the tasks whose frames lie inside a range of steps must all be served there.
 */
export function leastUnits(problem: ScheduleProblem, latency: number, budget: Budget): number[] {
  const { earliest, latest } = timeFrames(problem, Math.max(latency, criticalPath(problem)));
  const contests = contestsOf(problem);
  return problem.classes.map((_, unitClass) => {
    const { tasks, held } = contests[unitClass];
    const byLatest = tasks.toSorted((a, b) => latest[a] - latest[b]);
    let least = 0;
    for (const first of [...new Set(tasks.map((task) => earliest[task]))].toSorted(
      (a, b) => a - b,
    )) {
      let count = 0;
      for (const task of byLatest) {
        if (earliest[task] < first) continue;
        least = Math.max(
          least,
          Math.ceil(++count / (Math.floor((latest[task] - first) / held) + 1)),
        );
      }
      if (!budget.spend(2 * tasks.length)) break;
    }
    return least;
  });
}
