import { indices } from '../core/arrays';
import type { Deadline } from '../core/budget';
import { InputError } from '../core/diagnostics';
import type { IlpSolver } from '../core/ilp';
import type { Recorder } from '../core/moves';
import { dataPool, type Demand } from './demand';
import type { BindMove, TrackMove } from './moves';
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

/** Binds the data registers and the flags. `any-order` needs a demand that keeps values separate. */
export async function bindRegisters(
  demand: Demand,
  method: RegisterMethod,
  means: Means,
  record?: Recorder<BindMove>,
): Promise<RegisterBinding> {
  const { deadline } = means;
  const first = dataPool(demand);
  const pools = demand.pools.slice(first);
  // The flags are bound first, so that the story ends with the data registers.
  const both = (bindOne: (at: number, told?: Recorder<TrackMove>) => Sharing): Sharing[] =>
    [1, 0].map((at) => bindOne(at, forPool(first + at, record))).toReversed();
  if (method === 'any-order') {
    const [
      { anyOrderConflicts, shareUnderAnyOrder },
      { dependencesOf },
      { liveSets, MOST_ANY_ORDER_NODES },
    ] = await Promise.all([
      import('./any-order/bind'),
      import('./any-order/dependences'),
      import('./any-order/live-sets'),
    ]);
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
  const { bankOf } = await import('./bits/bank');
  const [sharing, packing] = await bankOf(
    pools[0],
    method === 'bit-best',
    means,
    forPool(first, record),
  );
  return { sharings: [sharing, flags], packing };
}
