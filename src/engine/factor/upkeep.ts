import type { Cube, Net } from '../circuit/circuit';
import { findKernels } from './kernels';
import type { Matrix } from './matrix';
import type { Term } from './network';

/** Nodes share a number of entries by their literals, within a least and a most for each. */
const SHARED_ENTRIES = 1_000_000;
const LEAST_ENTRIES = 500;
const MOST_ENTRIES = 60_000;

export interface UpkeepOptions {
  /** The nodes whose kernels belong in this matrix. */
  readonly keeps?: (node: Net) => boolean;
  readonly mostEntries?: number;
  /** Hears of the terms, from the index `from` on, that enter a row. With 0 the row is new. */
  readonly onRow?: (cokernel: Cube, terms: readonly Term[], from: number) => void;
}

interface Kernel {
  readonly cokernel: Cube;
  readonly terms: readonly Term[];
}

/** A whole node has a row only if no other kernel is inside it, which is so when no literal repeats. */
export function hasRow(cokernel: Cube, terms: readonly Pick<Term, 'cube'>[]): boolean {
  if (cokernel.length > 0) return true;
  const seen = new Set<number>();
  return terms.every(({ cube }) => cube.every((literal) => seen.size < seen.add(literal).size));
}

/**
 * Keeps a matrix equal to that of its network, without building it again. Divided terms leave,
 * the kernel search follows only the branches that hold a new term, and a row goes when it is no
 * longer cube-free. A node with more entries than its allowance gets only some of its kernels,
 * and is searched in full again once it has shrunk to half. As in the paper's figures, a whole
 * node has a row, with the co-kernel 1, only if it has no other kernel.
 */
export class Upkeep {
  /** Whether some node has ever had only some of its kernels. */
  partial = false;
  private readonly matrix: Matrix;
  private readonly options: UpkeepOptions;
  private readonly bounded = new Map<Net, { reach: number; terms: number }>();
  private readonly searched = new Set<Net>();
  /** The terms before this one are in the matrix. */
  private known = 0;

  constructor(matrix: Matrix, options: UpkeepOptions = {}) {
    this.matrix = matrix;
    this.options = options;
  }

  /** Catches up with the network, given the terms that have left it since the last call. */
  update(removed: readonly number[] = []): void {
    const { matrix } = this;
    const { terms } = matrix.network;
    const shrunk = new Set<number>();
    for (const term of removed) matrix.removeTerm(term, shrunk);
    const changed = new Set(terms.slice(this.known).map(({ node }) => node));
    for (const node of changed) if (this.options.keeps?.(node) ?? true) this.search(node);
    this.known = terms.length;
    for (const row of shrunk) if (!this.isKernel(row)) matrix.removeRow(row);
  }

  private search(node: Net): void {
    const { network } = this.matrix;
    const sum = network.termsOf(node);
    if (sum.length < 2) return;
    const { mostEntries = MOST_ENTRIES } = this.options;
    const literals = sum.reduce((count, { cube }) => count + cube.length, 0);
    const allowed = Math.min(
      Math.max(LEAST_ENTRIES, (SHARED_ENTRIES * literals) / network.literals),
      mostEntries,
    );
    const bound = this.bounded.get(node);
    const anew = !this.searched.has(node) || (!!bound && 2 * sum.length <= bound.terms);
    const since = anew ? 0 : this.known;
    this.searched.add(node);
    if (anew) this.bounded.delete(node);
    for (const reach of anew || !bound ? [Infinity, 1] : [1]) {
      const found: Kernel[] = [];
      let entries = 0;
      const visit = (cokernel: Cube, terms: readonly Term[]): boolean => {
        found.push({ cokernel, terms });
        return (entries += terms.length) <= (reach === 1 ? 4 * literals : allowed);
      };
      if (findKernels(sum, visit, { since, reach }) || reach === 1) {
        for (const kernel of found) this.enter(kernel);
        return;
      }
      this.partial = true;
      this.bounded.set(node, { reach: 1, terms: sum.length });
    }
  }

  private enter({ cokernel, terms }: Kernel): void {
    const { matrix } = this;
    let from = terms.length;
    while (from > 0 && terms[from - 1].id >= this.known) from--;
    let row = matrix.rowOf(terms[0].node, cokernel);
    const isWanted = hasRow(cokernel, terms);
    if (row >= 0 && (!isWanted || matrix.rows.living[row] !== from)) {
      matrix.removeRow(row);
      row = -1;
    }
    if (!isWanted) return;
    if (row < 0) from = 0;
    matrix.enter(row, cokernel, terms, from);
    this.options.onRow?.(cokernel, terms, from);
  }

  private isKernel(row: number): boolean {
    const { matrix } = this;
    const { rows, cokernels, network } = matrix;
    const first = matrix.open(rows, row);
    const end = first + 2 * rows.living[row];
    if (end === first) return true;
    const { cube, node } = network.terms[rows.cells[first + 1]];
    // Only a node's keeper sees all of its row.
    if (this.options.keeps && !this.options.keeps(node)) return true;
    const cokernel = cokernels[row];
    for (let place = 0, shared = 0; place < cube.length; place++) {
      if (shared < cokernel.length && cokernel[shared] === cube[place]) {
        shared++;
        continue;
      }
      let at = first + 2;
      while (at < end && network.terms[rows.cells[at + 1]].cube.includes(cube[place])) at += 2;
      if (at === end) return false;
    }
    return end - first > 2;
  }
}
