import type { Exclusive, Test } from '../behavior/graph';
import { armsOf } from '../behavior/guards';
import { areExclusive, type Arm, fullestPath } from '../core/arms';
import { buckets, greatest, sum } from '../core/arrays';
import { BitGraph } from '../core/bit-graph';
import { CONTROLLER } from '../schedule/from-graph';
import type { ScheduleProblem } from '../schedule/problem';
import type { Storage } from './storage';
import { during, type Moments, type Timeline } from './timeline';

/** An operation that needs a unit, or a value that needs a register. */
export interface Item {
  readonly name: string;
  /** The index of the operation or of the stored value. */
  readonly subject: number;
  /** In order, and not touching. */
  readonly busy: readonly Moments[];
  readonly guard: readonly Test[];
  readonly exclusive?: Exclusive;
  readonly arm: number;
  readonly bits: number;
  readonly pinned?: number;
}

/** Items that share tracks of one kind: the units of a class, the registers or the flags. */
export interface Pool {
  /** Track k is called `name` followed by k + 1. */
  readonly name: string;
  readonly holds: 'operations' | 'values';
  readonly items: readonly Item[];
  readonly arms: readonly Arm[];
  readonly limit: number;
}

/** The track of each item of a pool. */
export type Tracks = readonly number[];

export function trackName({ name }: Pick<Pool, 'name'>, track: number): string {
  return `${name}${track + 1}`;
}

export function trackCount(tracks: Tracks): number {
  return new Set(tracks).size;
}

/** One pool for each class of units, in the order of the classes. */
export function unitPools({ graph, starts, lastRead }: Timeline, problem: ScheduleProblem): Pool[] {
  return problem.classes.flatMap(({ name, limit }, unitClass): Pool[] => {
    if (name === CONTROLLER.name) return [];
    const { tasks } = problem.resources[unitClass];
    const [arms, armOf] = armsOf(tasks.map((task) => graph.operations[task]));
    const items = tasks.map((task, at): Item => {
      const { id, guard, exclusive, type } = graph.operations[task];
      const busy: Moments[] = [[during(starts[task]), during(lastRead[task])]];
      return {
        name: id,
        subject: task,
        busy,
        guard,
        exclusive,
        arm: armOf[at],
        bits: type.bits,
        pinned: problem.tasks[task].pinnedUnit,
      };
    });
    return [{ name, holds: 'operations', items, arms, limit }];
  });
}

/** The data registers, then the controller's flags. */
export function registerPools({ values }: Storage): [Pool, Pool] {
  const pool = (name: string, flags: boolean): Pool => {
    const subjects = values.flatMap(({ isFlag }, at) => (isFlag === flags ? at : []));
    const [arms, armOf] = armsOf(subjects.map((subject) => values[subject]));
    const items = subjects.map((subject, at): Item => {
      const { lifetime, guard, bits } = values[subject];
      return { name: values[subject].name, subject, busy: lifetime, guard, arm: armOf[at], bits };
    });
    return { name, holds: 'values', items, arms, limit: Infinity };
  };
  return [pool('r', false), pool('flag', true)];
}

/** The first moments that both items are busy in, if there are any. */
export function overlap(a: Item, b: Item): Moments | undefined {
  for (const [aFirst, aLast] of a.busy) {
    for (const [bFirst, bLast] of b.busy) {
      if (aFirst <= bLast && bFirst <= aLast)
        return [Math.max(aFirst, bFirst), Math.min(aLast, bLast)];
    }
  }
  return undefined;
}

export function conflicts({ items, arms }: Pool, a: number, b: number): boolean {
  return (
    a !== b && !!overlap(items[a], items[b]) && !areExclusive(arms, items[a].arm, items[b].arm)
  );
}

export function byStart({ items }: Pool): number[] {
  return items.map((_, at) => at).toSorted((a, b) => items[a].busy[0][0] - items[b].busy[0][0]);
}

/** Visits each moment at which an item begins. `active` is reused from one visit to the next. */
export function sweep(
  pool: Pool,
  visit: (active: ReadonlySet<number>, begun: readonly number[], moment: number) => void,
): void {
  const end = greatest(pool.items.map(({ busy }) => busy[busy.length - 1][1]));
  const [begin, finish] = [buckets<number>(end + 1), buckets<number>(end + 1)];
  pool.items.forEach(({ busy }, item) => {
    for (const [first, last] of busy) {
      begin[first].push(item);
      finish[last].push(item);
    }
  });
  const active = new Set<number>();
  begin.forEach((begun, moment) => {
    for (const item of begun) active.add(item);
    if (begun.length > 0) visit(active, begun, moment);
    for (const item of finish[moment]) active.delete(item);
  });
}

export function conflictGraph(pool: Pool): BitGraph {
  const { items, arms } = pool;
  const graph = new BitGraph(items.length);
  sweep(pool, (active, begun) => {
    for (const a of begun) {
      for (const b of active)
        if (a !== b && !areExclusive(arms, items[a].arm, items[b].arm)) graph.join(a, b);
    }
  });
  return graph;
}

/** The most items, or with `weigh` the most weight, in use at one moment: no binding needs less. */
export function peakDemand(pool: Pool, weigh?: (item: Item) => number): number {
  const { items, arms } = pool;
  const weight = (item: number): number => weigh?.(items[item]) ?? 1;
  let peak = 0;
  sweep(pool, (active) => {
    if (!weigh && active.size <= peak) return;
    const together = fullestPath(arms, [...active], (item) => items[item].arm, weight);
    peak = Math.max(peak, sum(together.map(weight)));
  });
  return peak;
}
