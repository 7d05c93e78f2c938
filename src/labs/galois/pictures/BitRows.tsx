import type { ReactNode } from 'react';
import { classes, colorClass } from '../../../pictures/palette';
import { Sheet, widthFor } from './Sheet';

interface Props {
  readonly rows: number;
  readonly columns: number;
  /** The columns that have a dot in a row. */
  readonly onesOf: (row: number) => readonly number[];
  readonly rowLabel: (row: number) => string;
  readonly columnLabel: (column: number) => string;
  /** The rows that are filled in. */
  readonly done: number;
  readonly current?: number;
  /** Draws column 0 at the right, as the lowest power of a polynomial is written. */
  readonly isDescending?: boolean;
}

/** A matrix over GF(2), as dots. */
export function BitRows({
  rows,
  columns,
  onesOf,
  rowLabel,
  columnLabel,
  done,
  current,
  isDescending,
}: Props): ReactNode {
  const turned = (column: number): number => (isDescending ? columns - 1 - column : column);
  const row = Math.max(0, Math.min(current ?? done - 1, rows - 1));
  return (
    <Sheet
      {...{ rows, columns }}
      cellWidth={widthFor(columnLabel(columns - 1))}
      cellAt={(at, column) => {
        if (at >= done) return { style: 'waiting' };
        const hasDot = onesOf(at).includes(turned(column));
        return {
          hasDot,
          style: classes(hasDot ? colorClass(at) : 'empty', at === current && hasDot && 'current'),
        };
      }}
      top={(column) => ({ text: columnLabel(turned(column)) })}
      left={{
        size: widthFor(rowLabel(rows - 1), rowLabel(Math.min(rows - 1, 10))),
        at: (at) => ({ text: rowLabel(at), style: at === current ? 'ready' : undefined }),
      }}
      focus={{ row, column: turned(onesOf(row).at(0) ?? 0) }}
    />
  );
}
