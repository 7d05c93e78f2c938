import { type ReactNode, useMemo } from 'react';
import { clamp, greatest } from '../../../../engine/core/arrays';
import { fitted, textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { BoundedPool } from './study';

interface Props {
  readonly pool: BoundedPool;
  /** The half that the move is about. */
  readonly half?: 'intra' | 'inter';
  /** The cover to mark. */
  readonly next?: readonly number[];
}

const FONT = 11;
const MOST_LABEL = 56;
const MARGIN = 8;
const [PALEST, DEEPEST] = [0.07, 0.7];

function Cells({
  pool,
  half,
  width,
  height,
}: Props & { width: number; height: number }): ReactNode {
  const { heat, items } = pool;
  const { least, most } = heat;
  const digits = [1, 0].find((each) => textWidth(most.toFixed(each), FONT) + 3 <= width);
  const hasText = digits !== undefined && height >= FONT + 2;
  return heat.cells.map((row, from) =>
    row.map((cell, to) => {
      const own = from < to ? 'intra' : 'inter';
      const depth = most > least ? ((cell ?? 0) - least) / (most - least) : 0.5;
      const pair = `${items[from * heat.block].text} to ${items[to * heat.block].text}`;
      const meaning = cell === null ? 'cannot share' : `${cell.toFixed(2)} toggles`;
      return (
        <g
          key={`${from} ${to}`}
          className={classes(own === 'intra' ? 'c0' : 'c1', half && half !== own && 'faded')}
          transform={`translate(${to * width},${from * height})`}
        >
          <title>{`${heat.block > 1 ? 'Around ' : ''}${pair}: ${meaning}`}</title>
          <rect
            className={cell === null ? 'band' : 'tint'}
            fillOpacity={cell === null ? 1 : PALEST + (DEEPEST - PALEST) * depth}
            width={width - (width > 8 ? 1 : 0)}
            height={height - (height > 8 ? 1 : 0)}
          />
          {hasText && (
            <text
              className={classes('middle', cell === null && 'axis')}
              x={width / 2}
              y={height / 2 + 3.5}
              fontSize={FONT}
            >
              {cell?.toFixed(digits) ?? '∞'}
            </text>
          )}
        </g>
      );
    }),
  );
}

/** The switching activity matrix as a heat map: rows are where an arc leaves, columns where it ends. */
export function MatrixMap({ pool, half, next }: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const { heat, items } = pool;
  const count = heat.cells.length;
  const label = Math.min(MOST_LABEL, greatest(items.map(({ text }) => textWidth(text, FONT))));
  const left = MARGIN + label + 6;
  const width = clamp((pane.width - left - MARGIN) / count, 3, 72);
  const isUpright = label + 2 <= width;
  const top = MARGIN + (isUpright ? FONT : label) + 4;
  const height = clamp((pane.height - top - MARGIN) / count, 2, Math.min(width, 44));
  const cells = useMemo(
    () => <Cells {...{ pool, half, width, height }} />,
    [pool, half, width, height],
  );
  const labels = (pitch: number, place: (at: number) => object): ReactNode =>
    heat.cells.map((_, at) => {
      const { text, subject } = items[at * heat.block];
      return (
        at % Math.ceil(FONT / pitch) === 0 && (
          <text
            key={at}
            className={isLit(subject) ? 'tint ready' : 'name'}
            data-subject={subject}
            fontSize={FONT}
            {...place((at + 0.5) * pitch)}
          >
            {fitted(text, MOST_LABEL, FONT)}
          </text>
        )
      );
    });
  const [markWidth, markHeight] = [width, height].map((side) => Math.max(2, side / heat.block - 1));
  const tables = (): Table[] => [
    {
      title: heat.block > 1 ? `A cell stands for ${heat.block} items each way` : undefined,
      head: ['From, to', ...heat.cells.map((_, to) => items[to * heat.block].text)],
      rows: heat.cells.map((row, from) => [
        items[from * heat.block].text,
        ...row.map(
          (cell, to) =>
            (cell?.toFixed(2) ?? '∞') +
            (heat.block === 1 && next?.[from] === to ? ' (chosen)' : ''),
        ),
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={left + count * width + MARGIN}
      height={top + count * height + MARGIN}
    >
      <g transform={`translate(${left},${top})`}>
        {cells}
        {labels(height, (y) => ({ x: -5, y: y + 3.5, textAnchor: 'end' }))}
        {labels(width, (x) =>
          isUpright
            ? { x, y: -5, textAnchor: 'middle' }
            : { transform: `translate(${x + 3.5},-4) rotate(-90)` },
        )}
        {next?.map((to, from) => (
          <rect
            key={from}
            className="chosen-entry"
            x={(to * width) / heat.block}
            y={(from * height) / heat.block}
            width={markWidth}
            height={markHeight}
            strokeWidth={markHeight > 12 ? 2 : 1.2}
          />
        ))}
      </g>
    </Viewport>
  );
}
