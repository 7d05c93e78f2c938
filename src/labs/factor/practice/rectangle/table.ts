/** The co-kernel cube matrix of a small network, its rectangles, and what extracting one does. */
import { type Cube, literalOf, type Net } from '../../../../engine/circuit/circuit';
import { groupBy, indices } from '../../../../engine/core/arrays';
import { literalCount, without } from '../../../../engine/factor/cubes';
import { findKernels } from '../../../../engine/factor/kernels';
import type { Covers } from '../../../../engine/factor/network';
import { gainOf } from '../../../../engine/factor/rectangle';
import { hasRow } from '../../../../engine/factor/upkeep';
import type { Lines } from '../../sheet';

export interface Row {
  readonly node: Net;
  readonly cokernel: Cube;
  /** The term in each column that has one. */
  readonly entries: ReadonlyMap<number, number>;
}

/** Rows and columns are numbered as the picture of the matrix has them. */
export interface Table {
  readonly rows: readonly Row[];
  readonly columns: readonly Cube[];
}

/** A search builds thousands of these, for which the engine's `Matrix` is too heavy. */
export function tableOf({ terms }: Covers): Table {
  const rows: Row[] = [];
  const columns: Cube[] = [];
  const numbers = new Map<string, number>();
  const columnOf = (cube: Cube): number => {
    const key = cube.join();
    const column = numbers.get(key) ?? columns.push(cube) - 1;
    numbers.set(key, column);
    return column;
  };
  const numbered = terms.map(({ node, cube }, id) => ({ node, cube, id }));
  for (const [node, sum] of groupBy(numbered, (term) => term.node)) {
    findKernels(sum, (cokernel, kernel) => {
      if (!hasRow(cokernel, kernel)) return true;
      const entries = new Map(
        kernel.map(({ id, cube }) => [columnOf(without(cube, cokernel)), id]),
      );
      rows.push({ node, cokernel, entries });
      return true;
    });
  }
  return { rows, columns };
}

export function literalsOf({ terms }: Covers): number {
  return literalCount(terms.map(({ cube }) => cube));
}

export function gainIn(table: Table, { rows, columns }: Lines): number {
  return gainOf(
    rows.length,
    literalCount(rows.map((row) => table.rows[row].cokernel)),
    columns.length,
    literalCount(columns.map((column) => table.columns[column])),
  );
}

export function rowsWith({ rows }: Table, columns: readonly number[]): number[] {
  return indices(rows.length).filter((row) => columns.every((each) => rows[row].entries.has(each)));
}

/**
 * The rectangles that save literals and that no further row or column fits, the best first. A
 * further line never lowers the gain, so every rectangle that saves any lies within one of these.
 */
export function primesOf(table: Table): Lines[] {
  const found = new Map<string, number[]>();
  for (const { entries } of table.rows) {
    const shared = [...found.values()].map((columns) => columns.filter((at) => entries.has(at)));
    for (const columns of [[...entries.keys()].sort((a, b) => a - b), ...shared])
      if (columns.length > 1) found.set(columns.join(), columns);
  }
  return [...found.values()]
    .map((columns) => ({ rows: rowsWith(table, columns), columns }))
    .filter((lines) => gainIn(table, lines) > 0)
    .sort((a, b) => gainIn(table, b) - gainIn(table, a));
}

/** The columns become a new last node, and each row one term that reads it. */
export function extracted({ inverted, terms }: Covers, table: Table, lines: Lines): Covers {
  const net = inverted.length;
  const after = terms.map((term) => [term]);
  for (const row of lines.rows) {
    const { node, cokernel, entries } = table.rows[row];
    const covered = lines.columns.flatMap((column) => entries.get(column) ?? []);
    for (const term of covered) after[term] = [];
    after[Math.min(...covered)] = [{ node, cube: [...cokernel, literalOf(net)] }];
  }
  const divisor = lines.columns.map((column) => ({ node: net, cube: table.columns[column] }));
  return { inverted: [...inverted, false], terms: [...after.flat(), ...divisor] };
}
