import { sum } from '../core/arrays';
import { Budget } from '../core/budget';
import { reachOf } from './bounds';
import { type Best, decide, EFFORTS, type ExactOptions, found, solveRest } from './exact-steps';
import { criticalPath } from './frames';
import { scheduleList } from './list';
import { latencyOf, type ScheduleProblem, type Starts } from './problem';

/**
 * The least latency under unit limits. A list schedule comes first. Then, with growing effort, the
 * lower bound is either refuted, which raises it, or met by a search. Only a gap that outlasts
 * this goes to the ILP solver. Exact when it returns a schedule as long as its bound.
 */
export async function leastLatency(limited: ScheduleProblem, options: ExactOptions): Promise<Best> {
  const { deadline, record, report } = options;
  const problem = { ...limited, latency: undefined };
  const units = problem.classes.map(({ limit }) => limit);
  const path = criticalPath(problem);
  let bound = reachOf(problem, new Budget(EFFORTS[1], deadline)).latency;
  let best: Starts | undefined;
  // After the last pin, one task at a time always works: no shortest schedule is longer.
  let length = path + sum(problem.cycles) + 1;
  const offer = (starts: Starts | undefined, by: 'list' | 'search' | 'ilp'): void => {
    if (!starts || latencyOf(problem, starts) >= length) return;
    [best, length] = [starts, latencyOf(problem, starts)];
    record?.(found(problem, starts, by));
  };
  record?.({ kind: 'bound', goal: 'latency', value: path });
  if (bound > path) record?.({ kind: 'bound', goal: 'latency', value: bound, units });
  offer(scheduleList(problem), 'list');

  for (const effort of EFFORTS.slice(0, options.rounds)) {
    if (bound < length && effort === EFFORTS.at(-1)) await report?.({ starts: best, bound });
    while (bound < length && !deadline.passed()) {
      // With pins there may be no schedule at all, and that is the first thing to find out.
      const latency = best ? bound : length - 1;
      const { why, starts } = decide(problem, latency, effort, deadline);
      const had = best;
      offer(starts, 'search');
      if (why) {
        record?.({ kind: 'refuted', latency, units, why });
        bound = latency + 1;
      } else if (had || !best) {
        break;
      }
    }
  }

  if (bound < length) {
    const latency = best ? length : length - 1;
    const objective = { goal: 'latency', least: bound } as const;
    const solved = await solveRest(
      problem,
      { within: problem, latency, objective },
      { starts: best, bound },
      options,
    );
    offer(solved.starts, 'ilp');
    bound = solved.bound;
  }
  if (!best) return { bound: bound >= length ? Infinity : bound };
  record?.({ kind: 'verdict', goal: 'latency', value: length, bound });
  return { starts: best, bound };
}
