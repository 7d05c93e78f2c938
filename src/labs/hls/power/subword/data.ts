/** Subword synthesis as plain data, for the story, the pictures and the report. */
import { nameOfSource } from '../../../../engine/behavior/graph';
import { trackName } from '../../../../engine/bind/pool';
import { clipped } from '../../../../engine/core/words';
import type { Family } from '../../../../engine/power/subword/common-pattern';
import { type Fragment, fragment } from '../../../../engine/power/subword/fragments';
import { crossedPieces, unitLabels } from '../../../../engine/power/subword/hardware';
import type { SubwordMove } from '../../../../engine/power/subword/moves';
import { type Pattern, patternOf } from '../../../../engine/power/subword/patterns';
import {
  type Cutting,
  type Placement,
  type Task,
  unitOrder,
} from '../../../../engine/power/subword/plan';
import type { Origin } from '../../../../engine/power/subword/trials';
import type { FinalWindow, Windowing } from '../../../../engine/power/subword/windows';
import { latencyOf } from '../../../../engine/schedule/problem';
import { operationSubject } from '../../subjects';
import type { SubwordRun } from './synthesis';

/** An operation as written. */
export interface Whole {
  readonly id: string;
  readonly kind: string;
  readonly operands: readonly string[];
  readonly bits: number;
  readonly pattern: Pattern;
  readonly subject: string;
  /** Itself, as its one fragment. */
  readonly uncut: readonly Fragment[];
}

export interface ShownPiece extends Fragment {
  readonly id: string;
  readonly operation: number;
  readonly occupancy: number;
}

export interface ShownPlan {
  readonly pieces: readonly ShownPiece[];
  readonly units: readonly {
    readonly name: string;
    readonly width: number;
    readonly color: number;
  }[];
  readonly unitOf: readonly number[];
  /** Empty for a draft that could not be scheduled. */
  readonly starts: readonly number[];
}

export interface ShownTrial extends ShownPlan {
  readonly origin: Origin;
  readonly latency: number;
  readonly crossed: readonly number[];
  /** At the inputs of the units, in a run. */
  readonly toggles: number;
}

type ShownWindow = Omit<FinalWindow, 'runs'> & { readonly weight: number };

export interface SubwordData extends Pick<Windowing, 'changes' | 'outer' | 'inner'> {
  /** The first and the last run of each initial window, from 1. */
  readonly initial: readonly (readonly [number, number])[];
  readonly final: readonly ShownWindow[];
  /** Those of the final windows that the patterns have. */
  readonly windows: readonly ShownWindow[];
  readonly wholes: readonly Whole[];
  readonly families: readonly Family[];
  readonly draft: ShownPlan & { readonly patterns: readonly Pattern[]; readonly fits: boolean };
  readonly latency: number;
  readonly refines: boolean;
  readonly trials: readonly ShownTrial[];
  readonly chosen: number;
  readonly moves: readonly SubwordMove[];
}

function shownPlan(task: Task, cutting: Cutting, { units, unitOf, starts }: Placement): ShownPlan {
  const order = unitOrder(task, units);
  return {
    pieces: cutting.pieces.map(({ role, kind, operands, low, width, bits, operation }, at) => {
      const [{ id }, occupancy] = [cutting.graph.operations[at], cutting.problem.occupancy[at]];
      return { role, kind, operands, low, width, bits, operation, id, occupancy };
    }),
    units: unitLabels(task, units).map((label, at) => {
      return {
        name: trackName(label, label.track),
        width: units[at].width,
        color: order.indexOf(at),
      };
    }),
    unitOf,
    starts,
  };
}

/** `isShown` says that the other stages show the rewritten graph, whose numbers subjects then have. */
export function dataOf(run: SubwordRun, refines: boolean, isShown: boolean): SubwordData {
  const { task, windowing, windows, draft, trials, chosen, log } = run;
  const { graph, samples } = task;
  const shownWindow = ({ runs, ...window }: FinalWindow): ShownWindow => {
    return { ...window, weight: runs.length };
  };
  const runs = windows.reduce((count, window) => count + window.runs.length, 0);
  const { pieces } = trials[chosen].plan.cutting;
  return {
    changes: windowing.changes,
    outer: windowing.outer,
    inner: windowing.inner,
    initial: windowing.initial.map((own) => [own[0] + 1, own[own.length - 1] + 1]),
    final: windowing.final.map(shownWindow),
    windows: windows.map(shownWindow),
    wholes: graph.operations.map(({ id, kind, operands, block, type }, at) => ({
      id,
      kind,
      operands: operands.map(({ source }) => clipped(nameOfSource(graph, source), 12)),
      bits: samples.operands[at].at(0)?.length ?? type.bits,
      pattern: patternOf(samples.operands[at], samples.samplings[block], windows),
      uncut: fragment(graph.operations[at], []).fragments,
      subject: operationSubject(isShown ? pieces.findIndex((each) => each.operation === at) : at),
    })),
    families: draft.families,
    draft: {
      ...shownPlan(task, draft.cutting, draft.scheduled ?? { ...draft.allocation, starts: [] }),
      patterns: draft.allocation.patterns,
      fits: !!draft.fitted,
    },
    latency: task.latency,
    refines,
    trials: trials.map(({ origin, plan, toggles }) => ({
      ...shownPlan(task, plan.cutting, plan),
      origin,
      latency: latencyOf(plan.cutting.problem, plan.starts),
      crossed: [...crossedPieces(task, plan)],
      toggles: toggles / runs,
    })),
    chosen,
    moves: log.moves,
  };
}
