import { greatest, indices, leastBy } from '../../core/arrays';
import { trackCount } from '../pool';
import type { Network } from './network';
import { type Allocation, GATE_PRICES, Tally } from './tally';

export const MOST_CURVE_ITEMS = 700;

export interface CurvePoint {
  readonly units: number;
  /** Of the whole datapath. */
  readonly muxInputs: number;
  /** The item that got a unit of its own to reach this point. */
  readonly item?: number;
}

/**
 * What sharing costs in multiplexers. From the given binding up to one unit for each operation of
 * a class, a new unit goes each time to the operation whose leaving saves the most inputs.
 */
export function sharingCurve(network: Network, start: Allocation, pool: number): CurvePoint[] {
  const first = network.firstNode[pool];
  const size = start.tracks[pool].length;
  const room = start.tracks.map(
    (tracks, at) => greatest(tracks, -1) + 1 + (at === pool ? size : 0),
  );
  const tally = new Tally(network, room, GATE_PRICES, start);
  const points: CurvePoint[] = [
    { units: trackCount(start.tracks[pool]), muxInputs: tally.muxInputs },
  ];
  for (let fresh = room[pool] - size; ; fresh++) {
    const tracks = tally.trackOf.slice(first, first + size);
    const sharers = indices(size).filter(
      (item) => tracks.indexOf(tracks[item]) !== tracks.lastIndexOf(tracks[item]),
    );
    const item = leastBy(sharers, (each) => {
      tally.move(first + each, fresh);
      const { muxInputs } = tally;
      tally.move(first + each, tracks[each]);
      return muxInputs;
    });
    if (item === undefined) return points;
    tally.move(first + item, fresh);
    points.push({ units: points[0].units + points.length, muxInputs: tally.muxInputs, item });
  }
}
