/**
 * Splits CSV into records and cells, as RFC 4180 has it and as spreadsheets depart from it: commas,
 * semicolons, tabs, bars or blanks between the cells, and Excel's `sep=` line. Line ends are LF.
 */
import { leastBy } from '../core/arrays';
import { InputError, type Span } from '../core/diagnostics';

export interface Cell extends Span {
  readonly text: string;
}

export interface Csv {
  readonly delimiter: string;
  /** Without blank records and comments, and without the empty cells at a record's end. */
  readonly records: readonly (readonly Cell[])[];
  /** The lines that start with `#` and a blank, without those. */
  readonly comments: readonly string[];
}

const DELIMITERS = ['\t', ';', ',', '|'];
const SNIFFED_LINES = 20;

/** The one that most of the first lines have. A comma comes late, since numbers may have one. */
function sniffDelimiter(text: string): string {
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, 'q')
    .split('\n')
    .filter((line) => line.trim() !== '' && !line.startsWith('# '))
    .slice(0, SNIFFED_LINES);
  const lacking = (each: string): number => lines.filter((line) => !line.includes(each)).length;
  const found = leastBy(
    DELIMITERS.filter((each) => lacking(each) < lines.length),
    lacking,
  );
  const isSpaced = lines.every((line) => /\S +\S/.test(line));
  return found ?? (isSpaced ? ' ' : '\t');
}

/** Reads the cell that starts at `from`. Its span ends at the delimiter or line end after it. */
function cellAt(text: string, from: number, delimiter: string): Cell {
  let at = from;
  while (text[at] === ' ') at++;
  // `="0101"` is how a spreadsheet is told to keep leading zeros.
  if (text.startsWith('="', at)) at++;
  let quoted = '';
  for (const opening = at; text[at] === '"';) {
    const closing = text.indexOf('"', at + 1);
    if (closing < 0)
      throw new InputError('This quotation mark is never closed.', {
        from: opening,
        to: opening + 1,
      });
    quoted += text.slice(at === opening ? at + 1 : at, closing);
    at = closing + 1;
  }
  const rest = at;
  while (at < text.length && text[at] !== delimiter && text[at] !== '\n') at++;
  return { text: (quoted + text.slice(rest, at)).trim(), from, to: at };
}

export function parseCsv(text: string): Csv {
  const declared = /^(?:# .*\n)*"?sep=(.)"?\n/i.exec(text);
  const delimiter = declared?.[1] ?? sniffDelimiter(text);
  const records: Cell[][] = [];
  const comments: string[] = [];
  for (let at = 0; at < text.length;) {
    const lineEnd = text.indexOf('\n', at);
    const line = text.slice(at, lineEnd < 0 ? undefined : lineEnd);
    if (line.startsWith('# ') || at < (declared?.[0].length ?? 0)) {
      if (line.startsWith('# ')) comments.push(line.slice(2));
      at += line.length + 1;
      continue;
    }
    const cells: Cell[] = [];
    do {
      const cell = cellAt(text, at, delimiter);
      cells.push(cell);
      at = cell.to + 1;
    } while (text[at - 1] === delimiter);
    while (cells.at(-1)?.text === '') cells.pop();
    if (cells.length > 0) records.push(cells);
  }
  return { delimiter, records, comments };
}

export function csvLine(cells: readonly (string | bigint)[]): string {
  const quoted = (text: string): string =>
    /[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return `${cells.map((cell) => quoted(String(cell))).join(',')}\n`;
}

/** A line for people's words. A cell that a spreadsheet would run as a formula is marked as text. */
export function csvTextLine(cells: readonly (string | number)[]): string {
  const isFormula = (cell: string): boolean =>
    /^\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell));
  return csvLine(cells.map(String).map((cell) => (isFormula(cell) ? `'${cell}` : cell)));
}
