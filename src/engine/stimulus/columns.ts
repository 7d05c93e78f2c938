/** Finds the row of names in a CSV file, and the column for each input. */
import type { Port } from '../behavior/graph';
import { indices, leastBy } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { clipped, counted } from '../core/words';
import type { Cell, Csv } from '../formats/csv';
import { guessRadix, type Radix, readInteger } from '../formats/csv-numbers';
import { nameDistance, namesOf, UNLIKE, type Wish } from './mapping';

/** A title may stand above the names, which must be among this many rows. */
const HEADING_ROWS = 10;
const RADIX_WORDS: Readonly<Record<string, Radix>> = { hex: 'hex', bin: 'binary', dec: 'decimal' };

export interface Column {
  readonly name: string;
  /** From a heading such as `x (hex)`. */
  readonly radix?: Radix;
}

export interface Sheet {
  /** Absent without a row of names. */
  readonly columns?: readonly Column[];
  /** The row of names, or else the first row of values. */
  readonly first: readonly Cell[];
  readonly rows: Csv['records'];
}

function columnOf(text: string): Column {
  const name = clipped(text, 200);
  const [, stem, word] = /^(.+?)\s*[([](hex|bin|dec)[a-z]*[)\]]$/i.exec(name) ?? [];
  return stem ? { name: stem, radix: RADIX_WORDS[word.toLowerCase()] } : { name };
}

/** −1 if no column is named like it. */
export function nearestColumn(name: string, columns: readonly Column[]): number {
  const distances = columns.map((column) => nameDistance(name, column.name));
  const best = leastBy(indices(columns.length), (at) => distances[at]) ?? -1;
  return distances[best] < UNLIKE ? best : -1;
}

/** `names` are those that are looked for. There must be a record. */
export function sheetOf(
  { records, comments }: Csv,
  names: readonly string[],
  radix?: Radix,
): Sheet {
  const matches = (columns: readonly Column[]): number =>
    names.filter((name) => nearestColumn(name, columns) >= 0).length;
  const headings = records
    .slice(0, HEADING_ROWS)
    .map((row) => row.map(({ text }) => columnOf(text)));
  const best = leastBy(indices(headings.length), (at) => -matches(headings[at])) ?? 0;
  const isWord = ({ text }: Cell, at: number): boolean =>
    /^[\p{L}_]/u.test(text) &&
    readInteger(text, radix ?? guessRadix(records.map((row) => row[at]?.text ?? ''))) === undefined;
  const first = records[best];
  if (matches(headings[best]) > 0 || first.some(isWord))
    return { columns: headings[best], first, rows: records.slice(best + 1) };
  // NumPy writes the names as a comment.
  const commented = (comments.at(-1) ?? '')
    .trim()
    .split(/[\s,;]+/)
    .map(columnOf);
  const isHeading = commented.length === first.length && matches(commented) > 0;
  return { columns: isHeading ? commented : undefined, first, rows: records };
}

/** For each input its column, or its constant. */
export function assignColumns(
  { columns, first }: Sheet,
  inputs: readonly Port[],
  wishes: readonly Wish[],
): (number | bigint)[] {
  const span = { from: first[0].from, to: first[first.length - 1].to };
  const open = inputs.filter((_, at) => typeof wishes[at] !== 'bigint');
  if (!columns && (first.length !== open.length || wishes.some((wish) => typeof wish === 'string')))
    throw new InputError(
      `This file has ${counted(first.length, 'column')} without names, and the inputs are ${namesOf(open)}. Add a first row that names the columns.`,
      span,
    );
  return inputs.map((input, at) => {
    const wish = wishes[at];
    if (typeof wish === 'bigint') return wish;
    if (!columns) return open.indexOf(input);
    const column = nearestColumn(wish ?? input.name, columns);
    if (column < 0 && !wish && open.length === 1 && columns.length === 1) return 0;
    if (column < 0)
      throw new InputError(
        `There is no column ${clipped(wish ?? input.name, 40)}, only ${namesOf(columns)}. Add one, or choose a column or a constant, as in --signals ${input.name}=0.`,
        span,
      );
    const twin = columns.findIndex(
      ({ name }, other) => other > column && name === columns[column].name,
    );
    if (twin >= 0)
      throw new InputError(`Two columns are named ${columns[twin].name}. Rename one.`, first[twin]);
    return column;
  });
}
