import type { Net } from '../../../engine/circuit/circuit';
import type { FactorData, Recording } from '../data';
import type { Lines, Sheet } from '../sheet';

export interface Recorded {
  readonly data: Pick<FactorData, 'names' | 'inverted' | 'givenNets'>;
  readonly recording: Recording;
}

export interface Played extends Recorded {
  readonly data: FactorData;
  readonly move: number;
}

/** Some terms in a color, which is a class of the drawings. */
export interface Highlight extends Partial<Lines> {
  readonly terms: readonly number[];
  readonly style: string;
}

/** A worker's slab or leg, as ranges of the places of a sheet's rows and columns. */
export interface Band {
  readonly worker: number;
  readonly isLeg: boolean;
  readonly rows: readonly [from: number, to: number];
  readonly columns: readonly [from: number, to: number];
}

/** What a matrix shows, whether as SVG or on a canvas. */
export interface Scene extends Recorded {
  readonly sheet: Sheet;
  readonly highlights: readonly Highlight[];
  readonly bands?: readonly Band[];
  readonly workerOfRow?: (row: number) => number | undefined;
  readonly workerOfColumn?: (column: number) => number | undefined;
  readonly picked?: Lines;
  /** Is given a row, a column, or for an entry both. */
  readonly onPick?: (row?: number, column?: number) => void;
}

export function stylesOfTerms(highlights: readonly Highlight[]): Map<number, string> {
  // Of two that share a term, the first has it.
  return new Map(
    highlights.toReversed().flatMap(({ terms, style }) => terms.map((term) => [term, style])),
  );
}

/** The styles of the terms that are marked without a rectangle. */
export function looseTerms(highlights: readonly Highlight[]): Map<number, string> {
  return stylesOfTerms(highlights.filter(({ rows }) => !rows?.length));
}

function rangeOf(lines: readonly number[], isIn: (line: number) => boolean): [number, number] {
  return [lines.findIndex(isIn), lines.findLastIndex(isIn) + 1];
}

/** The slabs and legs of some workers, on a sheet whose lines are grouped by worker. */
export function bandsOf(
  { film }: Recording,
  { rows, columns, entries }: Sheet,
  slabs: readonly Net[] | undefined,
  withSlab: readonly number[],
  withColumns: readonly number[],
): Band[] {
  const [allRows, allColumns] = [[0, rows.length] as const, [0, columns.length] as const];
  const hasLeg = (worker: number): boolean =>
    entries.some(
      (entry) =>
        film.columnOwner?.[film.entryColumn[entry]] === worker &&
        slabs?.[film.rowNode[film.entryRow[entry]]] !== worker,
    );
  const bands = [
    ...withSlab.map((worker) => ({
      worker,
      isLeg: false,
      rows: rangeOf(rows, (row) => slabs?.[film.rowNode[row]] === worker),
      columns: allColumns,
    })),
    ...withColumns
      .filter(hasLeg)
      .map((worker) => ({
        worker,
        isLeg: !!slabs,
        rows: allRows,
        columns: rangeOf(columns, (column) => film.columnOwner?.[column] === worker),
      })),
  ];
  return bands.filter((band) => band.rows[0] >= 0 && band.columns[0] >= 0);
}

/** The stretches of consecutive numbers in a list, each from its first to past its last. */
export function runsOf(places: readonly number[]): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (const place of places.filter((each) => each >= 0).sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === place) last[1]++;
    else runs.push([place, place + 1]);
  }
  return runs;
}
