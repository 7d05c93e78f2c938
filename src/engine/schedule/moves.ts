import type { Starts } from './problem';

/** Why no schedule of some length exists with some units. */
export type Refutation =
  /** `count` tasks must start within `first` … `last`, where the units have `room` for fewer. */
  | {
      readonly kind: 'crowded';
      readonly resource: number;
      readonly count: number;
      readonly room: number;
      readonly first: number;
      readonly last: number;
    }
  /** Waiting for units, before it and after it, leaves this task no step. */
  | { readonly kind: 'squeezed'; readonly task: number };

export type ScheduleMove =
  /** ASAP or ALAP: `wanted` is the step that the neighbor `by`, or else the end, allows. */
  | { kind: 'earliest' | 'latest'; task: number; start: number; wanted: number; by?: number }
  | { kind: 'pinned'; task: number; start: number }
  /** List scheduling. `ready` holds the first few of `count` tasks, best first. */
  | { kind: 'ready'; step: number; ready: number[]; count: number }
  | { kind: 'start'; task: number; start: number; urgent: boolean; addedUnit?: number }
  | { kind: 'defer'; step: number; unitClass: number; waiting: number[]; count: number }
  /** Force-directed scheduling. `settled` tasks have only one step left after this move. */
  | { kind: 'frames'; latency: number; settled: number[] }
  | { kind: 'fix'; task: number; start: number; self: number; others: number; settled: number[] }
  | { kind: 'slip'; task: number; start: number; wanted: number }
  /** The exact scheduler. */
  | { kind: 'bound'; goal: 'latency' | 'area'; value: number; units?: readonly number[] }
  | {
      kind: 'found';
      by: 'list' | 'search' | 'trim' | 'ilp' | 'binder';
      starts: Starts;
      latency: number;
      units: number[];
    }
  | { kind: 'refuted'; latency: number; units: readonly number[]; why: Refutation }
  | { kind: 'ilp'; variables: number; rows: number; bound: number }
  | { kind: 'verdict'; goal: 'latency' | 'area'; value: number; bound: number };
