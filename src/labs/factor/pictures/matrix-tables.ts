/** The matrix of kernel cubes as tables. An entry is the number of the network's cube that it covers. */
import type { Cell, Table } from '../../../pictures/tables';
import { diedOf } from '../sheet';
import { columnLabel, rowLabel } from './matrix-layout';
import type { Scene } from './scene';

function noteOn({ recording, sheet, highlights }: Scene, entry: number): string {
  const { entryRow, entryColumn } = recording.film;
  if (diedOf(recording, entry) <= sheet.time) return 'gone';
  const isFramed = highlights.some(
    ({ rows, columns }) => rows?.includes(entryRow[entry]) && columns?.includes(entryColumn[entry]),
  );
  return isFramed ? 'in the rectangle' : '';
}

export function gridTables(scene: Scene): Table[] {
  const { sheet, recording } = scene;
  const { entryRow, entryColumn, entryTerm } = recording.film;
  const cells = sheet.rows.map((): Cell[] => sheet.columns.map(() => '·'));
  for (const entry of sheet.entries) {
    const note = noteOn(scene, entry);
    cells[sheet.rowAt[entryRow[entry]]][sheet.columnAt[entryColumn[entry]]] =
      `${entryTerm[entry] + 1}${note && ` (${note})`}`;
  }
  const head = ['Node: co-kernel', ...sheet.columns.map((column) => columnLabel(scene, column))];
  return [
    { head, rows: sheet.rows.map((row, at) => [rowLabel(scene, row).join(': '), ...cells[at]]) },
  ];
}

/** A large matrix is nearly empty, so it is listed entry by entry. */
export function entryTables(scene: Scene): Table[] {
  const { entryRow, entryColumn, entryTerm } = scene.recording.film;
  const rows = Array.from(scene.sheet.entries, (entry) => [
    ...rowLabel(scene, entryRow[entry]),
    columnLabel(scene, entryColumn[entry]),
    entryTerm[entry] + 1,
    noteOn(scene, entry),
  ]);
  return [{ head: ['Node', 'Co-kernel', 'Kernel cube', 'Cube number', 'Note'], rows }];
}
