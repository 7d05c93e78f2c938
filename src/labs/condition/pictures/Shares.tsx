import type { ReactNode } from 'react';
import { sizeOf } from '../../../engine/condition/box';
import type { Patch } from '../../../engine/condition/moves';
import { sum } from '../../../engine/core/arrays';
import { usePane } from '../../../pictures/Pane';
import { classes } from '../../../pictures/palette';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { shareText } from '../words';
import { ratio } from './window';

export const SHARE_ROW = 46;
const MARGIN = 12;
const ORDER: readonly Patch['truth'][] = ['true', 'unknown', 'clear', 'false'];

export interface Share {
  readonly title: string;
  readonly points: Partial<Record<Patch['truth'], bigint>>;
  readonly isAhead?: boolean;
}

export function pointsIn(patches: readonly Patch[]): Share['points'] {
  const points: Share['points'] = {};
  for (const { box, truth } of patches) points[truth] = (points[truth] ?? 0n) + sizeOf(box);
  return points;
}

/** For each state of knowledge a bar, which is the domain: true from the left, false from the right. */
export function Shares({ shares, size }: { shares: readonly Share[]; size: bigint }): ReactNode {
  const { width } = usePane();
  const length = width - 2 * MARGIN;
  const tables = (): Table[] => [
    {
      head: ['Points', ...ORDER],
      rows: shares
        .filter(({ isAhead }) => !isAhead)
        .map(({ title, points }) => [title, ...ORDER.map((truth) => points[truth])]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={SHARE_ROW * shares.length + 8}>
      {shares.map(({ title, points, isAhead }, row) => {
        const widths = ORDER.map((truth) => length * ratio(points[truth] ?? 0n, size));
        const decided = (points.true ?? 0n) + (points.false ?? 0n);
        return (
          <g
            key={row}
            className={classes(isAhead && 'faded')}
            transform={`translate(${MARGIN} ${SHARE_ROW * row + 26})`}
          >
            <text y={-6}>{title}</text>
            <text className="axis" textAnchor="end" x={length} y={-6}>
              {isAhead ? '' : `${shareText(decided, size)} decided`}
            </text>
            <rect className="plane" width={length} height={16} />
            {!isAhead &&
              ORDER.map((truth, at) => (
                <rect
                  key={truth}
                  className={`region is-${truth}`}
                  x={sum(widths.slice(0, at))}
                  width={widths[at]}
                  height={16}
                />
              ))}
            <rect className="rim" width={length} height={16} />
          </g>
        );
      })}
    </Viewport>
  );
}
