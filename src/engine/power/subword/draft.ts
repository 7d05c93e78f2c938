/** The paper's steps in their order (González Rodríguez, 2008): fragment, bind, then schedule. */
import { Budget, type Deadline } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { allocate, type Allocation } from './allocate';
import { type Family, findFamilies, type PatternOptions } from './common-pattern';
import { closeUnits, scheduleByMobility } from './mobility';
import type { SubwordMove } from './moves';
import { Metric } from './patterns';
import { type Cutting, cutUp, type Placement, type Task } from './plan';
import type { FinalWindow } from './windows';

const CLOSING_WORK = 2_000_000;

export interface Draft {
  readonly families: readonly Family[];
  readonly cutting: Cutting;
  readonly allocation: Allocation;
  /** On as many units as it takes, unless it misses a pin; and then within the room, if it can be. */
  readonly scheduled?: Placement;
  readonly fitted?: Placement;
}

export function makeDraft(
  task: Task,
  windows: readonly FinalWindow[],
  options: PatternOptions & { readonly deadline: Deadline },
  record?: Recorder<SubwordMove>,
): Draft {
  const metric = new Metric(windows.map(({ runs }) => runs.length));
  record?.({ kind: 'patterns' });
  const { cuts, families } = findFamilies(task, windows, metric, options, record);
  const cutting = cutUp(task, cuts);
  const allocation = allocate(task, cutting, families, windows, metric, record);
  const scheduled = scheduleByMobility(task, cutting, allocation, undefined, record);
  const budget = new Budget(CLOSING_WORK, options.deadline);
  const fitted = scheduled && closeUnits(task, cutting, scheduled, budget, record);
  if (!fitted) record?.({ kind: 'misfit', why: scheduled ? 'room' : 'pins' });
  return { families, cutting, allocation, scheduled, fitted };
}
