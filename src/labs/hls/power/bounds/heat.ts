import { indices } from '../../../../engine/core/arrays';
import type { Weights } from '../../../../engine/power/matrix';

/** A matrix in toggles a run. A large one has the mean of a square of entries in each cell. */
export interface Heat {
  /** The items along one side of a cell. */
  readonly block: number;
  /** Null where no two of the items can share a track. */
  readonly cells: readonly (readonly (number | null)[])[];
  readonly least: number;
  readonly most: number;
}

const MOST_CELLS = 50;

export function heatOf(weights: Weights, runs: number): Heat {
  const block = Math.ceil(weights.length / MOST_CELLS);
  const starts = indices(Math.ceil(weights.length / block)).map((at) => at * block);
  const mean = (top: number, left: number): number | null => {
    let [total, count] = [0, 0];
    for (const row of weights.slice(top, top + block)) {
      for (const weight of row.subarray(left, left + block)) {
        if (weight === Infinity) continue;
        total += weight;
        count++;
      }
    }
    return count > 0 ? total / count / runs : null;
  };
  const cells = starts.map((top) => starts.map((left) => mean(top, left)));
  const values = cells.flat().filter((cell) => cell !== null);
  return { block, cells, least: Math.min(...values), most: Math.max(...values) };
}
