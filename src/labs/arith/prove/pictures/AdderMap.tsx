import { type ReactNode, useMemo } from 'react';
import type { Run } from '../../../../engine/arith/prove';
import { clamp, greatest, indices } from '../../../../engine/core/arrays';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { powerOfTwo } from '../words';
import { placeAdders } from './adder-places';

const [MARGIN, TOP] = [16, 28];

export function adderStyle({ inputs }: Run['adders'][number]): string {
  return inputs.length === 3 ? 'c0' : 'c1';
}

/** The adders as a map: weights rise to the left, and sums flow down. */
export function AdderMap({
  run,
  found,
  onPick,
}: {
  run: Run;
  found: number;
  onPick: (adder: number) => void;
}): ReactNode {
  const pane = usePane();
  const places = useMemo(() => placeAdders(run), [run]);
  const columns = 1 + greatest(places.map(({ column }) => column));
  const rows = 1 + greatest(places.map(({ row }) => row));
  const cell = clamp(
    Math.min((pane.width - 2 * MARGIN) / columns, (pane.height - TOP - MARGIN) / rows),
    2,
    44,
  );
  const xOf = (column: number): number => MARGIN + (columns - 1 - column) * cell;
  const every = 2 ** Math.ceil(Math.log2(Math.max(1, 30 / cell)));
  const tables = (): Table[] => [
    {
      head: ['Adder', 'Kind', 'Weight', 'Row', 'Found'],
      rows: places.map(({ column, row }, at) => [
        at + 1,
        run.adders[at].inputs.length === 3 ? 'full' : 'half',
        `2^${column}`,
        row + 1,
        at < found ? 'yes' : 'not yet',
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={2 * MARGIN + columns * cell}
      height={TOP + MARGIN + rows * cell}
    >
      {indices(Math.ceil(columns / every)).map((tick) => (
        <text key={tick} className="axis middle" x={xOf(tick * every) + cell / 2} y={TOP - 8}>
          {powerOfTwo(tick * every)}
        </text>
      ))}
      {places.map(({ column, row }, at) => (
        <g
          key={at}
          className={classes(
            'prove-adder',
            at < found ? adderStyle(run.adders[at]) : 'faded',
            at === found - 1 && 'current',
          )}
          transform={`translate(${xOf(column)},${TOP + row * cell})`}
          onClick={() => onPick(at)}
        >
          <rect
            x={0.08 * cell}
            y={0.08 * cell}
            width={0.84 * cell}
            height={0.84 * cell}
            rx={0.15 * cell}
          />
          {cell >= 16 && (
            <text x={cell / 2} y={cell / 2 + 4}>
              {run.adders[at].inputs.length === 3 ? 'F' : 'H'}
            </text>
          )}
        </g>
      ))}
    </Viewport>
  );
}
