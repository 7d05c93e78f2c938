/** A rectangle as text: its columns as a sum, and its rows unless it takes all: `a + b in F/de G/f`. */
import { clipped } from '../../../../engine/core/words';
import type { Lines } from '../../sheet';
import { spellingOf } from '../../spelling';
import { rowsWith, type Table } from './table';

export interface Labels {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
}

export function labelsOf({ rows, columns }: Table, names: readonly string[]): Labels {
  const spelling = spellingOf({ names });
  return {
    rows: rows.map(({ node, cokernel }) => `${names[node]}/${spelling.cube(cokernel)}`),
    columns: columns.map((cube) => spelling.cube(cube)),
  };
}

/** A line's label, or its number where the label would not be read back. */
export function wordOf(labels: readonly string[], line: number): string {
  const label = labels[line];
  const isPlain = /^[^\s,;#+]{1,24}$/.test(label) && !/^(undo|hint|finish|in)$/i.test(label);
  return isPlain && labels.indexOf(label) === line ? label : `#${line + 1}`;
}

export function moveOf(table: Table, labels: Labels, lines: Lines): string {
  const words = (side: keyof Lines): string[] =>
    lines[side].toSorted((a, b) => a - b).map((line) => wordOf(labels[side], line));
  const all = rowsWith(table, lines.columns);
  const takesAll = all.length === lines.rows.length && all.every((row) => lines.rows.includes(row));
  const rows = takesAll || lines.rows.length === 0 ? '' : ` in ${words('rows').join(' ')}`;
  return words('columns').join(' + ') + rows;
}

/** The line that a word names. Its literals may come in any order, and with a keyboard's signs. */
function lineNamed(labels: readonly string[], word: string): number {
  if (/^#\d+$/.test(word))
    return labels[Number(word.slice(1)) - 1] ? Number(word.slice(1)) - 1 : -1;
  if (labels.includes(word)) return labels.indexOf(word);
  const keyOf = (text: string, literal: RegExp): string => {
    const cut = text.lastIndexOf('/') + 1;
    const literals = text.slice(cut).replace(/['’]/g, '′').match(literal) ?? [];
    return text.slice(0, cut) + literals.toSorted().join(' ');
  };
  const hasSigns = labels.some((label) => label.includes('·'));
  const literal = hasSigns ? /[^·*\s]+/g : /[^·*\s]\d*′?/gu;
  return labels.findIndex((label) => keyOf(label, literal) === keyOf(word, literal));
}

/** The lines that a move names, which need not form a rectangle, or why it cannot be read. */
export function linesOf(table: Table, labels: Labels, move: string): Lines | string {
  const [sum, ...rest] = move.split(' in ');
  const words = {
    columns: sum.split('+').map((word) => word.trim()),
    rows: rest.flatMap((list) => list.replace(/ ?\/ ?/g, '/').split(' ')),
  };
  const lines = { columns: [] as number[], rows: [] as number[] };
  for (const side of ['columns', 'rows'] as const) {
    for (const word of words[side]) {
      const line = lineNamed(labels[side], word);
      if (line < 0)
        return side === 'rows'
          ? `the matrix has no row “${clipped(word, 30)}”. A row is a node and a co-kernel, such as ${wordOf(labels.rows, 0)}.`
          : `the matrix has no column “${clipped(word, 30)}”. A move is a sum of kernel cubes, such as “${wordOf(labels.columns, 0)} + ${wordOf(labels.columns, 1)}”.`;
      if (!lines[side].includes(line)) lines[side].push(line);
    }
    lines[side].sort((a, b) => a - b);
  }
  return rest.length > 0 ? lines : { ...lines, rows: rowsWith(table, lines.columns) };
}

/** How a hint tells the board which rectangle it means. */
export const HINTED = 'rectangle:';
