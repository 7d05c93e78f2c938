import { type ReactNode, useCallback, useMemo } from 'react';
import { Pane, Panes } from '../../../pictures/Pane';
import { TimetableView } from '../../../pictures/TimetableView';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { MOST_FULL_ROWS } from '../pictures/flow-layout';
import type { Look } from '../pictures/OperationNode';
import { type Extent, FlowPanes } from '../pictures/FlowPanes';
import { Hierarchy, regionBoxes } from '../pictures/Hierarchy';
import { frameTable } from '../pictures/tables';
import { operationOf } from '../subjects';

/** Whether there is room for a mobility bar beside each operation. */
export function showsMobility({ problem }: HlsData, steps: number): boolean {
  return problem.tasks.length <= 40 && steps <= MOST_FULL_ROWS;
}

export function GraphStage({ output: { data }, move, subject }: StageProps<HlsData>): ReactNode {
  const { frames, frameLatency, problem, logs, binding } = data;
  const { earliest, latest } = frames;
  const { graph } = binding.timeline;
  const count = earliest.length;
  const roomy = showsMobility(data, frameLatency);
  const done = move === logs.graph.moves.length ? Infinity : move;
  const hasEarliest = useCallback((task: number): boolean => task < done, [done]);
  const hasLatest = useCallback(
    (task: number): boolean => 2 * count - 1 - task < done,
    [count, done],
  );
  const extentOf = useCallback(
    (task: number): Extent => ({
      first: earliest[task],
      last: earliest[task] + problem.cycles[task] - 1,
      frame: roomy ? [earliest[task], latest[task] + problem.cycles[task] - 1] : undefined,
      note: `${earliest[task]}–${latest[task]}`,
    }),
    [earliest, latest, problem, roomy],
  );
  const lookOf = useCallback(
    (task: number): Look => {
      const [step, last] = [earliest[task], latest[task]];
      if (!hasLatest(task))
        return hasEarliest(task) ? { step, note: `${step}–` } : { step, style: 'waiting' };
      return {
        step,
        note: `${step}–${last}`,
        style: step === last ? 'placed' : 'ready',
        frame: roomy ? [step, last] : undefined,
      };
    },
    [earliest, latest, hasEarliest, hasLatest, roomy],
  );
  const boxes = useMemo(() => regionBoxes(graph), [graph]);
  const table = frameTable(
    data,
    frames,
    frameLatency,
    (task) => (hasEarliest(task) && !hasLatest(task) ? earliest[task] : undefined),
    hasLatest,
  );
  const caption =
    'Each operation stands in its ASAP step, with its ASAP–ALAP range as a bar. Gray ones are critical.';
  return (
    <Panes
      main={
        <FlowPanes
          title="Data-flow graph"
          {...{ data, subject, extentOf, lookOf, caption }}
          latency={frameLatency}
        />
      }
      side={
        <>
          {boxes.length > 1 && (
            <Pane title="Hierarchy" grow={boxes.length > 4 ? 1.3 : 0.6}>
              <Hierarchy {...{ graph, boxes }} current={operationOf(subject)} />
            </Pane>
          )}
          <Pane title="Time frames">
            <TimetableView table={table} current={subject} />
          </Pane>
        </>
      }
    />
  );
}
