import { filled, indices } from '../core/arrays';
import type { Recorder } from '../core/moves';
import { type Frames, pinnedSteps, timeFrames } from './frames';
import type { ScheduleMove } from './moves';
import { placeEarliest } from './place';
import type { ScheduleProblem, Starts } from './problem';

/** Bounds the trial placements of a whole run. Past it, each round tries only the tightest tasks. */
const MOST_TRIALS = 30_000_000;
/** Bounds the rounds. Past it, several tasks are fixed between two updates of the frames. */
const MOST_ROUNDS = 1500;
const EPSILON = 1e-9;

/** For each class and step, the units expected to be busy if every start in a frame is as likely. */
export function distributionGraphs(
  problem: ScheduleProblem,
  { earliest, latest }: Frames,
  latency: number,
): number[][] {
  return problem.classes.map((_, unitClass) => {
    // The chance to be busy rises and falls in straight lines, so sum its second differences.
    const bends = filled(latency + 3, 0);
    for (const task of problem.resources[unitClass].tasks) {
      const chance = 1 / (latest[task] - earliest[task] + 1);
      const held = problem.occupancy[task];
      bends[earliest[task]] += chance;
      bends[latest[task] + 1] -= chance;
      bends[earliest[task] + held] -= chance;
      bends[latest[task] + 1 + held] += chance;
    }
    let [slope, height] = [0, 0];
    return bends.slice(0, latency + 1).map((bend) => Math.max(0, (height += slope += bend)));
  });
}

export interface Force {
  /** From narrowing the task's own frame to one step. */
  readonly self: number;
  /** From what that does to the frames of its direct predecessors and successors. */
  readonly others: number;
}

/** Gives the force of starting a task in a step: the growth in expected load, weighted by area. */
export function forceField(
  problem: ScheduleProblem,
  frames: Frames,
  latency: number,
): (task: number, start: number) => Force {
  const { tasks, classes, cycles, successors } = problem;
  const { earliest, latest } = frames;
  const loadUpTo = distributionGraphs(problem, frames, latency).map((graph, unitClass) => {
    const { area, cycles: length, pipelined } = classes[unitClass];
    let total = 0;
    return graph.map((_, start) => {
      for (let at = 0; at < (pipelined ? 1 : length); at++)
        total += area * (graph[start + at] ?? 0);
      return total;
    });
  });
  const meanLoad = (task: number, first: number, last: number): number => {
    const upTo = loadUpTo[tasks[task].unitClass];
    return (upTo[last] - upTo[first - 1]) / (last - first + 1);
  };
  const now = tasks.map((_, task) => meanLoad(task, earliest[task], latest[task]));
  return (task, start) => {
    let others = 0;
    for (const before of tasks[task].predecessors) {
      const last = start - cycles[before];
      if (last < latest[before]) others += meanLoad(before, earliest[before], last) - now[before];
    }
    for (const after of successors[task]) {
      const first = start + cycles[task];
      if (first > earliest[after]) others += meanLoad(after, first, latest[after]) - now[after];
    }
    return { self: meanLoad(task, start, start) - now[task], others };
  };
}

/** Makes tasks wait wherever the forces left more of them in a step than there are units. */
function keepLimits(
  problem: ScheduleProblem,
  wanted: Starts,
  record?: Recorder<ScheduleMove>,
): Starts | undefined {
  const order = indices(wanted.length).toSorted((a, b) => wanted[a] - wanted[b]);
  const starts = placeEarliest(problem, order, undefined, wanted);
  for (const task of order) {
    if (starts && starts[task] > wanted[task]) {
      record?.({ kind: 'slip', task, start: starts[task], wanted: wanted[task] });
    }
  }
  return starts;
}

/**
 * Force-directed scheduling (Paulin and Knight, 1989): again and again, fix the task and step with
 * the least force, which evens out the expected use of units over `latency` steps. A heuristic.
 */
export function scheduleForce(
  problem: ScheduleProblem,
  latency: number,
  record?: Recorder<ScheduleMove>,
): Starts | undefined {
  const fixed = [...pinnedSteps(problem)];
  let frames = timeFrames(problem, latency, fixed);
  let open = indices(fixed.length);
  const mobility = (task: number): number => frames.latest[task] - frames.earliest[task];
  const settle = (): number[] => {
    const settled = open.filter((task) => mobility(task) === 0);
    open = open.filter((task) => mobility(task) > 0);
    return settled;
  };
  const first = settle();
  record?.({ kind: 'frames', latency, settled: first });
  const trialsPerRound = MOST_TRIALS / Math.min(open.length, MOST_ROUNDS);
  const fixesPerRound = Math.ceil(open.length / MOST_ROUNDS);

  while (open.length > 0) {
    const forceOf = forceField(problem, frames, latency);
    const best: (Force & { task: number; start: number })[] = [];
    let trials = 0;
    for (const task of open.toSorted((a, b) => mobility(a) - mobility(b))) {
      let least = { task, start: 0, self: Infinity, others: 0 };
      for (let start = frames.earliest[task]; start <= frames.latest[task]; start++) {
        const { self, others } = forceOf(task, start);
        if (self + others < least.self + least.others - EPSILON)
          least = { task, start, self, others };
      }
      best.push(least);
      trials +=
        (mobility(task) + 1) *
        (1 + problem.predecessors[task].length + problem.successors[task].length);
      if (trials > trialsPerRound && best.length >= fixesPerRound) break;
    }
    const total = ({ self, others }: Force): number => Math.round((self + others) / EPSILON / 100);
    for (const move of best
      .toSorted((a, b) => total(a) - total(b) || a.task - b.task)
      .slice(0, fixesPerRound)) {
      const { task, start } = move;
      if (mobility(task) === 0 || start < frames.earliest[task] || start > frames.latest[task])
        continue;
      fixed[task] = start;
      frames = timeFrames(problem, latency, fixed);
      const settled = settle().filter((other) => other !== task);
      record?.({ kind: 'fix', ...move, settled });
    }
  }
  return keepLimits(problem, frames.earliest, record);
}
