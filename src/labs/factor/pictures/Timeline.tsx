import { scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { clamp, greatest, groupBy, indices } from '../../../engine/core/arrays';
import type { Stint } from '../../../engine/factor/parallel/crew';
import { colorClass } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { workerName } from '../story/mentions';

export const TIMELINE_CAPTION = 'Pale: matrix. Solid: search. Gray: dividing.';

const LEFT = 82;

interface Props {
  readonly stints: readonly Stint[];
  readonly workers: number;
  readonly round?: number;
}

/** Who was busy when. The gaps are messages on their way, and waiting for the slowest worker. */
export function Timeline({ stints, workers, round }: Props): ReactNode {
  const pane = usePane();
  const width = Math.max(260, pane.width);
  const lane = clamp((pane.height - 34) / (workers + 1), 15, 40);
  const bottom = 8 + lane * (workers + 1);
  const x = scaleLinear(
    [
      0,
      greatest(
        stints.map(({ endMs }) => endMs),
        0.01,
      ),
    ],
    [LEFT, width - 24],
  );
  const now = stints.filter((stint) => stint.round === round);
  const [from, to] = [
    Math.min(...now.map(({ startMs }) => startMs)),
    greatest(now.map(({ endMs }) => endMs)),
  ];
  const bar = ({ worker, startMs, endMs }: Stint): string => {
    const length = Math.max(0.4, x(endMs) - x(Math.max(0, startMs))).toFixed(1);
    return `M${x(Math.max(0, startMs)).toFixed(1)},${8 + (worker + 1.15) * lane}h${length}v${0.7 * lane}h-${length}z`;
  };
  const tables = (): Table[] => [
    {
      head: ['Worker', 'Round', 'Task', 'From (ms)', 'To (ms)'],
      rows: stints.map((stint) => [
        stint.worker < 0 ? 'coordinator' : workerName(stint.worker),
        stint.round,
        stint.task,
        stint.startMs.toFixed(2),
        stint.endMs.toFixed(2),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={bottom + 24}>
      {x.ticks((width - LEFT) / 75).map((tick) => (
        <g key={tick}>
          <line className="grid" x1={x(tick)} x2={x(tick)} y1={8} y2={bottom + 3} />
          <text className="axis middle" x={x(tick)} y={bottom + 16}>
            {tick} ms
          </text>
        </g>
      ))}
      {indices(workers + 1).map((at) => (
        <text
          key={at}
          className={at > 0 ? `tint ${colorClass(at - 1)}` : 'axis'}
          x={LEFT - 6}
          y={12 + (at + 0.5) * lane}
          textAnchor="end"
          fontSize={11}
        >
          {at > 0 ? workerName(at - 1) : 'coordinator'}
        </text>
      ))}
      {[...groupBy(stints, ({ worker, task }) => `${worker} ${task}`)].map(([key, group]) => {
        const [{ worker, task }] = group;
        const style = worker < 0 ? 'solid' : `solid ${colorClass(worker)}`;
        return (
          <path
            key={key}
            className={style}
            opacity={task === 'matrix' ? 0.35 : 1}
            d={group.map(bar).join('')}
          />
        );
      })}
      {now.length > 0 && (
        <rect
          className="ring"
          x={x(Math.max(0, from)) - 1}
          y={6}
          width={x(to) - x(Math.max(0, from)) + 2}
          height={bottom - 5}
          rx={3}
        />
      )}
    </Viewport>
  );
}
