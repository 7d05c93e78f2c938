import type { Graph } from '../behavior/graph';
import type { Ilp } from '../core/ilp';
import type { Recorder } from '../core/moves';
import type { ScheduleProblem, Starts } from '../schedule/problem';
import { bindApart } from './apart';
import { type Demand, demandOf } from './demand';
import type { Prices } from './interconnect/tally';
import type { BindMove } from './moves';
import type { Means, RegisterBinding, RegisterMethod } from './registers';
import { type Sharing, SHARING_METHODS } from './share';

/** These bind the registers along with the units, unless a register method is named. */
export const JOINT_BINDERS = ['cluster', 'joint-ilp', 'best'] as const;
export const BINDERS = [...SHARING_METHODS, 'ilp', ...JOINT_BINDERS] as const;
export type Binder = (typeof BINDERS)[number];
type JointBinder = (typeof JOINT_BINDERS)[number];

export interface BindOptions extends Means {
  readonly binder: Binder;
  readonly registers: RegisterMethod;
  readonly prices: Prices;
  readonly recordUnits?: Recorder<BindMove>;
  readonly recordRegisters?: Recorder<BindMove>;
}

export interface Binding extends Demand, RegisterBinding {
  /** One for each pool. */
  readonly sharings: readonly Sharing[];
  /** The operations whose two operands change places. */
  readonly swapped: readonly number[];
  readonly models: readonly { readonly name: string; readonly model: Ilp }[];
  /** From the joint ILP: no binding with these units and registers, and no swaps, costs less. */
  readonly costBound?: number;
  /** Where a method could not be used as asked. */
  readonly notes: readonly string[];
}

export function isJoint(binder: Binder): binder is JointBinder {
  return JOINT_BINDERS.some((each) => each === binder);
}

/** Binds units and registers. `best` may also move operations; the timeline then has their steps. */
export async function bind(
  graph: Graph,
  problem: ScheduleProblem,
  starts: Starts,
  options: BindOptions,
): Promise<Binding> {
  const { binder, registers } = options;
  const demand = demandOf(graph, problem, starts, registers === 'any-order');
  if (!isJoint(binder)) return bindApart(demand, options);
  return (await import('./interconnect/joint')).bindJointly(demand, problem, starts, options);
}
