/** Tables whose cells have become text, and their CSV. */
import { indices } from '../../engine/core/arrays';
import { csvTextLine } from '../../engine/formats/csv';
import type { Cell, Table } from '../tables';

/** All its rows are equally long. */
export interface TextTable {
  readonly title?: string;
  readonly head?: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Twelve digits hide the rounding errors of floating point. */
function textOf(cell: Cell): string {
  if (typeof cell !== 'number') return cell === false ? '' : String(cell ?? '');
  return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(12)));
}

export function asText({ title, head, rows }: Table): TextTable {
  const texts = rows.map((row) => row.map(textOf));
  const count = texts.reduce((most, { length }) => Math.max(most, length), 0);
  const columns = indices(count).filter((at) => texts.some((row) => row[at]));
  return {
    title,
    head: head && columns.map((at) => textOf(head[at])),
    rows: texts.map((row) => columns.map((at) => row[at] ?? '')),
  };
}

/** Several tables follow each other, each under its title. The byte order mark tells Excel that it is UTF-8. */
export function writeCsv(tables: readonly TextTable[]): string {
  const blocks = tables.map(({ title, head, rows }) =>
    [...(title && tables.length > 1 ? [[title]] : []), ...(head ? [head] : []), ...rows]
      .map(csvTextLine)
      .join(''),
  );
  return `\ufeff${blocks.join('\n')}`;
}
