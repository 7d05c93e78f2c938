import type { ReactNode } from 'react';
import { greatest, indices } from '../../engine/core/arrays';
import { counted, grouped } from '../../engine/core/words';
import { fitted, textWidth } from '../geometry';
import { classes } from '../palette';
import { usePane } from '../Pane';
import type { Table } from '../tables';
import { Viewport } from '../Viewport';

interface Props {
  readonly rows: readonly string[];
  readonly widths: readonly number[];
  /** The top of the scale, to hold it still from move to move. */
  readonly most?: number;
  readonly currentRow?: number;
  /** What a click on a row chooses. */
  readonly subjectOf?: (row: number) => string | undefined;
}

const THINNEST_BAR = 3;

/** The number of nodes in each row, with the top row on the left. Many rows share a bar. */
export function LevelProfile({
  rows,
  widths,
  most = greatest(widths, 1),
  currentRow = -1,
  subjectOf,
}: Props): ReactNode {
  const pane = usePane();
  const [width, height] = [Math.max(200, pane.width), Math.max(60, pane.height)];
  const left = 16 + textWidth(grouped(most), 11);
  const room = width - left - 20;
  const share = Math.ceil((THINNEST_BAR * rows.length) / room);
  const bars = Math.ceil(rows.length / share);
  const pitch = room / bars;
  const base = height - 20;
  const labelRoom = Math.min(70, 8 + greatest(rows.map((text) => textWidth(text, 11))));
  const labelEvery = Math.ceil(labelRoom / pitch);
  const tables = (): Table[] => [
    { head: ['Level', 'Nodes'], rows: rows.map((name, row) => [name || 'terminals', widths[row]]) },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      <line className="grid" x1={left} x2={left + room} y1={12} y2={12} />
      <text className="axis" x={left - 6} y={16} textAnchor="end">
        {grouped(most)}
      </text>
      <line className="edge thin" x1={left} x2={left + room} y1={base} y2={base} />
      {indices(bars).map((bar) => {
        const row = bar * share;
        const count = greatest(widths.slice(row, row + share));
        const tall = count === 0 ? 0 : Math.max(1.5, ((base - 12) * Math.min(count, most)) / most);
        const x = left + bar * pitch;
        return (
          <g key={bar} data-subject={subjectOf?.(row)}>
            <title>{`${rows[row] || 'terminals'}: ${counted(widths[row], 'node')}`}</title>
            <rect className="level-slot" {...{ x }} y={12} width={pitch} height={base - 12} />
            <rect
              className={classes('level', Math.floor(currentRow / share) === bar && 'now')}
              x={x + 0.1 * pitch}
              y={base - tall}
              width={0.8 * pitch}
              height={tall}
            />
            {bar % labelEvery === 0 && x + labelRoom / 2 < width && (
              <text className="axis middle" x={x + pitch / 2} y={height - 6}>
                {fitted(rows[row], labelRoom - 6, 11)}
              </text>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}
