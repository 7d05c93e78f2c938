import { filled, sum } from '../core/arrays';
import { Heap } from '../core/heap';
import type { Recorder } from '../core/moves';
import { criticalPath, latestStarts, timeFrames } from './frames';
import type { ScheduleMove } from './moves';
import { goalOf, type ScheduleProblem, type Starts } from './problem';
import { Reservations } from './reservations';

export const PRIORITIES = ['path', 'mobility', 'successors', 'order'] as const;
export type Priority = (typeof PRIORITIES)[number];

const SHOWN_READY = 12;

/** The figure that a priority ranks each task by. */
export function priorityValues(problem: ScheduleProblem, priority: Priority): number[] {
  if (priority === 'order') return problem.tasks.map((_, task) => task + 1);
  if (priority === 'successors') return problem.successors.map((list) => list.length);
  const latency = (priority === 'mobility' && problem.latency) || criticalPath(problem);
  const { earliest, latest } = timeFrames(problem, latency);
  return latest.map((last, task) =>
    priority === 'path' ? latency - last + 1 : last - earliest[task],
  );
}

/**
 * List scheduling (after Hu, 1961): step by step, start the ready tasks in order of priority while
 * units are free. Under a latency limit alone it begins with `units` of each class, and adds one
 * whenever a task can wait no longer. A heuristic; it gives up only if it misses a pin.
 */
export function scheduleList(
  problem: ScheduleProblem,
  { priority = 'path', units }: { priority?: Priority; units?: readonly number[] } = {},
  record?: Recorder<ScheduleMove>,
): Starts | undefined {
  const { tasks, classes, cycles, successors } = problem;
  const grows = goalOf(problem) === 'area';
  const deadline = latestStarts(problem, (grows && problem.latency) || Infinity);
  const value = priorityValues(problem, priority);
  const sign = priority === 'path' || priority === 'successors' ? -1 : 1;
  const byPriority = (a: number, b: number): number => sign * (value[a] - value[b]) || a - b;
  const reservations = new Reservations(problem);
  if (grows)
    classes.forEach(({ area }, at) => area > 0 && (reservations.capacity[at] = units?.[at] ?? 1));

  // When the best task of a class finds no unit, the others need a look only in these cases.
  const triesAll =
    problem.arms.length > 1 ||
    problem.resources.length > classes.length ||
    (priority !== 'path' && deadline.some(Number.isFinite));
  const starts = filled(tasks.length, 0);
  const waitingFor = tasks.map(({ predecessors }) => predecessors.length);
  const readyFrom = tasks.map(({ pinnedStep }) => pinnedStep ?? 1);
  const arriving = new Heap<number>((a, b) => readyFrom[a] - readyFrom[b] || a - b);
  const ready = classes.map(() => new Heap(byPriority));
  waitingFor.forEach((count, task) => count === 0 && arriving.push(task));

  const begin = (task: number, step: number): void => {
    starts[task] = step;
    for (const after of successors[task]) {
      readyFrom[after] = Math.max(readyFrom[after], step + cycles[task]);
      if (--waitingFor[after] === 0) arriving.push(after);
    }
  };
  const tryStart = (task: number, step: number): boolean => {
    const urgent = deadline[task] <= step;
    const { unitClass } = tasks[task];
    let addedUnit: number | undefined;
    while (grows && urgent && reservations.obstacle(task, step) === unitClass) {
      addedUnit = ++reservations.capacity[unitClass];
    }
    if (reservations.obstacle(task, step) >= 0) return false;
    reservations.take(task, step);
    begin(task, step);
    record?.({ kind: 'start', task, start: step, urgent, addedUnit });
    return true;
  };

  for (let step = 1; arriving.size > 0 || ready.some(({ size }) => size > 0); step++) {
    while (arriving.size > 0 && readyFrom[arriving.peek() ?? 0] <= step) {
      const task = arriving.pop();
      const { pinnedStep, unitClass } = tasks[task];
      if (pinnedStep === undefined) ready[unitClass].push(task);
      else if (pinnedStep < step) return undefined;
      else {
        begin(task, step);
        record?.({ kind: 'pinned', task, start: step });
      }
    }
    const count = sum(ready.map(({ size }) => size));
    if (count === 0) continue;
    record?.({
      kind: 'ready',
      step,
      count,
      ready: ready.flatMap((heap) => heap.first(SHOWN_READY)),
    });
    ready.forEach((heap, unitClass) => {
      if (triesAll) {
        const all = Array.from({ length: heap.size }, () => heap.pop());
        const urgentFirst = [true, false].flatMap((urgent) =>
          all.filter((task) => deadline[task] <= step === urgent),
        );
        for (const task of urgentFirst) if (!tryStart(task, step)) heap.push(task);
      } else {
        while (heap.size > 0 && tryStart(heap.peek() ?? 0, step)) heap.pop();
      }
      if (heap.size === 0) return;
      record?.({
        kind: 'defer',
        step,
        unitClass,
        count: heap.size,
        waiting: heap.first(SHOWN_READY),
      });
    });
  }
  return starts;
}
