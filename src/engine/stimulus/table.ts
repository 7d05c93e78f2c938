/**
 * A stimulus as CSV: a column for each input and a row for each run. This is also the form in which
 * a design keeps what was sampled from a trace or a sound, with remarks on it in comments.
 */
import type { Port } from '../behavior/graph';
import { rangeOf, wrap } from '../behavior/types';
import { greatest, sum } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { clipped } from '../core/words';
import { type Cell, csvLine, parseCsv } from '../formats/csv';
import { guessRadix, type Radix, readInteger } from '../formats/csv-numbers';
import { assignColumns, sheetOf } from './columns';
import { fitsBits, misfit, namesOf, wishesOf } from './mapping';
import { SAMPLED } from './sampling';
import type { Stimulus } from './stimulus';

export interface TableOptions {
  readonly signals: string;
  readonly radix: Radix | 'auto';
}

export interface Table {
  readonly stimulus: Stimulus;
  readonly notes: readonly string[];
  /** The file that it was sampled from. */
  readonly file?: string;
}

const NOTE = 'Note: ';

const UNKNOWN_BITS = /^(?:0[xb]|\d*'[hb])?[\da-f_]*[xzu?][\da-fxzu?_]*$/i;

function unreadable(cell: string, { name }: Port, radix: Radix): string {
  if (cell === '') return `This row has no value for ${name}.`;
  const text = clipped(cell, 70);
  if (UNKNOWN_BITS.test(text))
    return `"${text}" has unknown bits. Give ${name} a value, or take the row out.`;
  if (radix !== 'decimal')
    return `"${text}" is not a ${radix === 'hex' ? 'hexadecimal' : radix} number.`;
  const hint = /^[\da-f]+$/i.test(text) ? ' For hexadecimal without 0x, give --radix hex.' : '';
  return `"${text}" is not a whole number. Write the value of ${name} like 7, -3, 0x1f or 0b101.${hint}`;
}

function readColumn(
  cells: readonly Cell[],
  input: Port,
  stated: Radix | undefined,
  hasDecimalComma: boolean,
): { values: bigint[]; notes: string[] } {
  const radix = stated ?? guessRadix(cells.map((cell) => cell.text));
  const notes =
    stated || radix === 'decimal'
      ? []
      : [`The column for ${input.name} is read as ${radix}. Give --radix decimal if it is not.`];
  const values = cells.map((cell) => {
    const value = readInteger(cell.text, radix, hasDecimalComma);
    if (value === undefined) throw new InputError(unreadable(cell.text, input, radix), cell);
    if (!fitsBits(value, input.type)) throw new InputError(misfit(value, input), cell);
    const wrapped = wrap(value, input.type);
    if (wrapped !== value && notes.length === 0 && radix === 'decimal' && /^-?\d+$/.test(cell.text))
      notes.push(
        `Values outside the range of ${input.name} are read as its bits: ${value} is ${wrapped}.`,
      );
    return wrapped;
  });
  return { values, notes };
}

/** Reads CSV text. Columns are matched to the inputs by name, and others are ignored. */
export function readTable(text: string, inputs: readonly Port[], options: TableOptions): Table {
  const csv = parseCsv(text);
  const { records, comments, delimiter } = csv;
  const file = comments[0]?.startsWith(SAMPLED) ? comments[0].slice(SAMPLED.length) : undefined;
  // What was sampled is in decimal, and already has the inputs' names.
  const { signals, radix } = file ? ({ signals: '', radix: 'decimal' } as const) : options;
  const stated = radix === 'auto' ? undefined : radix;
  const wishes = wishesOf(signals, inputs);
  const names = inputs.map(({ name }, at) => String(wishes[at] ?? name));
  const sheet = records.length > 0 ? sheetOf(csv, names, stated) : undefined;
  if (!sheet || sheet.rows.length === 0)
    throw new InputError(
      `The stimulus has no runs. Give a row of names (${namesOf(inputs)}), and a row of values for each run.`,
      sheet?.first[0],
    );
  const { columns, first, rows } = sheet;
  const lacking =
    file && inputs.find(({ name }) => !columns?.some((column) => column.name === name));
  if (lacking)
    throw new InputError(
      `${file} was sampled before the design had the input ${lacking.name}. Open it again.`,
    );
  const sources = assignColumns(sheet, inputs, wishes);
  const overlong = rows.find(({ length }) => length > first.length);
  if (overlong)
    throw new InputError(
      `This row has ${overlong.length} cells, but the first has ${first.length}.`,
      overlong[first.length],
    );
  const read = sources.map((source, at) => {
    if (typeof source === 'bigint') return { values: rows.map(() => source), notes: [] };
    const cells = rows.map((row) => row[source] ?? { ...row[row.length - 1], text: '' });
    return readColumn(cells, inputs[at], columns?.[source].radix ?? stated, delimiter === ';');
  });
  return {
    file,
    stimulus: rows.map((_, run) => read.map(({ values }) => values[run])),
    notes: [
      ...comments.flatMap((line) => (line.startsWith(NOTE) ? line.slice(NOTE.length) : [])),
      ...read.flatMap(({ notes }) => notes),
    ],
  };
}

/** The longest line that `writeTable` can give a run. */
export function lineLength(inputs: readonly Port[]): number {
  return sum(inputs.map(({ type }) => 1 + greatest(rangeOf(type).map((end) => `${end}`.length))));
}

const comment = (text: string): string => `# ${text.replace(/\s+/g, ' ')}\n`;

/** Comments that `readTable` gives back as notes. */
export function noteLines(notes: readonly string[]): string {
  return notes.map((note) => comment(NOTE + note)).join('');
}

export function writeTable(inputs: readonly Port[], { stimulus, notes, file }: Table): string {
  // A design without inputs still has runs.
  const lines =
    inputs.length > 0
      ? [inputs.map(({ name }) => name), ...stimulus]
      : [['run'], ...stimulus.map((_, run) => [String(run + 1)])];
  return (file ? comment(SAMPLED + file) : '') + noteLines(notes) + lines.map(csvLine).join('');
}
