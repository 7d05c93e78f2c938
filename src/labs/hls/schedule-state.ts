import { earliestStarts, type Frames, timeFrames } from '../../engine/schedule/frames';
import type { ScheduleMove } from '../../engine/schedule/moves';
import type { HlsData } from './data';

/** A schedule as it stands after some of its moves. */
export interface ScheduleState {
  readonly current?: ScheduleMove;
  /** The start of each operation that has one so far. */
  readonly placed: readonly (number | undefined)[];
  /** Where each operation is drawn: at its start, or else at the first step still open to it. */
  readonly rows: readonly number[];
  /** The steps that each operation can still take, while force-directed scheduling narrows them. */
  readonly frames?: Frames;
  /** The last whole schedule that the exact scheduler has found. */
  readonly found?: readonly number[];
  /** The latest ready list, and the step that it is for. */
  readonly ready?: Extract<ScheduleMove, { kind: 'ready' }>;
}

export function scheduleStateAt({ logs, problem, schedule }: HlsData, move: number): ScheduleState {
  const { moves, total } = logs.schedule;
  let placed: (number | undefined)[] = problem.tasks.map(() => undefined);
  let ready: ScheduleState['ready'];
  let found: ScheduleState['found'];
  const opening = moves[0];
  const latency = opening?.kind === 'frames' ? opening.latency : undefined;
  const fixed = problem.tasks.map(({ pinnedStep }) => pinnedStep);
  const settled = new Set<number>();
  for (const each of moves.slice(0, move)) {
    if (each.kind === 'found') placed = [...(found = each.starts)];
    else if (each.kind === 'ready') ready = each;
    else if ('start' in each) placed[each.task] = each.start;
    if (each.kind === 'fix') fixed[each.task] = each.start;
    if ('settled' in each) for (const task of each.settled) settled.add(task);
  }
  const frames = latency === undefined ? undefined : timeFrames(problem, latency, fixed);
  for (const task of settled) placed[task] ??= frames?.earliest[task];
  if (move >= moves.length && (total > moves.length || total === 0)) placed = [...schedule.starts];
  const current = moves[move - 1];
  const from = current?.kind === 'defer' ? current.step : (ready?.step ?? 1);
  const open = earliestStarts(
    problem,
    placed.map((start, task) => start ?? fixed[task]),
    from,
  );
  return {
    current,
    placed,
    rows: placed.map((start, task) => start ?? open[task]),
    frames,
    ready,
    found,
  };
}
