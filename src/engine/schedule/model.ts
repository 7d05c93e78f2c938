import { filled, groupBy, sum } from '../core/arrays';
import { IlpModel, type Term } from '../core/ilp';
import type { Frames } from './frames';
import {
  capacityOf,
  concurrency,
  holdersByStep,
  latencyOf,
  type ScheduleProblem,
  type Starts,
  unitsUsed,
} from './problem';

export type Objective =
  | { readonly goal: 'latency'; readonly least: number }
  /** The number of units of each class lies between `least` and `most`. */
  | {
      readonly goal: 'area';
      readonly least: readonly number[];
      readonly most: readonly number[];
      readonly bound: number;
    };

export function modelSize({ earliest, latest }: Frames): number {
  return sum(latest.map((last, task) => last - earliest[task]));
}

/**
 * The time-indexed model, with a variable for "task i has started by step t". In this form each
 * precedence row has two terms and is as tight as a linear row can be.
 */
export class TimeIndexedModel {
  readonly ilp = new IlpModel();
  private readonly problem: ScheduleProblem;
  private readonly frames: Frames;
  private readonly firstVariable: number[];
  /** For each variable, its value under a schedule, for the warm start. */
  private readonly meanings: ((schedule: Known) => number)[] = [];

  constructor(problem: ScheduleProblem, frames: Frames, latency: number, objective: Objective) {
    this.problem = problem;
    this.frames = frames;
    const { earliest, latest } = frames;
    this.firstVariable = earliest.map((first, task) => {
      const variable = this.meanings.length;
      for (let step = first; step < latest[task]; step++) {
        this.variable(0, 1, 0, ({ starts }) => Number(starts[task] <= step));
      }
      return variable;
    });
    problem.tasks.forEach(({ predecessors }, task) => {
      for (let step = earliest[task]; step < latest[task]; step++) {
        this.atMost(
          [
            [1, task, step],
            [-1, task, step + 1],
          ],
          [],
          0,
        );
        for (const before of predecessors) {
          this.atMost(
            [
              [1, task, step],
              [-1, before, step - problem.cycles[before]],
            ],
            [],
            0,
          );
        }
      }
    });
    const units = objective.goal === 'area' ? this.minimizeArea(objective) : [];
    if (objective.goal === 'latency') this.minimizeLatency(objective.least, latency);
    problem.resources.forEach((_, resource) => this.limit(resource, units[resource], latency));
  }

  valuesFor(starts: Starts): number[] {
    const { problem } = this;
    const holders = problem.resources.map((_, resource) =>
      holdersByStep(problem, starts, resource),
    );
    const known = {
      starts,
      holders,
      latency: latencyOf(problem, starts),
      units: unitsUsed(problem, starts),
    };
    return this.meanings.map((meaning) => meaning(known));
  }

  startsFrom(values: readonly number[]): Starts {
    const { earliest, latest } = this.frames;
    return latest.map((last, task) => {
      const first = this.firstVariable[task];
      return last - sum(values.slice(first, first + last - earliest[task]));
    });
  }

  private variable(
    lower: number,
    upper: number,
    cost: number,
    meaning: (schedule: Known) => number,
  ): number {
    this.meanings.push(meaning);
    return this.ilp.integer(lower, upper, cost);
  }

  /** A row over "has started" terms, which outside a task's frame are constants, and other terms. */
  private atMost(started: readonly Started[], others: readonly Term[], bound: number): void {
    const { earliest, latest } = this.frames;
    const terms = [...others];
    let upper = bound;
    for (const [sign, task, step] of started) {
      if (step >= latest[task]) upper -= sign;
      else if (step >= earliest[task])
        terms.push([sign, this.firstVariable[task] + step - earliest[task]]);
    }
    const most = sum(
      terms.map(([sign, at]) => sign * this.ilp.variables[at][sign > 0 ? 'upper' : 'lower']),
    );
    if (most > upper) this.ilp.atMost(terms, upper);
  }

  /** One variable for each step that may be saved: while it is 0, every task ends before it. */
  private minimizeLatency(least: number, most: number): void {
    const { successors, cycles } = this.problem;
    this.variable(least, least, 1, () => least);
    for (let step = least + 1; step <= most; step++) {
      const used = this.variable(0, 1, 1, ({ latency }) => Number(latency >= step));
      successors.forEach((list, task) => {
        if (list.length === 0) this.atMost([[-1, task, step - cycles[task]]], [[-1, used]], -1);
      });
    }
  }

  private minimizeArea({
    least,
    most,
    bound,
  }: Extract<Objective, { goal: 'area' }>): (number | undefined)[] {
    const { classes } = this.problem;
    const variables = classes.map(({ area }, at) =>
      area === 0 ? undefined : this.variable(least[at], most[at], area, ({ units }) => units[at]),
    );
    const terms = variables.flatMap((variable, at): Term[] =>
      variable === undefined ? [] : [[-classes[at].area, variable]],
    );
    this.ilp.atMost(terms, -bound);
    return variables;
  }

  /** In each step, the load of an arm is its own tasks plus the fuller arm of each inner branch. */
  private limit(resource: number, units: number | undefined, latency: number): void {
    const { problem } = this;
    const { tasks, arms, occupancy } = problem;
    const { earliest, latest } = this.frames;
    const capacity = units === undefined ? capacityOf(problem, resource) : 0;
    const members = problem.resources[resource].tasks;
    if (members.length <= capacity) return;
    const lies = (task: number, arm: number): boolean => {
      let at = tasks[task].arm ?? 0;
      while (at > arm) at = arms[at].parent;
      return at === arm;
    };
    for (let step = 1; step <= latency; step++) {
      const possible = members.filter(
        (task) => earliest[task] <= step && step < latest[task] + occupancy[task],
      );
      const own = groupBy(possible, (task) => tasks[task].arm ?? 0);
      const inner = filled<Term[] | undefined>(arms.length, undefined);
      const loadOfBranch = new Map<number, number>();
      for (let arm = arms.length - 1; arm >= 0; arm--) {
        if (!own.has(arm) && !inner[arm]) continue;
        const busy = (own.get(arm) ?? []).flatMap((task): Started[] => [
          [1, task, step],
          [-1, task, step - occupancy[task]],
        ]);
        const { parent, branch } = arms[arm];
        if (arm > 0 && !loadOfBranch.has(branch)) {
          const sides = arms.flatMap((each, at) => (at > 0 && each.branch === branch ? [at] : []));
          const load = this.variable(0, possible.length, 0, ({ holders }) => {
            const running = (holders[resource][step] ?? []).filter((task) =>
              sides.some((side) => lies(task, side)),
            );
            return concurrency(problem, running);
          });
          loadOfBranch.set(branch, load);
          (inner[parent] ??= []).push([1, load]);
        }
        const ceiling = arm > 0 ? loadOfBranch.get(branch) : units;
        const others: Term[] = [
          ...(inner[arm] ?? []),
          ...(ceiling === undefined ? [] : [[-1, ceiling] as const]),
        ];
        this.atMost(busy, others, arm > 0 ? 0 : capacity);
      }
    }
  }
}

type Started = readonly [sign: number, task: number, step: number];

interface Known {
  readonly starts: Starts;
  readonly latency: number;
  readonly units: readonly number[];
  readonly holders: readonly (readonly number[][])[];
}
