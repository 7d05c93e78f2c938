import { greatest, sum } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { listed } from '../core/words';
import { earliestStarts } from './frames';
import { capacityOf, concurrency, holdersByStep, type ScheduleProblem } from './problem';

/** The controller has a word for every step, so their number must be bounded. */
const MOST_CYCLES = 200_000;

/** A change to the request. Units are named by their class. */
export interface Remedy {
  readonly latency?: number;
  readonly units?: Readonly<Record<string, number>>;
  readonly scheduler?: 'exact';
}

/** A request that was not met. */
export class Refusal extends Error {
  /** False if a heuristic or a limit on work failed, and a schedule may exist after all. */
  readonly proved: boolean;
  readonly remedies: readonly Remedy[];
  /** The task whose pin is at fault. */
  readonly task?: number;

  constructor(message: string, proved: boolean, remedies: readonly Remedy[], task?: number) {
    super(message);
    this.proved = proved;
    this.remedies = remedies;
    this.task = task;
  }
}

function checkUnitsExist({ classes, resources, tasks }: ScheduleProblem): void {
  classes.forEach(({ name, limit }, unitClass) => {
    const members = resources[unitClass].tasks;
    const wanted = (task: number): number => (tasks[task].pinnedUnit ?? 0) + 1;
    const needed = greatest(members.map(wanted));
    const task = members.find((each) => wanted(each) === needed);
    if (needed <= limit || task === undefined) return;
    const claim =
      tasks[task].pinnedUnit === undefined
        ? `needs a unit of class ${name}`
        : `is pinned to ${name}${needed}`;
    const message = `${tasks[task].id} ${claim}, but the limit is ${name}=${limit}. Allow ${name}=${needed}.`;
    throw new Refusal(message, true, [{ units: { [name]: needed } }], task);
  });
}

function checkPinnedSteps(problem: ScheduleProblem): void {
  const { tasks, classes } = problem;
  const earliest = earliestStarts(problem);
  tasks.forEach(({ id, pinnedStep = Infinity }, task) => {
    if (pinnedStep >= earliest[task]) return;
    const message = `${id} is pinned to step ${pinnedStep}, but its operands are not ready before step ${earliest[task]}. Pin it to step ${earliest[task]} or later. Mind that a loop or a call repeats its pins.`;
    throw new Refusal(message, true, [], task);
  });
  const pinned = tasks.map(({ pinnedStep }) => pinnedStep ?? NaN);
  problem.resources.forEach(({ name }, resource) => {
    holdersByStep(problem, pinned, resource).forEach((holders, step) => {
      const [needed, capacity] = [concurrency(problem, holders), capacityOf(problem, resource)];
      if (needed <= capacity) return;
      const who = listed(
        holders.map((task) => tasks[task].id),
        'and',
        6,
      );
      const isClass = resource < classes.length;
      const message = isClass
        ? `Pins put ${who} in step ${step}, but the limit is ${name}=${capacity}. Allow ${name}=${needed}, or move a pin.`
        : `Pins put ${who} on ${name} in step ${step}. Move one to another unit or step.`;
      throw new Refusal(
        message,
        true,
        isClass ? [{ units: { [name]: needed } }] : [],
        holders.at(-1),
      );
    });
  });
}

/** Refuses a request that is contradictory on its face, before any scheduler runs. */
export function checkRequest(problem: ScheduleProblem): void {
  if (sum(problem.cycles) > MOST_CYCLES) {
    throw new InputError(
      'The operations take more than 200,000 cycles together. Give the units fewer cycles.',
    );
  }
  checkUnitsExist(problem);
  checkPinnedSteps(problem);
}
