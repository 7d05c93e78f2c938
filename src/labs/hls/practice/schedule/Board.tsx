import { type MouseEvent, type ReactNode, useCallback, useMemo } from 'react';
import { timelineOf } from '../../../../engine/bind/timeline';
import { indices } from '../../../../engine/core/arrays';
import { latencyOf } from '../../../../engine/schedule/problem';
import { earliestStarts } from '../../../../engine/schedule/verify';
import { classes } from '../../../../pictures/palette';
import { Panes } from '../../../../pictures/Pane';
import type { BoardProps } from '../../../practice/game';
import type { HlsData } from '../../data';
import type { Look } from '../../pictures/OperationNode';
import { type Extent, FlowPanes } from '../../pictures/FlowPanes';
import { UnitsInUse } from '../../pictures/UnitsInUse';
import { operationSubject } from '../../subjects';
import { useHand, YourMove } from '../hand';
import type { Places } from '../placing';

export function Board(props: BoardProps<HlsData, Places>): ReactNode {
  const { board, state } = props;
  const { problem, frames, schedule } = board;
  const items = problem.tasks.map(({ id }, task) => ({
    text: id,
    subject: operationSubject(task),
  }));
  const rows = useMemo(() => earliestStarts(problem, state), [problem, state]);
  // The lines between blocks, and the jumps, go where the student's steps put them.
  const timeline = timelineOf(board.binding.timeline.graph, problem, rows);
  const data = { ...board, binding: { ...board.binding, timeline } };
  const latency = problem.latency ?? Math.max(schedule.latency, latencyOf(problem, rows)) + 1;
  const order = indices(items.length).toSorted((a, b) => rows[a] - rows[b]);
  const hand = useHand(items, props, order);
  const { held, move } = hand;
  const onClickCapture = ({ target }: MouseEvent): void => {
    const step = target instanceof Element && target.getAttribute('data-target');
    if (step) move(`in ${step}`);
  };
  const extentOf = useCallback(
    (task: number): Extent => ({
      first: frames.earliest[task],
      last: rows[task] + problem.cycles[task] - 1,
      note: '',
    }),
    [frames, rows, problem],
  );
  const lookOf = (task: number): Look => ({
    step: rows[task],
    style: classes(
      state[task] ? 'placed' : 'waiting',
      task === hand.refused ? 'alarm' : task === held && 'ready',
    ),
  });
  const steps = indices(latency).map((at) => ({
    label: String(at + 1),
    act: () => move(`in ${at + 1}`),
  }));
  return (
    <Panes
      urgent
      main={
        <div className="main-panes" {...{ onClickCapture }}>
          <FlowPanes
            title="Your schedule"
            caption="Click an operation, and then a step. Dashed ones have no step yet, and stand in the earliest."
            subject={held === undefined ? undefined : operationSubject(held)}
            scheduled
            {...{ data, extentOf, lookOf, latency }}
          />
        </div>
      }
      side={
        <>
          <YourMove hand={hand} kind="Operation" before="in step" placesFor={() => steps} />
          <UnitsInUse {...{ data, latency }} placed={state} />
        </>
      }
    />
  );
}
