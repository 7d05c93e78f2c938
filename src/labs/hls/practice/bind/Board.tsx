import { type ReactNode, useCallback } from 'react';
import { Panes } from '../../../../pictures/Pane';
import type { BoardProps } from '../../../practice/game';
import type { Look } from '../../pictures/OperationNode';
import { type Extent, FlowPanes } from '../../pictures/FlowPanes';
import { operationSubject } from '../../subjects';
import { useHand } from '../hand';
import type { Places } from '../placing';
import { heldSubject, TrackChips, TrackLanes, trackOf } from '../SharingPanes';
import type { BindBoard } from './game';

export function Board(props: BoardProps<BindBoard, Places>): ReactNode {
  const { shared, data } = props.board;
  const { starts, latency } = data.schedule;
  const hand = useHand(shared.entries, props);
  const entryOf = useCallback(
    (task: number): number =>
      shared.entries.findIndex(({ subject }) => subject === operationSubject(task)),
    [shared],
  );
  const extentOf = useCallback(
    (task: number): Extent => {
      const entry = entryOf(task);
      const note = entry < 0 ? '' : `${shared.pools[shared.entries[entry].pool].name}0`;
      return { first: starts[task], last: starts[task] + data.problem.cycles[task] - 1, note };
    },
    [shared, data, starts, entryOf],
  );
  const lookOf = (task: number): Look => {
    const entry = entryOf(task);
    const track = trackOf({ shared, hand }, entry);
    return {
      step: starts[task],
      note: track?.text,
      color: track?.color,
      track: track?.subject,
      style: entry === hand.refused ? 'alarm' : entry >= 0 && !track ? 'waiting' : undefined,
    };
  };
  return (
    <Panes
      urgent
      main={
        <FlowPanes
          title="Scheduled data-flow graph"
          caption="Click an operation here, and then a lane of your units."
          subject={heldSubject(hand)}
          scheduled
          {...{ data, extentOf, lookOf, latency }}
        />
      }
      side={
        <>
          <TrackChips {...{ shared, hand }} />
          <TrackLanes {...{ shared, hand }} title="Your units" />
        </>
      }
    />
  );
}
