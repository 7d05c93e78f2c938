/** A CSV file stays the text that it is, unless it has more rows than a design keeps. */
import { InputError, placeOf } from '../core/diagnostics';
import { parseCsv } from '../formats/csv';
import { nearestColumn, sheetOf } from './columns';
import { Keeper } from './keeper';
import type { Contents, Sampling } from './sampling';
import { noteLines, readTable } from './table';

/** The lines that may come before the values, such as a title and the names. They are all kept. */
const HEAD_LINES = 16;
const LONGEST_LINE = 2 ** 20;

interface Line {
  readonly number: number;
  readonly text: string;
}

/** Whole records, which a quoted line end may spread over several lines. */
async function* recordsOf(texts: AsyncIterable<string> | Iterable<string>): AsyncGenerator<Line[]> {
  let [rest, number] = ['', 1];
  for await (const piece of texts) {
    const text = rest + piece;
    const records: Line[] = [];
    let [from, lines, isQuoted] = [0, 0, false];
    for (const { 0: sign, index } of text.matchAll(/"|\r\n|\n|\r(?!$)/g)) {
      if (sign === '"') isQuoted = !isQuoted;
      else lines++;
      if (sign === '"' || isQuoted) continue;
      records.push({ number, text: text.slice(from, index) });
      [from, number, lines] = [index + sign.length, number + lines, 0];
    }
    rest = text.slice(from);
    if (rest.length > LONGEST_LINE)
      throw Object.assign(new InputError('This row never ends. Is a quotation mark left open?'), {
        line: number,
      });
    yield records;
  }
  if (rest !== '') yield [{ number, text: rest.replace(/\r$/, '') }];
}

const joined = (lines: readonly Line[]): string => lines.map(({ text }) => `${text}\n`).join('');

function contentsOf(head: string, inputs: Sampling['inputs']): Contents {
  const csv = parseCsv(head);
  const names = inputs.map(({ name }) => name);
  const columns = (csv.records.length > 0 && sheetOf(csv, names).columns) || [];
  return {
    format: 'csv',
    sources: columns.map(({ name }) => ({ name })),
    inputs: inputs.map(({ name, type }) => ({
      name,
      type,
      usual: columns[nearestColumn(name, columns)]?.name,
    })),
  };
}

/** Gives the text to keep. */
export async function thinCsv(
  texts: AsyncIterable<string> | Iterable<string>,
  { inputs, options, found }: Sampling,
): Promise<string> {
  const head: Line[] = [];
  let keeper: Keeper<Line> | undefined;
  for await (const records of recordsOf(texts)) {
    for (const record of records) {
      if (head.length < HEAD_LINES) head.push(record);
      else (keeper ??= new Keeper(record.text.length + 1, options.runs)).offer(() => record);
    }
    if (keeper?.isFull) break;
  }
  found?.(contentsOf(joined(head), inputs));
  const { kept = [], notes = [] } = keeper?.result('further row') ?? {};
  const lines = [...head, ...kept];
  if (notes.length === 0) return joined(lines);
  // The kept rows have lost their places, so their faults must be found now.
  try {
    readTable(joined(lines), inputs, options);
  } catch (error) {
    if (error instanceof InputError && error.span) {
      const { line } = placeOf(joined(lines), error.span.from);
      error.line = lines.flatMap(({ number, text }) =>
        text.split('\n').map((_, at) => number + at),
      )[line - 1];
    }
    throw error;
  }
  return noteLines(notes) + joined(lines);
}
