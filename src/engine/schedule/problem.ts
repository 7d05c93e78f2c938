import { type Arm, fullestPath, NO_BRANCHES } from '../core/arms';
import { buckets, greatest, sum } from '../core/arrays';
import { successorsOf } from '../core/topological';

export interface UnitClass {
  readonly name: string;
  readonly cycles: number;
  /** A pipelined unit takes a new operation in every step. */
  readonly pipelined: boolean;
  readonly area: number;
  /** Infinity when the number of units is free. */
  readonly limit: number;
  /** Of a class that subword synthesis has cut from another: the bits of each unit. */
  readonly widths?: readonly number[];
}

/** Ends the name of such a class. */
export const PART = '_part';

export interface Task {
  readonly id: string;
  readonly unitClass: number;
  /** All smaller than the task's own index. */
  readonly predecessors: readonly number[];
  /** Index into `arms`; 0 or absent for a task that always runs. */
  readonly arm?: number;
  readonly pinnedStep?: number;
  /** Counted from 0 within the class. */
  readonly pinnedUnit?: number;
}

/** Something that tasks compete for: a class of units, or one unit that pins name. */
export interface Resource {
  readonly name: string;
  readonly unitClass: number;
  readonly tasks: readonly number[];
}

/** The step in which each task starts, counted from 1. */
export type Starts = readonly number[];

export interface ScheduleProblem {
  readonly tasks: readonly Task[];
  readonly classes: readonly UnitClass[];
  readonly arms: readonly Arm[];
  /** The most steps allowed. */
  readonly latency?: number;
  /** The classes come first, under their own indices. */
  readonly resources: readonly Resource[];
  readonly resourcesOf: readonly (readonly number[])[];
  readonly predecessors: readonly (readonly number[])[];
  readonly successors: readonly (readonly number[])[];
  /** For each task, the steps until its result is ready, and the steps it keeps a unit. */
  readonly cycles: readonly number[];
  readonly occupancy: readonly number[];
}

export function occupancyOf({ cycles, pipelined }: UnitClass): number {
  return pipelined ? 1 : cycles;
}

export function scheduleProblem(
  tasks: readonly Task[],
  classes: readonly UnitClass[],
  latency?: number,
  arms: readonly Arm[] = NO_BRANCHES,
): ScheduleProblem {
  const members = buckets<number>(classes.length);
  const resources: Resource[] = classes.map(({ name }, at) => ({
    name,
    unitClass: at,
    tasks: members[at],
  }));
  const pinned = new Map<string, number>();
  const resourcesOf = tasks.map(({ unitClass, pinnedUnit }, task) => {
    members[unitClass].push(task);
    if (pinnedUnit === undefined) return [unitClass];
    const name = `${classes[unitClass].name}${pinnedUnit + 1}`;
    const resource = pinned.get(name) ?? members.push([]) - 1;
    pinned.set(name, resource);
    resources[resource] = { name, unitClass, tasks: members[resource] };
    members[resource].push(task);
    return [unitClass, resource];
  });
  const predecessors = tasks.map((task) => task.predecessors);
  return {
    tasks,
    classes,
    arms,
    latency,
    resources,
    resourcesOf,
    predecessors,
    successors: successorsOf(predecessors),
    cycles: tasks.map(({ unitClass }) => classes[unitClass].cycles),
    occupancy: tasks.map(({ unitClass }) => occupancyOf(classes[unitClass])),
  };
}

export function withLimits(problem: ScheduleProblem, limits: readonly number[]): ScheduleProblem {
  return {
    ...problem,
    classes: problem.classes.map((each, at) => ({ ...each, limit: limits[at] })),
  };
}

export function capacityOf({ classes }: ScheduleProblem, resource: number): number {
  return resource < classes.length ? classes[resource].limit : 1;
}

/** A latency limit alone asks for the least unit area; anything else for the fewest steps. */
export function goalOf({ latency, classes }: ScheduleProblem): 'latency' | 'area' {
  return latency !== undefined && classes.every(({ limit }) => limit === Infinity)
    ? 'area'
    : 'latency';
}

export function hasStepPins({ tasks }: ScheduleProblem): boolean {
  return tasks.some(({ pinnedStep }) => pinnedStep !== undefined);
}

export function latencyOf({ cycles }: ScheduleProblem, starts: Starts): number {
  return greatest(starts.map((start, task) => start + cycles[task] - 1));
}

export function areaOf({ classes }: ScheduleProblem, units: readonly number[]): number {
  return sum(classes.map(({ area }, at) => (area === 0 ? 0 : area * units[at])));
}

/** The most of these tasks that can run together: of each branch only the fuller arm counts. */
export function concurrency({ tasks, arms }: ScheduleProblem, together: readonly number[]): number {
  return fullestPath(arms, together, (task) => tasks[task].arm ?? 0).length;
}

/** For each step, the tasks that keep a resource busy in it. Steps without any are holes. */
export function holdersByStep(
  problem: ScheduleProblem,
  starts: Starts,
  resource: number,
): number[][] {
  const holders: number[][] = [];
  for (const task of problem.resources[resource].tasks) {
    for (let step = starts[task]; step < starts[task] + problem.occupancy[task]; step++) {
      (holders[step] ??= []).push(task);
    }
  }
  return holders;
}

/** The units of each class that are busy in the class's busiest step. */
export function unitsUsed(problem: ScheduleProblem, starts: Starts): number[] {
  return problem.classes.map((_, unitClass) =>
    greatest(holdersByStep(problem, starts, unitClass).map((tasks) => concurrency(problem, tasks))),
  );
}
