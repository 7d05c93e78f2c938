import { indices } from '../core/arrays';
import type { Budget } from '../core/budget';
import { Random } from '../core/random';
import { topologicalOrder } from '../core/topological';
import type { Frames } from './frames';
import { placeEarliest, placeLatest } from './place';
import { latencyOf, type ScheduleProblem, type Starts } from './problem';

/**
 * Double justification (Valls, Ballestín and Quintanilla, 2005): push every task to the end, last
 * first, and then back to the start. It often closes a gap.
 */
export function justify(problem: ScheduleProblem, starts: Starts): Starts {
  const { cycles } = problem;
  const tasks = indices(starts.length);
  const lastFirst = tasks.toSorted((a, b) => starts[b] + cycles[b] - starts[a] - cycles[a]);
  const late = placeLatest(problem, lastFirst, latencyOf(problem, starts));
  const early =
    late &&
    placeEarliest(
      problem,
      tasks.toSorted((a, b) => late[a] - late[b]),
    );
  return early && latencyOf(problem, early) <= latencyOf(problem, starts) ? early : starts;
}

/** Each task's latest start if every result had a random deadline: some get finished early. */
function staggered(
  { successors, cycles }: ScheduleProblem,
  { earliest, latest }: Frames,
  random: Random,
): number[] {
  const spread = random.fraction();
  const keys = [...latest];
  for (let task = keys.length - 1; task >= 0; task--) {
    if (successors[task].length === 0)
      keys[task] -= spread * random.fraction() * (latest[task] - earliest[task]);
    for (const after of successors[task])
      keys[task] = Math.min(keys[task], keys[after] - cycles[task]);
  }
  return keys;
}

/**
 * Looks for a schedule within `latency` by placing the tasks in seeded random orders, drawn in turn
 * from the frames and from around the best schedule so far. Returns the shortest that it saw.
 */
export function searchSchedule(
  problem: ScheduleProblem,
  latency: number,
  frames: Frames,
  seed: number,
  budget: Budget,
): Starts | undefined {
  const { predecessors, successors, tasks, classes } = problem;
  const random = new Random(seed);
  const workPerTrial = tasks.length * (150 + latency / 2) * (problem.arms.length > 1 ? 4 : 1);
  // Between schedules of one length, prefer the one with fewer tasks outside their frames.
  const scoreOf = (starts: Starts): number =>
    latencyOf(problem, starts) +
    starts.filter((start, task) => start > frames.latest[task]).length / (tasks.length + 1);
  let best: Starts | undefined;
  let bestScore = Infinity;
  for (let trial = 0; bestScore >= latency + 1; trial++) {
    const centers =
      trial === 0 ? frames.latest : (trial % 2 === 0 && best) || staggered(problem, frames, random);
    const noise = trial === 0 ? 0 : 3 * random.fraction() ** 2;
    // Favoring one class pulls forward the tasks that feed it.
    const favored = trial % 4 === 3 ? random.below(classes.length) : -1;
    const lead = random.fraction() * latency;
    const key = centers.map(
      (center, task) =>
        center + noise * random.fraction() - (tasks[task].unitClass === favored ? lead : 0),
    );
    for (let task = key.length - 1; task >= 0 && favored >= 0; task--) {
      for (const after of successors[task]) key[task] = Math.min(key[task], key[after] - 0.01);
    }
    const order = topologicalOrder(predecessors, successors, (a, b) => key[a] - key[b] || a - b);
    const placed = placeEarliest(problem, order);
    const starts = placed && justify(problem, placed);
    const score = starts ? scoreOf(starts) : Infinity;
    if (starts && score <= bestScore) [best, bestScore] = [starts, score];
    if (!budget.spend(workPerTrial)) break;
  }
  return best;
}
