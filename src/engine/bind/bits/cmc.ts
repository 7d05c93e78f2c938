import { greatest, indices, sum } from '../../core/arrays';
import { firstFit, type Packing, packingOf, type PackingProblem } from './packing';

export interface MultiColoring {
  /** The bits of each value, which need not be next to each other. */
  readonly bitsOf: readonly (readonly number[])[];
  readonly order: readonly number[];
}

/**
 * Multi-coloring (Gao's algorithm 1): by falling end of life, each value takes the lowest free
 * bits. For plain intervals this meets the lower bound. The paper leaves ties open; the shorter
 * life goes first, which is the order of its own consecutive solution.
 */
export function multiColor({ pool, widths, rivals }: PackingProblem): MultiColoring {
  const end = pool.items.map(({ busy }) => busy[busy.length - 1][1]);
  const start = pool.items.map(({ busy }) => busy[0][0]);
  const order = indices(widths.length).toSorted((a, b) => end[b] - end[a] || start[b] - start[a]);
  const bitsOf = widths.map((): number[] => []);
  const takenFor = new Int32Array(sum(widths)).fill(-1);
  for (const item of order) {
    for (const rival of rivals[item]) for (const bit of bitsOf[rival]) takenFor[bit] = item;
    for (let bit = 0; bitsOf[item].length < widths[item]; bit++)
      if (takenFor[bit] !== item) bitsOf[item].push(bit);
  }
  return { bitsOf, order };
}

export interface CmcPacking extends Packing {
  /** The weight of the degree in the winning priority; absent if the multi-coloring would do. */
  readonly alpha?: number;
}

/**
 * CMC-h (Gao's algorithm 2). If the multi-coloring happens to be consecutive, that is the answer.
 * Otherwise color consecutively by the priority α · degree + (1 − α) · width, for α = 0, ½ and 1.
 * A heuristic. The paper returns the last of the three; we return the best.
 */
export function packByCmc(problem: PackingProblem): CmcPacking {
  const { widths, rivals, bound } = problem;
  const { bitsOf, order } = multiColor(problem);
  const consecutive = bitsOf.every((bits) => bits[bits.length - 1] - bits[0] === bits.length - 1);
  let best: CmcPacking | undefined = consecutive
    ? packingOf(
        problem,
        bitsOf.map(([lowest]) => lowest),
        order,
      )
    : undefined;
  const degrees = rivals.map((list) => sum(list.map((rival) => widths[rival])));
  const [mostDegree, mostWidth] = [greatest(degrees, 1), greatest(widths, 1)];
  for (const alpha of [0, 0.5, 1]) {
    if (best?.bits === bound) break;
    const priority = widths.map(
      (width, item) => (alpha * degrees[item]) / mostDegree + ((1 - alpha) * width) / mostWidth,
    );
    const packing = firstFit(
      problem,
      indices(widths.length).toSorted((a, b) => priority[b] - priority[a]),
    );
    if (!best || packing.bits < best.bits) best = { ...packing, alpha };
  }
  return best ?? packingOf(problem, [], []);
}
