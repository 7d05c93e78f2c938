/**
 * The switching activity matrix (Kruse, Schmidt, Jochens and Nebel, 1999). Entry (i, j) counts the
 * toggles that j causes on a track where it follows i: in the same iteration if i < j, and in the
 * next one otherwise. A track's toggles are the sum around the cycle of its items.
 *
 * The paper has no branches or loops. With them, i may not have run when j does. The entry then
 * takes the least distance to any word that could be on the track, so sums stay lower bounds.
 */
import { indices } from '../core/arrays';
import type { BitGraph } from '../core/bit-graph';
import type { Traffic } from './traffic';

/** By rank, in toggles over the whole stimulus. Infinity where two items cannot share a track. */
export type Weights = readonly Float64Array[];

export interface ActivityMatrix {
  readonly straight: Weights;
  /** For when just one of the two items has its operands swapped. */
  readonly crossed: Weights;
  /** The lesser of those that are allowed. */
  readonly least: Weights;
  /** Whether sums around cycles are the very toggles, as they are without branches and loops. */
  readonly isExact: boolean;
  /** The stretches of time in which ranks rise: without loops, the runs. */
  readonly iterations: number;
}

/** Lays the iterations end to end, each with a place for every rank. */
function placesOf({ rankOf, order }: Traffic): Float64Array {
  let iteration = 0;
  return new Float64Array(rankOf).map((rank, use) => {
    if (use > 0 && rank <= rankOf[use - 1]) iteration++;
    return iteration * order.length + rank;
  });
}

/** Whether every iteration uses every item, and a reset value is the last one on its track. */
function isRegular({ rankOf, resets, order }: Traffic, rivals: BitGraph): boolean {
  const size = order.length;
  return (
    (rankOf.length - resets) % size === 0 &&
    rankOf.every((rank, use) =>
      use < resets
        ? order.every((_, later) => later <= rank || rivals.joins(rank, later))
        : rank === (use - resets) % size,
    )
  );
}

export function activityMatrix(
  traffic: Traffic,
  rivals: BitGraph,
  commutes: readonly boolean[],
): ActivityMatrix {
  const { rankOf, order } = traffic;
  const size = order.length;
  const swaps = commutes.includes(true);
  const places = placesOf(traffic);
  const latest = new Int32Array(size).fill(-1);
  const nearest = new Float64Array(size);
  // Sums are gathered by column, since a use adds to one column only.
  const [straight, crossed] = [0, 1].map(() => order.map(() => new Float64Array(size)));

  /** For each i that was passed over: what is on the track came after j's last use, up to i. */
  const addDoubtful = (j: number, first: number, use: number): void => {
    nearest.fill(Infinity);
    for (let earlier = Math.max(0, latest[j]); earlier < use; earlier++) {
      const k = rankOf[earlier];
      if (rivals.joins(j, k)) continue;
      nearest[k] = Math.min(nearest[k], traffic.distance(earlier, use, false));
      if (k !== j && (commutes[k] || commutes[j]))
        nearest[k] = Math.min(nearest[k], traffic.distance(earlier, use, true));
    }
    let least = Infinity;
    for (let ahead = 0; ahead < size; ahead++) {
      const i = (j + ahead) % size;
      least = Math.min(least, nearest[i]);
      if (latest[i] >= first || (latest[i] < 0 && latest[j] < 0)) continue;
      straight[j][i] += least;
      crossed[j][i] += least;
    }
  };

  // The uses from `first` on lie within one iteration's length before this one.
  let [first, seen] = [0, 0];
  rankOf.forEach((j, use) => {
    while (places[use] - places[first] > size) first++;
    traffic.addDistances(straight[j], first, use, false);
    if (swaps) traffic.addDistances(crossed[j], first, use, true);
    if (use - first < (latest[j] < 0 ? seen : size)) addDoubtful(j, first, use);
    if (latest[j] < 0) seen++;
    latest[j] = use;
  });

  const rowsOf = (entry: (i: number, j: number) => number): Weights =>
    indices(size).map((i) =>
      new Float64Array(size).map((_, j) => (rivals.joins(i, j) ? Infinity : entry(i, j))),
    );
  const plain = rowsOf((i, j) => straight[j][i]);
  const canCross = (i: number, j: number): boolean => i !== j && (commutes[i] || commutes[j]);
  return {
    straight: plain,
    crossed: swaps ? rowsOf((i, j) => crossed[j][i]) : plain,
    least: swaps
      ? rowsOf((i, j) => Math.min(straight[j][i], canCross(i, j) ? crossed[j][i] : Infinity))
      : plain,
    isExact: isRegular(traffic, rivals),
    iterations: Math.floor((places.at(-1) ?? 0) / size) + 1,
  };
}
