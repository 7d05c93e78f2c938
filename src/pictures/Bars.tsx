import { scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { clamp, greatest } from '../engine/core/arrays';
import { fitted, textWidth, windowAround } from './geometry';
import { classes } from './palette';
import { usePane } from './Pane';
import { useFocus, useLit } from './selection';
import type { Table } from './tables';
import { Viewport } from './Viewport';

export interface BarRow {
  readonly label: string;
  readonly value: number;
  /** Drawn faintly behind the value. */
  readonly of?: number;
  readonly note: string;
  readonly subject?: string;
  readonly style?: string;
}

/** A horizontal bar for each row, with a note at its end. A long list shows the part in focus. */
export function Bars({
  rows: all,
  current,
  most,
}: {
  rows: readonly BarRow[];
  current?: string;
  most?: number;
}): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const focused = useFocus(current);
  const focus = Math.max(
    0,
    all.findIndex(({ subject }) => subject && subject === focused),
  );
  const rows = all.slice(
    ...windowAround(focus, Math.max(4, Math.floor((pane.height - 12) / 17)), all.length),
  );
  const pitch = clamp((pane.height - 12) / rows.length, 17, 34);
  const width = Math.max(pane.width, 160);
  const left = 16 + Math.min(width / 2.6, greatest(rows.map(({ label }) => textWidth(label, 12))));
  const right = 14 + greatest(rows.map(({ note }) => textWidth(note, 11)));
  const length = scaleLinear(
    [
      0,
      most ??
        greatest(
          all.map(({ value, of }) => of ?? value),
          1,
        ),
    ],
    [0, Math.max(20, width - left - right)],
  );
  // A value may be on any scale, and only its note tells what it stands for.
  const tables = (): Table[] => [
    {
      head: ['Bar', 'Value', 'Length in %'],
      rows: all.map(({ label, value, note }) => [
        label,
        note,
        ((100 * value) / (length.domain()[1] || 1)).toFixed(1),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={12 + pitch * rows.length}>
      {rows.map(({ label, value, of, note, subject, style }, at) => (
        <g
          key={at}
          transform={`translate(${left},${6 + at * pitch})`}
          data-subject={subject}
          className={classes(
            'node bar',
            style,
            subject && subject === current && 'current',
            isLit(subject) && 'lit',
          )}
        >
          <text x={-6} y={pitch / 2 + 4} textAnchor="end" fontSize={12}>
            {fitted(label, left - 10, 12)}
          </text>
          {of !== undefined && (
            <rect
              className="well"
              y={pitch * 0.14}
              width={length(of)}
              height={pitch * 0.72}
              rx={3}
            />
          )}
          <rect
            className="shape"
            y={pitch * 0.14}
            width={Math.max(2, length(value))}
            height={pitch * 0.72}
            rx={3}
          />
          <text className="axis" x={length(of ?? value) + 6} y={pitch / 2 + 4}>
            {note}
          </text>
        </g>
      ))}
    </Viewport>
  );
}
