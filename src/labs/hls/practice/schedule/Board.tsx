import { type MouseEvent, type ReactNode, useCallback, useMemo } from 'react';
import { indices } from '../../../../engine/core/arrays';
import { latencyOf } from '../../../../engine/schedule/problem';
import { earliestStarts, type Placement } from '../../../../engine/schedule/verify';
import { classes } from '../../../../pictures/palette';
import { Pane, Panes } from '../../../../pictures/Pane';
import { choose, useSelection } from '../../../../pictures/selection';
import { spelling } from '../../../practice/attempt';
import { Chips } from '../../../practice/Chips';
import type { BoardProps } from '../../../practice/game';
import type { HlsData } from '../../data';
import type { Look } from '../../pictures/FlowGraph';
import { type Extent, FlowPanes } from '../../pictures/FlowPanes';
import { UnitsInUse } from '../../pictures/UnitsInUse';
import { operationOf, operationSubject } from '../../subjects';

export function Board({
  board: data,
  state,
  subject,
  refused,
  play,
}: BoardProps<HlsData, Placement>): ReactNode {
  const { problem, frames, schedule } = data;
  const ids = problem.tasks.map(({ id }) => id);
  const rows = useMemo(() => earliestStarts(problem, state), [problem, state]);
  const latency = problem.latency ?? Math.max(schedule.latency, latencyOf(problem, rows)) + 1;
  const chosen = operationOf(useSelection((selection) => selection.chosen));
  // Without a choice, the operation in hand is the last one if that was refused or hinted at.
  const told = operationOf(subject);
  const waiting = indices(ids.length)
    .filter((task) => !state[task])
    .toSorted((a, b) => rows[a] - rows[b]);
  const held = chosen ?? (told !== undefined && (refused || !state[told]) ? told : waiting.at(0));
  const move = (words: string): void => {
    if (held === undefined) return;
    play(`${spelling(ids, held)} ${words}`);
    choose(undefined);
  };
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
      refused && task === told ? 'alarm' : task === held && 'ready',
    ),
  });
  const steps = indices(latency).map((at) => ({
    label: String(at + 1),
    act: () => move(`in ${at + 1}`),
  }));
  const isPlaced = held !== undefined && state[held];
  return (
    <Panes
      main={
        <div className="main-panes" {...{ onClickCapture }}>
          <FlowPanes
            title="Your schedule"
            caption="Click an operation, and then a step. Dashed ones have no step yet, and stand in the earliest."
            subject={held === undefined ? undefined : operationSubject(held)}
            {...{ data, extentOf, lookOf, latency }}
          />
        </div>
      }
      side={
        <>
          <Pane title="Your move">
            <div className="scrolls">
              {held !== undefined && (
                <Chips
                  label={`Put ${ids[held]} in step`}
                  chips={isPlaced ? [...steps, { label: 'none', act: () => move('out') }] : steps}
                />
              )}
              <Chips
                label="Operation"
                chips={ids.map((label, task) => ({
                  label,
                  subject: operationSubject(task),
                  done: !!state[task],
                  pressed: task === held,
                  act: () => choose(operationSubject(task)),
                }))}
              />
            </div>
          </Pane>
          <UnitsInUse {...{ data, latency }} placed={state} />
        </>
      }
    />
  );
}
