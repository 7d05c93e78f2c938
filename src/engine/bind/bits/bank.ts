import type { Recorder } from '../../core/moves';
import { packByCmc } from './cmc';
import { type Packing, packingProblem } from './packing';
import { packByIlp } from './packing-ilp';
import { searchPacking } from './search';
import type { TrackMove } from '../moves';
import type { Pool } from '../pool';
import { type Sharing } from '../share';
import type { Bank, Means } from '../registers';

function slicesOf(
  pool: Pool,
  { offsets, order, bits }: Packing,
  bound: number,
  record?: Recorder<TrackMove>,
): [Sharing, Bank] {
  const keyOf = (item: number): string => `${offsets[item]} ${pool.items[item].bits}`;
  const firsts = [
    ...new Map(
      order.toSorted((a, b) => offsets[a] - offsets[b]).map((item) => [keyOf(item), item]),
    ).values(),
  ];
  const trackOf = new Map(firsts.map((item, track) => [keyOf(item), track]));
  const tracks = offsets.map((_, item) => trackOf.get(keyOf(item)) ?? -1);
  for (const item of order) record?.({ kind: 'assign', by: 'pack', item, track: tracks[item] });
  return [
    { tracks, bound: 0 },
    { bits, bound, offsetOfTrack: firsts.map((item) => offsets[item]) },
  ];
}

/** Packs a pool by the bit: by CMC-h, or with `best` by search and the ILP after that. */
export async function bankOf(
  pool: Pool,
  best: boolean,
  { deadline, solveIlp, seed }: Means,
  record?: Recorder<TrackMove>,
): Promise<[Sharing, Bank]> {
  const problem = packingProblem(pool);
  const quick = packByCmc(problem);
  const packed = best
    ? await packByIlp(problem, searchPacking(problem, quick, seed), solveIlp, deadline)
    : { ...quick, bound: problem.bound };
  return slicesOf(pool, packed, packed.bound, record);
}
