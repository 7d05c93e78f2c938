/** Where the cells of a grid go. Of a grid too large to read, a window around the focus is shown. */
import { clamp, indices } from '../../../engine/core/arrays';
import type { ProofMove } from '../../../engine/galois/proof/prove';
import { type Size, windowAround } from '../../../pictures/geometry';

/** A grid is shown whole if that shrinks it no further than this. */
const WHOLE_SCALE = 0.62;
const WINDOW_SCALE = 0.8;
const LEAST_SHOWN = 3;
/** The room for the line that says which part is shown. */
const LOCATOR_HEIGHT = 34;

export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface SheetShape {
  readonly rows: number;
  readonly columns: number;
  /** From one cell to the next. */
  readonly pitch: Size;
  readonly margins: Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;
  readonly focus?: Place;
  /** The most rows and columns to show, where only so many are known. */
  readonly most?: number;
}

export interface SheetLayout extends Size {
  /** Those that are shown. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly isWhole: boolean;
  /** The middle of a column or a row. The heads are just before the first that is shown. */
  readonly x: (column: number) => number;
  readonly y: (row: number) => number;
}

export function layOutSheet(
  { rows, columns, pitch, margins, focus, most = Infinity }: SheetShape,
  pane: Size,
): SheetLayout {
  const { left, right, top, bottom } = margins;
  const across = (scale: number): number => (pane.width / scale - left - right) / pitch.width;
  const down = (scale: number): number => (pane.height / scale - top - bottom) / pitch.height;
  const isWhole =
    columns <= Math.min(most, across(WHOLE_SCALE)) && rows <= Math.min(most, down(WHOLE_SCALE));
  const shown = (count: number, room: number, at = 0): number[] => {
    const size = isWhole ? count : clamp(Math.floor(room), LEAST_SHOWN, most);
    const [from, to] = windowAround(at, size, count);
    return indices(to - from).map((offset) => from + offset);
  };
  const shownRows = shown(rows, down(WINDOW_SCALE) - LOCATOR_HEIGHT / pitch.height, focus?.row);
  const shownColumns = shown(columns, across(WINDOW_SCALE), focus?.column);
  return {
    rows: shownRows,
    columns: shownColumns,
    isWhole,
    width: left + right + pitch.width * shownColumns.length,
    height: top + bottom + pitch.height * shownRows.length + (isWhole ? 0 : LOCATOR_HEIGHT),
    x: (column) => left + (column - shownColumns[0] + 0.5) * pitch.width,
    y: (row) => top + (row - shownRows[0] + 0.5) * pitch.height,
  };
}

/** The part of the products to draw for a move of the proof. A window moves in jumps, so it takes half of what was kept. */
export function proofWindow(
  { bit, carried }: ProofMove,
  degree: number,
): Pick<SheetShape, 'focus' | 'most'> {
  const most = carried.length < degree ? carried.length >> 1 : degree;
  return { focus: { row: bit >> 1, column: bit >> 1 }, most };
}
