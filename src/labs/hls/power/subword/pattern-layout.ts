import { clamp, greatest, indices, leastBy } from '../../../../engine/core/arrays';
import type { Point, Size } from '../../../../pictures/geometry';

export const TITLE = 20;
export const GUTTER = 24;
export const BETWEEN = 14;
const MARGIN = 12;
const LEAST_CELL = 3;
const LARGEST_CELL = 18;
const LEAST_CARD = 130;
/** A smaller cell has no room for its letter. */
export const LETTER_CELL = 10;
/** A row of this height has room for the name of its window. */
export const LETTER_ROW = 11;

export interface PatternLayout extends Size {
  readonly cellHeight: number;
  readonly card: Size;
  readonly cards: readonly (Point & { readonly cellWidth: number })[];
}

/** Cards of one size in the number of columns that gives the largest cells. */
export function layOutPatterns(
  bits: readonly number[],
  windows: number,
  pane: Size,
): PatternLayout {
  const widest = greatest(bits, 1);
  const around = GUTTER + BETWEEN + MARGIN;
  const cellsOf = (columns: number): [width: number, height: number] => {
    const rows = Math.ceil(bits.length / columns);
    const width = ((pane.width - MARGIN) / columns - around) / (2 * widest);
    const height = ((pane.height - MARGIN) / rows - TITLE - MARGIN / 2) / windows;
    return [clamp(width, LEAST_CELL, LARGEST_CELL), clamp(height, LEAST_CELL, LARGEST_CELL)];
  };
  const most = Math.floor(
    (pane.width - MARGIN) / Math.max(LEAST_CARD, around + 2 * widest * LEAST_CELL),
  );
  const choices = indices(clamp(most, 1, Math.max(1, bits.length))).map((at) => at + 1);
  const columns = leastBy(choices.toReversed(), (count) => -Math.min(...cellsOf(count))) ?? 1;
  const [cellWidth, tallest] = cellsOf(columns);
  const cellHeight = Math.min(tallest, Math.max(LETTER_ROW, 1.4 * cellWidth));
  const card = {
    width: Math.max(LEAST_CARD, around + 2 * widest * cellWidth),
    height: TITLE + windows * cellHeight + MARGIN / 2,
  };
  /** All have one scale, unless a narrow operation can spread out far enough to show its letters. */
  const cellOf = (own: number): number => {
    const spread = Math.min(LARGEST_CELL, (card.width - around) / (2 * own));
    return cellWidth < LETTER_CELL && Math.min(spread, cellHeight) >= LETTER_CELL
      ? spread
      : cellWidth;
  };
  return {
    cellHeight,
    card,
    cards: bits.map((own, at) => ({
      cellWidth: cellOf(own),
      x: MARGIN + (at % columns) * card.width,
      y: MARGIN / 2 + Math.floor(at / columns) * card.height,
    })),
    width: MARGIN + columns * card.width,
    height: MARGIN + Math.ceil(bits.length / columns) * card.height,
  };
}
