import type { ReactNode } from 'react';
import { concurrency, holdersByStep } from '../../../engine/schedule/problem';
import type { Placement } from '../../../engine/schedule/verify';
import { Message, Pane } from '../../../pictures/Pane';
import type { HlsData } from '../data';
import { classLabel } from '../library';
import { type Load, LoadChart } from './LoadChart';

interface Props {
  readonly data: HlsData;
  readonly placed: Placement;
  readonly latency: number;
  readonly step?: number;
}

export function classesInUse({ problem }: HlsData): number[] {
  return problem.classes.flatMap(({ area }, at) =>
    area > 0 && problem.resources[at].tasks.length > 0 ? at : [],
  );
}

export function UnitsInUse({ data, placed, latency, step }: Props): ReactNode {
  const { problem, schedule } = data;
  const starts = placed.map((start) => start ?? NaN);
  const loads = classesInUse(data).map((at): Load => {
    const { name, limit } = problem.classes[at];
    const values = Array.from(holdersByStep(problem, starts, at), (tasks?: number[]) =>
      concurrency(problem, tasks ?? []),
    );
    return {
      label: classLabel(name),
      values,
      most: schedule.units[at],
      limit: limit < Infinity ? limit : undefined,
    };
  });
  return (
    <Pane title="Units in use">
      {loads.length > 0 ? (
        <LoadChart {...{ loads, latency, step }} />
      ) : (
        <Message>No unit is needed.</Message>
      )}
    </Pane>
  );
}
