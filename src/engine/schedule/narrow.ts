import type { Budget } from '../core/budget';
import { type Contest, contestsOf, isScarce, type Reach } from './bounds';
import { type Frames, latestStarts } from './frames';
import type { Refutation } from './moves';
import type { ScheduleProblem } from './problem';

function followPrecedence(
  { predecessors, cycles }: ScheduleProblem,
  { earliest, latest }: Frames,
): Refutation | undefined {
  for (let task = 0; task < earliest.length; task++) {
    for (const before of predecessors[task]) {
      earliest[task] = Math.max(earliest[task], earliest[before] + cycles[before]);
    }
  }
  for (let task = earliest.length - 1; task >= 0; task--) {
    if (earliest[task] > latest[task]) return { kind: 'squeezed', task };
    for (const before of predecessors[task]) {
      latest[before] = Math.min(latest[before], latest[task] - cycles[before]);
    }
  }
  return undefined;
}

/**
 * A unit starts at most m tasks in m × `held` consecutive steps. A range that holds more frames
 * than that refutes the request, and a range that is just full shuts all other tasks out.
 * Returns whether a frame shrank.
 */
function followCapacity(
  contest: Contest,
  { earliest, latest }: Frames,
  latency: number,
): Refutation | boolean {
  const { resource, tasks, units, held } = contest;
  const ending = new Int32Array(latency + held + 1);
  const fullFrom = new Int32Array(latency + held + 1).fill(latency + 1);
  const fullTo = new Int32Array(latency + 1);
  const byEarliest = tasks.toSorted((a, b) => earliest[b] - earliest[a]);
  let taken = 0;
  let anyFull = false;
  for (let first = latency; first >= 1; first--) {
    for (; taken < tasks.length && earliest[byEarliest[taken]] >= first; taken++) {
      ending[latest[byEarliest[taken]]]++;
    }
    let count = 0;
    for (let room = units, step = first; room <= taken && step <= latency; room += units) {
      const last = step + held - 1;
      for (; step <= last; step++) count += ending[step];
      if (count > room)
        return { kind: 'crowded', resource, count, room, first, last: Math.min(last, latency) };
      if (count < room) continue;
      fullFrom[last] = first;
      fullTo[first] = last;
      anyFull = true;
    }
  }
  if (!anyFull) return false;
  let shrank = false;
  for (const task of tasks) {
    const [from, to] = [earliest[task], latest[task]];
    for (let last = from; last < to; last++) if (fullFrom[last] <= from) earliest[task] = last + 1;
    for (let first = to; first > from; first--) if (fullTo[first] >= to) latest[task] = first - 1;
    shrank ||= earliest[task] > from || latest[task] < to;
  }
  return shrank;
}

/** Shrinks the frames of one request, "these units and this many steps", without losing a schedule. */
export class Narrowing {
  readonly frames: Frames;
  private readonly problem: ScheduleProblem;
  private readonly latency: number;
  private readonly contests: readonly Contest[];
  private readonly workPerPass: number;

  constructor(problem: ScheduleProblem, latency: number, { head, tail }: Reach) {
    this.problem = problem;
    this.latency = latency;
    this.contests = contestsOf(problem).filter(isScarce);
    this.workPerPass = 25 * head.length + (this.contests.length * latency * latency) / 2;
    const latest = latestStarts(problem, latency).map((last, task) =>
      Math.min(last, latency - tail[task]),
    );
    this.frames = { earliest: [...head], latest };
  }

  /** Applies precedence and capacity in turn until the frames hold still. */
  propagate(budget: Budget, frames = this.frames): Refutation | undefined {
    for (let shrank = true; shrank;) {
      const squeezed = followPrecedence(this.problem, frames);
      if (squeezed || !budget.spend(this.workPerPass)) return squeezed;
      shrank = false;
      for (const contest of this.contests) {
        const outcome = followCapacity(contest, frames, this.latency);
        if (typeof outcome === 'object') return outcome;
        if ((shrank = outcome)) break;
      }
    }
    return undefined;
  }

  /** Tries each task at each end of its frame, and cuts off the ends that lead to a refutation. */
  shave(budget: Budget): Refutation | undefined {
    const { earliest, latest } = this.frames;
    const fails = (task: number, start: number): boolean => {
      const trial = { earliest: earliest.with(task, start), latest: latest.with(task, start) };
      return this.propagate(budget, trial) !== undefined;
    };
    for (let shaved = true; shaved;) {
      shaved = false;
      for (let task = 0; task < earliest.length; task++) {
        for (const [end, inward] of [
          [earliest, 1],
          [latest, -1],
        ] as const) {
          while (earliest[task] < latest[task] && !budget.spent && fails(task, end[task])) {
            end[task] += inward;
            shaved = true;
            if (this.propagate(budget)) return { kind: 'squeezed', task };
          }
        }
      }
    }
    return undefined;
  }
}
