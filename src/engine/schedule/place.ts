import { filled, indices, sum } from '../core/arrays';
import type { Recorder } from '../core/moves';
import { criticalPath } from './frames';
import type { ScheduleMove } from './moves';
import { hasStepPins, type ScheduleProblem, type Starts } from './problem';
import { Reservations } from './reservations';

/**
 * Takes the tasks in `order`, which must put producers first, and gives each the earliest step
 * that has its operands and a free unit. No task starts before its `floor`. Gives up if that makes
 * a task too late for a pin.
 */
export function placeEarliest(
  problem: ScheduleProblem,
  order: readonly number[],
  record?: Recorder<ScheduleMove>,
  floor?: Starts,
): Starts | undefined {
  const { tasks, cycles } = problem;
  const reservations = new Reservations(problem);
  const starts = filled(tasks.length, 0);
  for (const task of order) {
    const { predecessors, pinnedStep } = tasks[task];
    let wanted = floor?.[task] ?? 1;
    let by: number | undefined;
    for (const before of predecessors) {
      if (starts[before] + cycles[before] <= wanted) continue;
      wanted = starts[before] + cycles[before];
      by = before;
    }
    let start = pinnedStep ?? wanted;
    if (start < wanted) return undefined;
    if (pinnedStep === undefined) {
      while (reservations.obstacle(task, start) >= 0) start++;
      reservations.take(task, start);
    }
    starts[task] = start;
    record?.(
      pinnedStep ? { kind: 'pinned', task, start } : { kind: 'earliest', task, start, wanted, by },
    );
  }
  return starts;
}

/** The mirror image of `placeEarliest`: consumers first, each as late as `latency` allows. */
export function placeLatest(
  problem: ScheduleProblem,
  order: readonly number[],
  latency: number,
  record?: Recorder<ScheduleMove>,
): Starts | undefined {
  const { tasks, cycles, successors } = problem;
  const reservations = new Reservations(problem);
  const starts = filled(tasks.length, 0);
  for (const task of order) {
    const { pinnedStep } = tasks[task];
    let wanted = latency - cycles[task] + 1;
    let by: number | undefined;
    for (const after of successors[task]) {
      if (starts[after] - cycles[task] >= wanted) continue;
      wanted = starts[after] - cycles[task];
      by = after;
    }
    let start = pinnedStep ?? wanted;
    if (pinnedStep === undefined)
      while (start >= 1 && reservations.obstacle(task, start) >= 0) start--;
    if (start < 1 || start > wanted) return undefined;
    if (pinnedStep === undefined) reservations.take(task, start);
    starts[task] = start;
    record?.(
      pinnedStep ? { kind: 'pinned', task, start } : { kind: 'latest', task, start, wanted, by },
    );
  }
  return starts;
}

/**
 * ASAP scheduling. Without unit limits it has the least latency; with them it is first come,
 * first served, in the order of the source.
 */
export function scheduleAsap(
  problem: ScheduleProblem,
  record?: Recorder<ScheduleMove>,
): Starts | undefined {
  return placeEarliest(problem, indices(problem.tasks.length), record);
}

/** ALAP scheduling, back from the latency limit, or from the first last step that works. */
export function scheduleAlap(
  problem: ScheduleProblem,
  record?: Recorder<ScheduleMove>,
): Starts | undefined {
  const order = indices(problem.tasks.length).toReversed();
  const shortest = problem.latency ?? criticalPath(problem);
  const longest = shortest + sum(problem.cycles);
  for (let extra = 0; shortest + extra <= 2 * longest; extra = 2 * extra + 1) {
    const starts = placeLatest(problem, order, shortest + extra);
    if (!starts) continue;
    const idle = starts.reduce((first, start) => Math.min(first, start)) - 1;
    const spare = hasStepPins(problem) ? 0 : Math.min(extra, idle);
    return placeLatest(problem, order, shortest + extra - spare, record);
  }
  return undefined;
}
