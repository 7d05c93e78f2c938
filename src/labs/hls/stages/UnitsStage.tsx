import { type ReactNode, useCallback, useMemo } from 'react';
import { trackName } from '../../../engine/bind/pool';
import { Panes } from '../../../pictures/Pane';
import type { StageProps } from '../../view';
import { bindStateAt } from '../bind-state';
import type { HlsData } from '../data';
import { placesOf } from '../marks';
import type { Look } from '../pictures/OperationNode';
import { type Extent, FlowPanes } from '../pictures/FlowPanes';
import { occupancyTable } from '../pictures/tables';
import { colorOf, operationOf, trackSubject } from '../subjects';
import { MethodPane } from '../pictures/MethodPane';
import { Occupancy } from '../pictures/Occupancy';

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
