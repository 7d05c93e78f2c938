import { indices } from '../core/arrays';
import type { Deadline } from '../core/budget';
import { InputError } from '../core/diagnostics';
import type { IlpSolver } from '../core/ilp';
import type { Recorder } from '../core/moves';
import { anyOrderConflicts, shareUnderAnyOrder } from './any-order/bind';
import { dependencesOf } from './any-order/dependences';
import { liveSets, MOST_ANY_ORDER_NODES } from './any-order/live-sets';
import { packByCmc } from './bits/cmc';
import { type Packing, packingProblem } from './bits/packing';
import { packByIlp } from './bits/packing-ilp';
import { searchPacking } from './bits/search';
import { dataPool, type Demand } from './demand';
import type { BindMove, TrackMove } from './moves';
import type { Pool } from './pool';
import { MOST_GRAPH_ITEMS, share, type Sharing, SHARING_METHODS } from './share';

export const REGISTER_METHODS = [
  ...SHARING_METHODS,
  'bit-packed',
  'bit-best',
  'any-order',
] as const;
export type RegisterMethod = (typeof REGISTER_METHODS)[number];

/** Data registers as overlapping slices of one row of bits. Each track is one slice. */
export interface Bank {
  readonly bits: number;
  readonly bound: number;
  readonly offsetOfTrack: readonly number[];
}

export interface RegisterBinding {
  /** Of the data registers and of the flags. */
  readonly sharings: readonly Sharing[];
  readonly packing?: Bank;
  /** Under any order, for each of the two pools, the rivals of each item. */
  readonly conflicts?: readonly (readonly (readonly number[])[])[];
}

export interface Means {
  readonly deadline: Deadline;
  readonly solveIlp: IlpSolver;
  readonly seed: number;
}

export function forPool(
  pool: number,
  record?: Recorder<BindMove>,
): Recorder<TrackMove> | undefined {
  return record && ((move) => record({ ...move, pool }));
}

function refuseOver(count: number, most: number, what: string): void {
  if (count <= most) return;
  throw new InputError(
    `${what} takes up to ${most} values, and this design has ${count}. Bind the registers by left edge.`,
  );
}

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

/** Binds the data registers and the flags. `any-order` needs a demand that keeps values separate. */
export async function bindRegisters(
  demand: Demand,
  method: RegisterMethod,
  { deadline, solveIlp, seed }: Means,
  record?: Recorder<BindMove>,
): Promise<RegisterBinding> {
  const first = dataPool(demand);
  const pools = demand.pools.slice(first);
  // The flags are bound first, so that the story ends with the data registers.
  const both = (bindOne: (at: number, told?: Recorder<TrackMove>) => Sharing): Sharing[] =>
    [1, 0].map((at) => bindOne(at, forPool(first + at, record))).toReversed();
  if (method === 'any-order') {
    refuseOver(
      demand.timeline.graph.operations.length,
      MOST_ANY_ORDER_NODES,
      'Binding under any order',
    );
    const live = liveSets(dependencesOf(demand));
    const graphs = pools.map((pool) => anyOrderConflicts(pool, live));
    return {
      sharings: both((at, told) => shareUnderAnyOrder(pools[at], graphs[at], deadline, told)),
      conflicts: graphs.map((graph) => indices(graph.size).map((item) => graph.neighbors(item))),
    };
  }
  if (method !== 'bit-packed' && method !== 'bit-best') {
    return { sharings: both((at, told) => share(pools[at], method, deadline, told)) };
  }
  const flags = share(pools[1], 'auto', deadline, forPool(first + 1, record));
  refuseOver(pools[0].items.length, MOST_GRAPH_ITEMS, 'Packing by the bit');
  const problem = packingProblem(pools[0]);
  const quick = packByCmc(problem);
  const packed =
    method === 'bit-best'
      ? await packByIlp(problem, searchPacking(problem, quick, seed), solveIlp, deadline)
      : { ...quick, bound: problem.bound };
  const [sharing, packing] = slicesOf(pools[0], packed, packed.bound, forPool(first, record));
  return { sharings: [sharing, flags], packing };
}
