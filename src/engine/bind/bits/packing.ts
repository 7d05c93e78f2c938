import { greatest, indices } from '../../core/arrays';
import { conflictGraph, peakDemand, type Pool } from '../pool';

/** Values to be laid into one row of bits: consecutive multi-coloring of a weighted graph. */
export interface PackingProblem {
  readonly pool: Pool;
  readonly widths: readonly number[];
  readonly rivals: readonly (readonly number[])[];
  /** The multi-coloring bound: the most bits that are alive at one moment. */
  readonly bound: number;
  /** Offsets that first fit, the search and the ILP must keep. `bound` must then cover them. */
  readonly fixed?: readonly (number | undefined)[];
}

export interface Packing {
  /** The lowest bit of each value. */
  readonly offsets: readonly number[];
  readonly bits: number;
  /** The order in which the values were placed. */
  readonly order: readonly number[];
}

export function packingProblem(pool: Pool): PackingProblem {
  const graph = conflictGraph(pool);
  return {
    pool,
    widths: pool.items.map(({ bits }) => bits),
    rivals: indices(graph.size).map((item) => graph.neighbors(item)),
    bound: peakDemand(pool, ({ bits }) => bits),
  };
}

export function packingOf(
  { widths }: PackingProblem,
  offsets: readonly number[],
  order: readonly number[],
): Packing {
  return { offsets, order, bits: greatest(offsets.map((offset, item) => offset + widths[item])) };
}

/** The runs of bits that no placed rival of `item` has, lowest first. The last one has no end. */
export function gapsFor(
  { widths, rivals }: PackingProblem,
  offsets: readonly number[],
  item: number,
): [from: number, to: number][] {
  const gaps: [number, number][] = [];
  let from = 0;
  for (const rival of rivals[item]
    .filter((each) => offsets[each] >= 0)
    .toSorted((a, b) => offsets[a] - offsets[b])) {
    if (offsets[rival] > from) gaps.push([from, offsets[rival]]);
    from = Math.max(from, offsets[rival] + widths[rival]);
  }
  return [...gaps, [from, Infinity]];
}

/** Gives each value in turn the lowest run of free bits that holds it. */
export function firstFit(problem: PackingProblem, order: readonly number[]): Packing {
  const offsets = problem.widths.map((_, item) => problem.fixed?.[item] ?? -1);
  for (const item of order) {
    if (offsets[item] >= 0) continue;
    offsets[item] =
      gapsFor(problem, offsets, item).find(
        ([from, to]) => to - from >= problem.widths[item],
      )?.[0] ?? 0;
  }
  return packingOf(problem, offsets, order);
}
