import type { Recorder } from '../core/moves';
import type { ScheduleMove } from './moves';
import { latencyOf, type ScheduleProblem } from './problem';

/** For each task, the first and the last step in which it can start. */
export interface Frames {
  readonly earliest: number[];
  readonly latest: number[];
}

/** The starts that are already decided; a task without one is free. */
export type Fixed = readonly (number | undefined)[];

export function pinnedSteps({ tasks }: ScheduleProblem): Fixed {
  return tasks.map(({ pinnedStep }) => pinnedStep);
}

/** As soon as possible, with all the units one could want. No free task starts before `from`. */
export function earliestStarts(
  problem: ScheduleProblem,
  fixed = pinnedSteps(problem),
  from = 1,
): number[] {
  const { predecessors, cycles } = problem;
  const earliest: number[] = [];
  predecessors.forEach((list, task) => {
    let start = fixed[task] ?? from;
    for (const before of list) start = Math.max(start, earliest[before] + cycles[before]);
    earliest.push(start);
  });
  return earliest;
}

/** As late as possible within `latency` steps, with all the units one could want. */
export function latestStarts(
  problem: ScheduleProblem,
  latency: number,
  fixed = pinnedSteps(problem),
): number[] {
  const { successors, cycles } = problem;
  const latest = cycles.map((length, task) =>
    Math.min(fixed[task] ?? Infinity, latency - length + 1),
  );
  for (let task = latest.length - 1; task >= 0; task--) {
    for (const after of successors[task]) {
      latest[task] = Math.min(latest[task], latest[after] - cycles[task]);
    }
  }
  return latest;
}

export function criticalPath(problem: ScheduleProblem): number {
  return latencyOf(problem, earliestStarts(problem));
}

/** A task's mobility is the distance between the ends of its frame. */
export function timeFrames(
  problem: ScheduleProblem,
  latency: number,
  fixed = pinnedSteps(problem),
): Frames {
  return {
    earliest: earliestStarts(problem, fixed),
    latest: latestStarts(problem, latency, fixed),
  };
}

/** Reports the two passes that give the frames, with the neighbor that decides each end. */
export function explainFrames(
  { predecessors, successors, cycles }: ScheduleProblem,
  { earliest, latest }: Frames,
  record: Recorder<ScheduleMove>,
): void {
  earliest.forEach((start, task) => {
    const by = predecessors[task].find((before) => earliest[before] + cycles[before] === start);
    record({ kind: 'earliest', task, start, wanted: start, by });
  });
  for (let task = latest.length - 1; task >= 0; task--) {
    const start = latest[task];
    const by = successors[task].find((after) => latest[after] - cycles[task] === start);
    record({ kind: 'latest', task, start, wanted: start, by });
  }
}
