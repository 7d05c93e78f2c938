import { type ReactNode, useMemo, useState } from 'react';
import { stepRange } from '../../../engine/core/words';
import { Message, Pane, Panes, Tabs } from '../../../pictures/Pane';
import { isCropped } from '../../../pictures/timetable-layout';
import { TimetableView } from '../../../pictures/TimetableView';
import type { StageProps } from '../../view';
import { bindStateAt } from '../bind-state';
import type { HlsData } from '../data';
import { Arcs, MOST_RINGS, MOST_SECTORS, roundsOf } from '../pictures/Arcs';
import { lifetimeTable, occupancyTable } from '../pictures/tables';
import { MethodPane } from '../pictures/MethodPane';
import { CROPPED, Occupancy } from '../pictures/Occupancy';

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
