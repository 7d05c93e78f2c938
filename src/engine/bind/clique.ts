import { indices, leastBy } from '../core/arrays';
import { type BitGraph, countCommon, membersOf } from '../core/bit-graph';
import type { Recorder } from '../core/moves';
import { applyPins, type Pinned } from './color';
import type { TrackMove } from './moves';
import type { Tracks } from './pool';

/**
 * Clique partitioning of the compatibility graph, the complement of `conflicts` (after Tseng and
 * Siewiorek, 1986). A clique starts at the vertex with the fewest partners, and grows by the
 * candidate that has the most partners in common with it. A heuristic.
 */
export function partitionCliques(
  conflicts: BitGraph,
  pinned: Pinned,
  record?: Recorder<TrackMove>,
): Tracks {
  const tracks = applyPins(pinned, record);
  const left = new Int32Array((conflicts.size + 31) >> 5);
  tracks.forEach((track, item) => track < 0 && (left[item >> 5] |= 1 << item));
  const leastConflicts = (among: Int32Array, sign: number): number | undefined =>
    leastBy(membersOf(among), (item) => sign * countCommon(conflicts.rows[item], among));

  for (let track = 0; left.some((word) => word !== 0); track++) {
    const candidates = left.slice();
    const admit = (item: number): void => {
      conflicts.rows[item].forEach((word, at) => (candidates[at] &= ~word));
      for (const set of [candidates, left]) set[item >> 5] &= ~(1 << item);
    };
    const members = indices(conflicts.size).filter((item) => pinned[item] === track);
    members.forEach(admit);
    for (let size = members.length; ; size++) {
      const item = leastConflicts(candidates, size === 0 ? -1 : 1);
      if (item === undefined) break;
      admit(item);
      tracks[item] = track;
      record?.({
        kind: 'assign',
        by: size === 0 ? 'seed' : 'clique',
        item,
        track,
        rivals: countCommon(candidates, candidates),
      });
    }
  }
  return tracks;
}
