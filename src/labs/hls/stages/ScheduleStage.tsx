import { type ReactNode, useCallback, useMemo } from 'react';
import { greatest, indices } from '../../../engine/core/arrays';
import { distributionGraphs } from '../../../engine/schedule/force';
import { timeFrames } from '../../../engine/schedule/frames';
import { priorityValues } from '../../../engine/schedule/list';
import { areaOf, latencyOf } from '../../../engine/schedule/problem';
import { type BarRow, Bars } from '../../../pictures/Bars';
import type { Point } from '../../../pictures/geometry';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { TimetableView } from '../../../pictures/TimetableView';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { classLabel } from '../library';
import type { Look } from '../pictures/OperationNode';
import { type Extent, FlowPanes } from '../pictures/FlowPanes';
import { LoadChart } from '../pictures/LoadChart';
import { frameTable } from '../pictures/tables';
import { classesInUse, UnitsInUse } from '../pictures/UnitsInUse';
import { type ScheduleState, scheduleStateAt } from '../schedule-state';
import { PRIORITIES } from '../settings';
import { formulaOf, operationSubject } from '../subjects';
import { showsMobility } from './GraphStage';

interface SideProps {
  readonly data: HlsData;
  readonly state: ScheduleState;
  readonly move: number;
  readonly latency: number;
  readonly step?: number;
  readonly subject?: string;
}

function Loads({ data, state, latency, step }: SideProps): ReactNode {
  return <UnitsInUse {...{ data, latency, step }} placed={state.placed} />;
}

function Distributions({ data, state, move, step }: SideProps): ReactNode {
  const { problem, logs } = data;
  const [opening] = logs.schedule.moves;
  const latency = opening?.kind === 'frames' ? opening.latency : data.schedule.latency;
  const [first, now, before] = [
    undefined,
    state.frames,
    scheduleStateAt(data, Math.max(0, move - 1)).frames,
  ].map((frames) => distributionGraphs(problem, frames ?? timeFrames(problem, latency), latency));
  const loads = classesInUse(data).map((at) => {
    return {
      label: classLabel(problem.classes[at].name),
      values: now[at],
      before: before[at],
      most: greatest(first[at]),
    };
  });
  return (
    <Pane
      title="Distribution graphs"
      grow={1.2}
      caption="Expected units in use. Dashed: before this move."
    >
      <LoadChart {...{ loads, latency, step }} />
    </Pane>
  );
}

function ReadyList({ data, state, subject }: SideProps): ReactNode {
  const { problem, settings, binding } = data;
  const values = useMemo(
    () => priorityValues(problem, settings.priority),
    [problem, settings.priority],
  );
  const { ready, placed } = state;
  const rows = (ready?.ready ?? []).map((task): BarRow => {
    const starts = placed[task] === ready?.step;
    const label = `${problem.tasks[task].id}: ${formulaOf(binding.timeline.graph, task)}`;
    return {
      label,
      value: values[task],
      subject: operationSubject(task),
      style: starts ? 'placed' : 'ready',
      note: `${values[task]}${starts ? ' · starts' : ''}`,
    };
  });
  const more =
    ready && ready.count > rows.length ? ` The first ${rows.length} of ${ready.count}.` : '';
  return (
    <Pane
      title={ready ? `Ready list of step ${ready.step}` : 'Ready list'}
      caption={`Priority: ${PRIORITIES[settings.priority].toLowerCase()}.${more}`}
    >
      {ready ? (
        <Bars rows={rows} current={subject} most={greatest(values, 1)} />
      ) : (
        <Message>The operations whose operands are done will queue here.</Message>
      )}
    </Pane>
  );
}

/** The exact scheduler's two sides, closing in. */
function Bounds({ data: { logs, schedule, problem }, move }: SideProps): ReactNode {
  const isArea = schedule.goal === 'area';
  const best: Point[] = [];
  const bound: Point[] = [];
  logs.schedule.moves.forEach((each, at) => {
    let [upper, lower] = [best.at(-1)?.y, bound.at(-1)?.y];
    if (each.kind === 'found') upper = isArea ? areaOf(problem, each.units) : each.latency;
    else if (each.kind === 'bound') lower = each.value;
    else if (each.kind === 'refuted' && !isArea) lower = each.latency + 1;
    else if ('bound' in each) lower = each.bound;
    if (upper !== undefined) best.push({ x: at + 1, y: upper });
    if (lower !== undefined) bound.push({ x: at + 1, y: lower });
  });
  const soFar = (points: readonly Point[]): Point[] => points.filter(({ x }) => x <= move);
  const series = [
    { label: 'best', points: soFar(best), style: 'ready', stepped: true, dotted: true },
    { label: 'bound', points: soFar(bound), style: 'c1', stepped: true, dotted: true },
  ];
  return (
    <Pane title="Best schedule and lower bound">
      <Plot
        xLabel="move"
        yLabel={isArea ? 'unit area' : 'steps'}
        domain={[...best, ...bound]}
        series={series}
      />
    </Pane>
  );
}

function Frames({ data, state, latency, subject, step }: SideProps): ReactNode {
  const table = frameTable(
    data,
    state.frames ?? data.frames,
    latency,
    (task) => state.placed[task],
    () => true,
  );
  return (
    <Pane title="Time frames">
      <TimetableView {...{ table, step }} current={subject} />
    </Pane>
  );
}

const SIDE_PANES = {
  asap: [Frames, Loads],
  alap: [Frames, Loads],
  list: [ReadyList, Loads],
  force: [Distributions, Frames],
  exact: [Bounds, Loads],
};

/** Up to this many operations and steps, an operation slides down from the first step open to it. */
const MOST_SLIDING = 16;

/** The last step in which each operation is ever drawn to start. */
function lastStarts(data: HlsData): number[] {
  const states = indices(data.logs.schedule.moves.length + 1).map(
    (move) => scheduleStateAt(data, move).rows,
  );
  return data.schedule.starts.map((start, task) =>
    greatest(
      states.map((rows) => rows[task]),
      start,
    ),
  );
}

export function ScheduleStage({ output: { data }, move, subject }: StageProps<HlsData>): ReactNode {
  const { problem, schedule, settings } = data;
  const { cycles } = problem;
  const frames = useMemo(() => scheduleStateAt(data, 0).frames ?? data.frames, [data]);
  const sliding = useMemo(
    () =>
      cycles.length <= MOST_SLIDING && schedule.latency <= MOST_SLIDING
        ? lastStarts(data)
        : undefined,
    [data, cycles, schedule],
  );
  const state = useMemo(() => scheduleStateAt(data, move), [data, move]);
  // A larger graph stands still, in the steps of the last whole schedule found or of the result.
  const standing = state.found ?? schedule.starts;
  const lastStep = (starts: readonly number[]): number => latencyOf(problem, starts);
  const widest = Math.max(lastStep(sliding ?? standing), lastStep(frames.latest));
  const barred = showsMobility(data, widest);
  const extentOf = useCallback(
    (task: number): Extent => {
      const [earliest, extra] = [frames.earliest[task], cycles[task] - 1];
      const [first, last] = sliding ? [earliest, sliding[task]] : [standing[task], standing[task]];
      return {
        first,
        last: last + extra,
        note: '',
        frame: barred ? [earliest, frames.latest[task] + extra] : undefined,
      };
    },
    [sliding, frames, standing, cycles, barred],
  );
  const lookOf = useCallback(
    (task: number): Look => {
      const { earliest, latest } = state.frames ?? frames;
      const style = state.placed[task]
        ? 'placed'
        : state.ready?.ready.includes(task)
          ? 'ready'
          : 'waiting';
      const step = (sliding ? state.rows : standing)[task];
      return { style, step, frame: barred ? [earliest[task], latest[task]] : undefined };
    },
    [state, sliding, frames, standing, barred],
  );
  const { current } = state;
  const step =
    current && ('step' in current ? current.step : 'start' in current ? current.start : undefined);
  const drawn = barred ? widest : lastStep(sliding ?? standing);
  const latency = Math.max(lastStep(state.rows), widest);
  const waiting = sliding
    ? 'Dashed operations have no step yet.'
    : 'Dashed operations will get the step they stand in.';
  // Subword synthesis brings its own steps, so the scheduler has nothing to show.
  const hasNoMoves = settings.binder === 'subword' && data.logs.schedule.total === 0;
  const sides = hasNoMoves ? [Loads] : SIDE_PANES[settings.scheduler];
  const caption = barred ? `Bars show mobility. ${waiting}` : waiting;
  return (
    <Panes
      main={
        <FlowPanes
          title="Scheduled data-flow graph"
          scheduled
          {...{ data, subject, extentOf, lookOf, step, caption }}
          latency={drawn}
        />
      }
      side={sides.map((Side, at) => (
        <Side key={at} {...{ data, state, move, latency, step, subject }} />
      ))}
    />
  );
}
