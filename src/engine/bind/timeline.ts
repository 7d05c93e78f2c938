import type { Graph, Operand, ValueRef } from '../behavior/graph';
import { operandsOf } from '../behavior/graph';
import { greatest } from '../core/arrays';
import type { ScheduleProblem, Starts } from '../schedule/problem';

/**
 * Time in half steps: moment 2t is during step t, and 2t + 1 is the clock edge that ends it.
 * Moment 1 is the edge that starts a run, and the step after the last is the idle state.
 */
export type Moments = readonly [first: number, last: number];

export const during = (step: number): number => 2 * step;
export const endOf = (step: number): number => 2 * step + 1;

/** A scheduled graph: when each block runs, and when each value appears. */
export interface Timeline {
  readonly graph: Graph;
  readonly starts: Starts;
  readonly steps: number;
  readonly blockSteps: readonly (readonly [first: number, last: number])[];
  /** For each operation, the last step in which it reads its operands. */
  readonly lastRead: readonly number[];
  /** The step at whose end a result or a merge appears. */
  readonly finish: { readonly op: readonly number[]; readonly merge: readonly number[] };
}

export function timelineOf(
  graph: Graph,
  { cycles, occupancy }: ScheduleProblem,
  starts: Starts,
): Timeline {
  const op = starts.map((start, task) => start + cycles[task] - 1);
  const last = graph.blocks.map(() => 0);
  graph.operations.forEach(({ block }, task) => (last[block] = Math.max(last[block], op[task])));
  const merge: number[] = [];
  const finish = { op, merge };
  for (const each of graph.merges) {
    merge.push(greatest(operandsOf(each).map(({ source }) => appearsIn({ finish }, source))));
  }
  return {
    graph,
    starts,
    finish,
    steps: greatest(last),
    blockSteps: last.map((step, block) => [(last[block - 1] ?? 0) + 1, step]),
    lastRead: starts.map((start, task) => start + occupancy[task] - 1),
  };
}

/** The step at whose end a source appears, or −1 if it is there all along. */
export function appearsIn({ finish }: Pick<Timeline, 'finish'>, source: Operand['source']): number {
  return source.kind === 'op' || source.kind === 'merge' ? finish[source.kind][source.index] : -1;
}

/** Something for each result, merge and variable. */
export type PerValue<T> = Record<Exclude<ValueRef['kind'], 'input'>, T[]>;

export function perValue<T>({ operations, merges, variables }: Graph, initial: T): PerValue<T> {
  const each = (): T => initial;
  return { op: operations.map(each), merge: merges.map(each), variable: variables.map(each) };
}
