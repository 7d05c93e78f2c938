import { greatest } from '../core/arrays';
import { counted, listed } from '../core/words';
import {
  capacityOf,
  concurrency,
  holdersByStep,
  type ScheduleProblem,
  type Starts,
} from './problem';

/** The step of each task that has one so far. */
export type Placement = readonly (number | undefined)[];

/** With a placement, the starts of the tasks that it leaves out are only their earliest. */
type Rule = (problem: ScheduleProblem, starts: Starts, placed?: Placement) => Generator<string>;

function ends(placed: Placement, task: number, step: number): string {
  return placed[task] === undefined ? `cannot end before step ${step}` : `ends in step ${step}`;
}

const everyTaskHasAStep: Rule = function* ({ tasks }, starts) {
  for (const [task, { id }] of tasks.entries()) {
    if (!Number.isInteger(starts[task]) || starts[task] < 1) yield `${id} has no step`;
  }
};

const operandsAreReady: Rule = function* ({ tasks, cycles }, starts, placed = starts) {
  for (const [task, { id, predecessors }] of tasks.entries()) {
    for (const before of predecessors) {
      const finish = starts[before] + cycles[before] - 1;
      if (starts[task] > finish) continue;
      yield `${id} starts in step ${starts[task]}, but waits for ${tasks[before].id}, which ${ends(placed, before, finish)}`;
    }
  }
};

const stepsAreKept: Rule = function* (
  { tasks, cycles, latency = Infinity },
  starts,
  placed = starts,
) {
  for (const [task, { id, pinnedStep = starts[task] }] of tasks.entries()) {
    const finish = starts[task] + cycles[task] - 1;
    if (pinnedStep !== starts[task]) {
      yield `${id} starts in step ${starts[task]}, but is pinned to step ${pinnedStep}`;
    }
    if (finish > latency) yield `${id} ${ends(placed, task, finish)}, past the limit of ${latency}`;
  }
};

const unitsSuffice: Rule = function* (problem, starts) {
  for (const [resource, { name }] of problem.resources.entries()) {
    const capacity = capacityOf(problem, resource);
    for (const [step, holders = []] of holdersByStep(problem, starts, resource).entries()) {
      if (concurrency(problem, holders) <= capacity) continue;
      const who = listed(
        holders.map((task) => problem.tasks[task].id),
        'and',
        6,
      );
      yield `${who} need ${name} in step ${step}, which has ${counted(capacity, 'unit')}`;
    }
  }
};

/** The first rule that a schedule breaks, in words, or undefined if it is legal. */
export function verifySchedule(problem: ScheduleProblem, starts: Starts): string | undefined {
  for (const rule of [everyTaskHasAStep, operandsAreReady, stepsAreKept, unitsSuffice]) {
    for (const fault of rule(problem, starts)) return fault;
  }
  return undefined;
}

/** Gives each task without a step the first in which its operands could be ready. */
export function earliestStarts({ tasks, cycles }: ScheduleProblem, placement: Placement): Starts {
  const starts: number[] = [];
  for (const [task, { predecessors }] of tasks.entries())
    starts[task] =
      placement[task] ??
      greatest(
        predecessors.map((before) => starts[before] + cycles[before]),
        1,
      );
  return starts;
}

/** The same for a schedule in the making. A task without a step takes time, but no unit yet. */
export function verifyPlacement(
  problem: ScheduleProblem,
  placement: Placement,
): string | undefined {
  const earliest = earliestStarts(problem, placement);
  const [fault] = [
    ...operandsAreReady(problem, earliest, placement),
    ...stepsAreKept(problem, earliest, placement),
    ...unitsSuffice(
      problem,
      placement.map((start) => start ?? NaN),
    ),
  ];
  return fault;
}
