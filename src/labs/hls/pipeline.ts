import type { Graph } from '../../engine/behavior/graph';
import type { BindOptions } from '../../engine/bind/binding';
import type { BindMove } from '../../engine/bind/moves';
import type { Deadline } from '../../engine/core/budget';
import type { IlpSolver } from '../../engine/core/ilp';
import { openLog } from '../../engine/core/moves';
import { found } from '../../engine/schedule/exact-steps';
import type { ScheduleMove } from '../../engine/schedule/moves';
import type { ScheduleProblem } from '../../engine/schedule/problem';
import { type Schedule, schedule } from '../../engine/schedule/schedule';
import { implement, type Synthesis, synthesize } from '../../engine/synthesize';
import type { Logs } from './data';
import { libraryOf } from './library';
import { isPowerBinder } from './power/settings';
import type { HlsSettings } from './settings';

export type Logged = Synthesis & { readonly logs: Omit<Logs, 'graph'> };

export interface PipelineOptions {
  readonly deadline: Deadline;
  readonly solveIlp: IlpSolver;
  readonly recording: boolean;
  /** Told of a quickly bound result before each long search. */
  readonly report?: (message: string, soFar: Logged) => void;
}

const SLOW_BINDERS = new Set(['best', 'joint-ilp', 'ilp']);

export function bindOptions(
  settings: HlsSettings,
  { deadline, solveIlp }: Pick<PipelineOptions, 'deadline' | 'solveIlp'>,
): BindOptions {
  const { registers, seed } = settings;
  const binder = isPowerBinder(settings.binder) ? 'auto' : settings.binder;
  const prices = {
    register: settings.registerCost,
    muxInput: settings.muxCost,
    wire: settings.wireCost,
  };
  return { binder, registers, seed, prices, deadline, solveIlp };
}

/** Schedules and binds as the settings say, and keeps the moves. */
export function runPipeline(
  graph: Graph,
  settings: HlsSettings,
  options: PipelineOptions,
): Promise<Logged> {
  const { deadline, solveIlp, recording, report } = options;
  return synthesize(
    graph,
    libraryOf(settings),
    settings.latency ?? undefined,
    async (problem: ScheduleProblem) => {
      const [scheduleLog, record] = openLog<ScheduleMove>(recording);
      const finish = async (scheduled: Schedule, chosen: HlsSettings): Promise<Logged> => {
        const [units, recordUnits] = openLog<BindMove>(recording);
        const [registers, recordRegisters] = openLog<BindMove>(recording);
        const synthesis = await implement(graph, problem, scheduled, {
          ...bindOptions(chosen, options),
          recordUnits,
          recordRegisters,
          holds: chosen.holdOperands,
        });
        return { ...synthesis, logs: { schedule: scheduleLog, units, registers } };
      };
      const interim = async (message: string, scheduled: Schedule): Promise<void> =>
        report?.(
          message,
          await finish(scheduled, { ...settings, binder: 'auto', registers: 'auto' }),
        );

      const { scheduler, priority } = settings;
      const scheduled = await schedule(problem, {
        scheduler,
        priority,
        deadline,
        solveIlp,
        record,
        report:
          report &&
          ((soFar) =>
            interim('Looking for a better schedule, or a proof that there is none', soFar)),
      });
      if (SLOW_BINDERS.has(settings.binder))
        await interim('Searching for a binding; left edge is shown meanwhile', scheduled);
      const done = await finish(scheduled, settings);
      const { starts } = done.schedule;
      if (starts !== scheduled.starts) record?.(found(problem, starts, 'binder'));
      return done;
    },
  );
}
