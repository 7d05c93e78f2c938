import type { ReactNode } from 'react';
import { clamp, greatest, indices } from '../../../engine/core/arrays';
import { MOST_SCALE } from '../../../pictures/camera';
import { scaleToFit, type Size, textWidth } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { layOutSheet, type Place, type SheetLayout, type SheetShape } from './sheet-layout';

const CELL_FONT = 12;
/** The viewport enlarges a picture only a little. A small grid may grow by this much more. */
const MOST_ZOOM = 1.4;
const MOST_LISTED_CELLS = 30_000;
export const CELL_HEIGHT = 26;

export interface Cell {
  /** One or two lines. */
  readonly text?: string;
  /** Classes such as `c3`, `plain` or `current`. Without any, a cell is only its text. */
  readonly style?: string;
  readonly subject?: string;
  readonly hasDot?: boolean;
  readonly onPick?: () => void;
}

/** The width of a cell that holds any of these texts. */
export function widthFor(...texts: readonly string[]): number {
  const lines = texts.flatMap((text) => text.split('\n'));
  return greatest(
    lines.map((line) => textWidth(line, CELL_FONT) + 6),
    CELL_HEIGHT,
  );
}

export function Box({
  cell,
  x,
  y,
  width,
  height,
}: { cell?: Cell; x: number; y: number } & Size): ReactNode {
  const isLit = useLit();
  if (!cell) return null;
  const { text, style, subject, hasDot, onPick } = cell;
  return (
    <g
      transform={`translate(${x},${y})`}
      className={classes(
        'node gf-cell',
        style ?? 'bare',
        isLit(subject) && 'lit',
        onPick && 'picks',
      )}
      data-subject={subject}
      tabIndex={onPick && 0}
      onClick={onPick}
      onKeyDown={onPick && (({ key }) => key === 'Enter' && onPick())}
    >
      <rect className="shape" x={-width / 2} y={-height / 2} {...{ width, height }} rx={4} />
      {hasDot && <circle r={5.5} />}
      {text?.split('\n').map((line, at, { length }) => (
        <text key={at} y={4 + 14 * at - 7 * (length - 1)}>
          {line}
        </text>
      ))}
    </g>
  );
}

/** Which part of the whole grid is shown, in a small frame and in words. */
function Locator({
  layout,
  rows,
  columns,
}: {
  layout: SheetLayout;
  rows: number;
  columns: number;
}): ReactNode {
  const side = 24;
  const share = (shown: readonly number[], all: number): number[] => [
    (side * shown[0]) / all,
    Math.max(2, (side * shown.length) / all),
  ];
  const [[x, width], [y, height]] = [share(layout.columns, columns), share(layout.rows, rows)];
  return (
    <g transform={`translate(8,${layout.height - side - 4})`}>
      <rect className="well" width={side} height={side} />
      <rect className="gf-window" {...{ x, y, width, height }} />
      <text className="axis" x={side + 8} y={16}>
        {layout.rows.length} × {layout.columns.length} of {rows} × {columns}
      </text>
    </g>
  );
}

/** Labels along one side of the grid, and the room that they take across it. */
interface Side {
  readonly size: number;
  readonly at: (index: number) => Cell | undefined;
}

interface Props {
  readonly rows: number;
  readonly columns: number;
  readonly cellWidth?: number;
  readonly cellHeight?: number;
  /** Between columns. */
  readonly gutter?: number;
  readonly cellAt: (row: number, column: number) => Cell | undefined;
  readonly left?: Side;
  readonly right?: Side;
  readonly top?: Side['at'];
  readonly bottom?: Side['at'];
  /** Free room for what `children` draws. */
  readonly inset?: { readonly left?: number; readonly top?: number; readonly bottom?: number };
  readonly focus?: Place;
  readonly most?: SheetShape['most'];
  readonly children?: (layout: SheetLayout) => ReactNode;
}

/** A dot is a 1. Of a grid with too many cells, this gives the part that is drawn. */
function tablesOf(
  { cellAt, left, right, top, bottom, ...size }: Props,
  layout: SheetLayout,
): Table[] {
  const isWhole = size.rows * size.columns <= MOST_LISTED_CELLS;
  const [rows, columns] = isWhole
    ? [indices(size.rows), indices(size.columns)]
    : [layout.rows, layout.columns];
  const textOf = ({ text, hasDot, style }: Cell = {}): string =>
    text?.replace('\n', ' ') ?? (hasDot ? '1' : hasDot === false || style === 'empty' ? '0' : '');
  const lines = rows.map((row) => [
    textOf(left?.at(row)) || `row ${row + 1}`,
    ...columns.map((column) => textOf(cellAt(row, column))),
    textOf(right?.at(row)),
  ]);
  const foot = bottom ? [['below', ...columns.map((column) => textOf(bottom(column)))]] : [];
  const head = [
    'Row',
    ...columns.map((column) => textOf(top?.(column)) || `column ${column + 1}`),
    'At the right',
  ];
  return [{ head, rows: [...lines, ...foot] }];
}

/** A grid of cells with labels around it. It fills a `Pane`. */
export function Sheet(props: Props): ReactNode {
  const {
    rows,
    columns,
    cellWidth = CELL_HEIGHT,
    cellHeight = CELL_HEIGHT,
    gutter = 3,
    cellAt,
    left,
    right,
    top,
    bottom,
    inset,
    focus,
    most,
  } = props;
  const pitch = { width: cellWidth + gutter, height: cellHeight + 3 };
  const margins = {
    left: 12 + (left?.size ?? 0) + (inset?.left ?? 0),
    right: 12 + (right?.size ?? 0),
    top: 8 + (top ? pitch.height : 0) + (inset?.top ?? 0),
    bottom: 8 + (bottom ? pitch.height : 0) + (inset?.bottom ?? 0),
  };
  const pane = usePane();
  const layout = layOutSheet({ rows, columns, pitch, margins, focus, most }, pane);
  const zoom = clamp((0.9 * scaleToFit(layout, pane)) / MOST_SCALE, 1, MOST_ZOOM);
  const { x, y, width, height } = layout;
  const [above, below] = [layout.rows[0] - 1, layout.rows[0] + layout.rows.length];
  const size = { width: cellWidth, height: cellHeight };
  const beside = (side: Side | undefined, row: number, middle: number): ReactNode =>
    side && (
      <Box cell={side.at(row)} x={middle} y={y(row)} width={side.size} height={CELL_HEIGHT} />
    );
  return (
    <Viewport tables={() => tablesOf(props, layout)} width={zoom * width} height={zoom * height}>
      <g transform={`scale(${zoom})`}>
        {layout.columns.map((column) => (
          <g key={column}>
            <Box cell={top?.(column)} x={x(column)} y={y(above)} {...size} />
            <Box cell={bottom?.(column)} x={x(column)} y={y(below)} {...size} />
          </g>
        ))}
        {layout.rows.map((row) => (
          <g key={row}>
            {beside(left, row, margins.left - 4 - (left?.size ?? 0) / 2)}
            {layout.columns.map((column) => (
              <Box key={column} cell={cellAt(row, column)} x={x(column)} y={y(row)} {...size} />
            ))}
            {beside(right, row, width - 8 - (right?.size ?? 0) / 2)}
          </g>
        ))}
        {props.children?.(layout)}
        {!layout.isWhole && <Locator {...{ layout, rows, columns }} />}
      </g>
    </Viewport>
  );
}
