/**
 * A stimulus as CSV: a column for each input and a row for each run. This is also the form in which
 * a design keeps what was sampled from a trace or a sound, with remarks on it in comments.
 */
import type { Port } from '../behavior/graph';
import { wrap } from '../behavior/types';
import { indices, leastBy } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { clipped, counted } from '../core/words';
import { type Cell, csvLine, parseCsv } from '../formats/csv';
import { guessRadix, type Radix, readInteger } from '../formats/csv-numbers';
import { fitsBits, misfit, nameDistance, namesOf, UNLIKE, wishesOf } from './mapping';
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

const SAMPLED = 'Sampled from ';
const NOTE = 'Note: ';

interface Column {
  readonly name: string;
  /** From a heading such as `x (hex)`. */
  readonly radix?: Radix;
}

const RADIX_WORDS: Readonly<Record<string, Radix>> = { hex: 'hex', bin: 'binary', dec: 'decimal' };

function columnOf({ text }: Cell): Column {
  const [, name, word] = /^(.+?)\s*[([](hex|bin|dec)[a-z]*[)\]]$/i.exec(clipped(text, 200)) ?? [];
  return name ? { name, radix: RADIX_WORDS[word.toLowerCase()] } : { name: text };
}

function nearestColumn(name: string, columns: readonly Column[]): number {
  const distances = columns.map((column) => nameDistance(name, column.name));
  const best = leastBy(indices(columns.length), (at) => distances[at]) ?? -1;
  return distances[best] < UNLIKE ? best : -1;
}

/** For each input its column, or its constant. */
function assignColumns(
  inputs: readonly Port[],
  wishes: readonly (string | bigint | undefined)[],
  first: readonly Cell[],
  columns: readonly Column[] | undefined,
): (number | bigint)[] {
  const span = { from: first[0].from, to: first[first.length - 1].to };
  const open = inputs.filter((_, at) => typeof wishes[at] !== 'bigint');
  if (!columns && first.length !== open.length)
    throw new InputError(
      `Without a row of names the columns are the inputs in order, but there are ${counted(first.length, 'column')} for ${namesOf(open)}. Add a first row with the inputs' names.`,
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
        `There is no column ${clipped(wish ?? input.name, 40)}, only ${namesOf(columns)}. Add one, or give the input another column or a constant with --signals ${input.name}=…`,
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

function unreadable({ text }: Cell, { name }: Port, radix: Radix): string {
  if (text === '') return `This row has no value for ${name}.`;
  const shown = `"${clipped(text, 30)}"`;
  if (
    /^(?:0[xb]|\d*'[hb])?[\d_]*[xzu?][\da-fxzu?_]*$/i.test(clipped(text, 300)) &&
    !/^0x[\da-f_]*$/i.test(text)
  )
    return `${shown} has unknown bits. Give ${name} a value, or take the row out.`;
  if (radix !== 'decimal')
    return `${shown} is not a ${radix === 'hex' ? 'hexadecimal' : radix} number.`;
  const hint = /^[\da-f]+$/i.test(text) ? ' For hexadecimal without 0x, give --radix hex.' : '';
  return `${shown} is not a whole number. Give ${name} one such as 7, -3, 0x1f or 0b101.${hint}`;
}

/** Reads CSV text. Columns are matched to the inputs by name, and others are ignored. */
export function readTable(text: string, inputs: readonly Port[], options: TableOptions): Table {
  const { records, comments, delimiter } = parseCsv(text);
  const file = comments[0]?.startsWith(SAMPLED) ? comments[0].slice(SAMPLED.length) : undefined;
  // What was sampled is in decimal, and already has the inputs' names.
  const { signals, radix: asked } = file ? ({ signals: '', radix: 'decimal' } as const) : options;
  const notes = comments.flatMap((line) => (line.startsWith(NOTE) ? line.slice(NOTE.length) : []));
  const [first] = records;
  const isName = ({ text: cell }: Cell): boolean =>
    inputs.some(({ name }) => name === cell) ||
    readInteger(cell, asked === 'auto' ? 'decimal' : asked, delimiter === ';') === undefined;
  const columns = first?.some(isName) ? first.map(columnOf) : undefined;
  const rows = records.slice(columns ? 1 : 0);
  if (rows.length === 0)
    throw new InputError(
      `The stimulus has no runs. Give a row of names (${namesOf(inputs)}), and a row of values for each run.`,
      first?.[0],
    );
  const sources = assignColumns(inputs, wishesOf(signals, inputs), first, columns);
  const overlong = rows.find(({ length }) => length > first.length);
  if (overlong)
    throw new InputError(
      `This row has ${overlong.length} cells, but the first has ${first.length}.`,
      overlong[first.length],
    );

  const values = inputs.map((input, at): bigint[] => {
    const source = sources[at];
    if (typeof source === 'bigint') return rows.map(() => source);
    const cells = rows.map((row) => row[source] ?? { ...row[row.length - 1], text: '' });
    const stated = columns?.[source].radix ?? (asked === 'auto' ? undefined : asked);
    const radix = stated ?? guessRadix(cells.map((cell) => cell.text));
    if (!stated && radix !== 'decimal')
      notes.push(
        `The column for ${input.name} is read as ${radix}. Give --radix decimal if it is not.`,
      );
    let reread: string | undefined;
    const column = cells.map((cell) => {
      const value = readInteger(cell.text, radix, delimiter === ';');
      if (value === undefined) throw new InputError(unreadable(cell, input, radix), cell);
      if (!fitsBits(value, input.type)) throw new InputError(misfit(value, input), cell);
      const wrapped = wrap(value, input.type);
      if (wrapped !== value && radix === 'decimal' && /^-?\d+$/.test(cell.text))
        reread ??= `Values outside the range of ${input.name} are read as its bits: ${value} is ${wrapped}.`;
      return wrapped;
    });
    if (reread) notes.push(reread);
    return column;
  });
  return { stimulus: rows.map((_, run) => values.map((column) => column[run])), notes, file };
}

const comment = (text: string): string => `# ${text.replace(/\s+/g, ' ')}\n`;

/** Comments that `readTable` gives back as notes. */
export function noteLines(notes: readonly string[]): string {
  return notes.map((note) => comment(NOTE + note)).join('');
}

/** `remarks` tell the reader of the text where the values came from. */
export function writeTable(
  inputs: readonly Port[],
  { stimulus, notes, file }: Table,
  remarks: readonly string[] = [],
): string {
  const heading = [...(file ? [SAMPLED + file] : []), ...remarks].map(comment).join('');
  // A design without inputs still has runs.
  const lines =
    inputs.length > 0
      ? [inputs.map(({ name }) => name), ...stimulus]
      : [['run'], ...stimulus.map((_, run) => [String(run + 1)])];
  return heading + noteLines(notes) + lines.map(csvLine).join('');
}
