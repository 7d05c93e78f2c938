import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { type Pool, trackName } from '../../../engine/bind/pool';
import { stepRange } from '../../../engine/core/words';
import { writeLp } from '../../../engine/formats/lp';
import { download } from '../../../pictures/export';
import { ModelView } from '../../../pictures/ModelView';
import { Message, Pane, Panes, Tabs } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { isCropped, type Timetable } from '../../../pictures/timetable-layout';
import { TimetableView } from '../../../pictures/TimetableView';
import type { StageProps } from '../../view';
import { type BindState, bindStateAt } from '../bind-state';
import type { HlsData } from '../data';
import { placesOf } from '../marks';
import { bindLog } from '../moves';
import { Arcs, MOST_RINGS, MOST_SECTORS, roundsOf } from '../pictures/Arcs';
import { ConflictPane } from '../pictures/ConflictPane';
import { CostTable } from '../pictures/CostTable';
import type { Look } from '../pictures/FlowGraph';
import { type Extent, FlowPanes } from '../pictures/FlowPanes';
import { lifetimeTable, occupancyTable } from '../pictures/tables';
import { colorOf, operationOf, trackSubject } from '../subjects';

interface MethodProps {
  readonly data: HlsData;
  readonly state: BindState;
  readonly stage: 'units' | 'registers';
  readonly move: number;
}

const CROPPED = 'The part around the move or the selection.';

function CostPlot({ data, stage, move }: MethodProps): ReactNode {
  const points = bindLog(data, stage).moves.flatMap((each, at) =>
    each.kind === 'improve' ? { x: at + 1, y: each.cost } : [],
  );
  return (
    <Plot
      xLabel="move"
      yLabel="cost"
      domain={points}
      series={[{ label: '', style: 'ready', dotted: true, points: points.slice(0, move) }]}
    />
  );
}

/** The picture that explains the method, with the conflict graph one click away. */
function MethodPane(props: MethodProps): ReactNode {
  const { data, state, stage } = props;
  const [showsGraph, setShowsGraph] = useState(false);
  const holds: Pool['holds'] = stage === 'units' ? 'operations' : 'values';
  const { models, pools } = data.binding;
  const { current, focus } = state;
  const kind = bindLog(data, stage).moves[0]?.kind;
  const own =
    models.find(({ name }) => name === 'joint' || name === pools[state.pool ?? 0].name) ??
    models.at(0);
  const model = stage === 'units' || own?.name === 'joint' ? own : undefined;
  const title = model
    ? 'The ILP'
    : kind === 'cluster'
      ? 'Cost table'
      : kind === 'improve'
        ? 'Cost'
        : undefined;
  if (!title) return <ConflictPane {...{ data, state, holds }} grow={1.15} />;
  if (showsGraph)
    return (
      <ConflictPane
        {...{ data, state, holds }}
        grow={1.15}
        tools={<button onClick={() => setShowsGraph(false)}>{title}</button>}
      />
    );
  const tools = (
    <>
      <button onClick={() => setShowsGraph(true)}>Conflicts</button>
      {model && (
        <button onClick={() => download(`${model.name}.lp`, writeLp(model.model))}>LP file</button>
      )}
    </>
  );
  let picture = <CostPlot {...props} />;
  if (model) {
    const about =
      focus &&
      `b(${pools[focus.pool].items[focus.item].name},${trackName(pools[focus.pool], state.tracks[focus.pool][focus.item])})`;
    picture = <ModelView model={model.model} about={about} />;
  } else if (kind === 'cluster') {
    picture =
      current?.kind === 'cluster' && current.table.length > 0 ? (
        <CostTable data={data} move={current} />
      ) : (
        <Message>Each move shows the cheapest items here, with the cost of every cluster.</Message>
      );
  }
  return (
    <Pane {...{ title, tools }} grow={1.15}>
      {picture}
    </Pane>
  );
}

function Occupancy({
  title,
  table,
  subject,
  step,
}: {
  title: string;
  table: Timetable;
  subject?: string;
  step?: number;
}): ReactNode {
  return (
    <Pane title={title} caption={isCropped(table) ? CROPPED : undefined}>
      {table.lanes.length > 0 ? (
        <TimetableView {...{ table, step }} current={subject} />
      ) : (
        <Message>None is needed.</Message>
      )}
    </Pane>
  );
}

export function UnitsStage({ output: { data }, move, subject }: StageProps<HlsData>): ReactNode {
  const { schedule, problem, binding } = data;
  const state = useMemo(() => bindStateAt(data, 'units', move), [data, move]);
  const places = useMemo(() => placesOf(data).operations, [data]);
  const extentOf = useCallback(
    (task: number): Extent => ({
      first: schedule.starts[task],
      last: schedule.starts[task] + problem.cycles[task] - 1,
      note: places.get(task) ?? '',
    }),
    [schedule, problem, places],
  );
  const lookOf = useMemo(() => {
    const looks: Look[] = schedule.starts.map((step) => ({ step }));
    binding.pools.forEach((pool, at) => {
      const first = colorOf(binding, at, 0);
      pool.items.forEach(({ subject: task }, item) => {
        const track = state.tracks[at][item];
        if (pool.holds !== 'operations' || track < 0) return;
        const note = trackName(pool, track);
        looks[task] = {
          step: schedule.starts[task],
          note,
          color: first + track,
          track: trackSubject(note),
        };
      });
    });
    return (task: number): Look => looks[task];
  }, [schedule, binding, state]);
  const holds = binding.pools[state.pool ?? 0].holds;
  const table = useMemo(() => occupancyTable(data, holds, state.tracks), [data, holds, state]);
  const step = schedule.starts[operationOf(subject) ?? -1];
  return (
    <Panes
      main={
        <FlowPanes
          title="Scheduled data-flow graph"
          scheduled
          {...{ data, subject, extentOf, lookOf, step }}
          latency={schedule.latency}
        />
      }
      side={
        <>
          <MethodPane {...{ data, state, move }} stage="units" />
          <Occupancy
            title={holds === 'operations' ? 'Unit occupancy' : 'Register occupancy'}
            {...{ table, subject, step }}
          />
        </>
      }
    />
  );
}

export function RegistersStage({
  output: { data },
  move,
  subject,
}: StageProps<HlsData>): ReactNode {
  const [picked, setPicked] = useState<string>();
  const state = useMemo(() => bindStateAt(data, 'registers', move), [data, move]);
  const table = useMemo(() => occupancyTable(data, 'values', state.tracks), [data, state]);
  const lifetimes = useMemo(() => lifetimeTable(data, state.tracks), [data, state]);
  const rounds =
    table.lanes.length > MOST_RINGS
      ? []
      : roundsOf(data)
          .filter(({ first, last }) => last - first < MOST_SECTORS)
          .slice(0, 3);
  const labels = [
    ['bars', 'Lifetimes'] as const,
    ...rounds.map(
      ({ first, last, isLoop }, at) =>
        [
          `${at}`,
          rounds.length === 1
            ? 'On a circle'
            : isLoop
              ? `Loop, ${stepRange(first, last)}`
              : 'Whole run',
        ] as const,
    ),
  ];
  const view = labels.find(([id]) => id === picked)?.[0] ?? (rounds[0]?.isLoop ? '0' : 'bars');
  const round = rounds.at(view === 'bars' ? Infinity : Number(view));
  const final =
    round &&
    occupancyTable(
      data,
      'values',
      data.binding.sharings.map(({ tracks }) => tracks),
    );
  const caption = round
    ? `An arc that crosses the top lives on into the next ${round.isLoop ? 'round' : 'run'}.`
    : isCropped(lifetimes)
      ? CROPPED
      : undefined;
  return (
    <Panes
      main={
        <Pane
          title={round ? 'Lifetimes on a circle' : 'Lifetimes'}
          heading={
            rounds.length > 0 ? (
              <Tabs<string> labels={labels} value={view} onChange={setPicked} />
            ) : undefined
          }
          caption={caption}
        >
          {round && final ? (
            <Arcs
              table={final}
              round={round}
              colors={new Map(table.bars.map(({ label, color }) => [label, color]))}
              current={subject}
            />
          ) : lifetimes.lanes.length > 0 ? (
            <TimetableView table={lifetimes} current={subject} />
          ) : (
            <Message>No value needs a register.</Message>
          )}
        </Pane>
      }
      side={
        <>
          <MethodPane {...{ data, state, move }} stage="registers" />
          <Occupancy title="Register occupancy" {...{ table, subject }} />
        </>
      }
    />
  );
}
