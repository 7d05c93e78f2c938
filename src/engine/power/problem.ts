/**
 * Low-power binding of one pool: put its items on exactly `units` tracks, with the fewest toggles.
 * Items are known by rank, as in the traffic.
 */
import { COMMUTATIVE, isOperator } from '../behavior/operators';
import type { Binding } from '../bind/binding';
import { conflictGraph, type Pool, trackCount, type Tracks } from '../bind/pool';
import { groupBy, indices, sum } from '../core/arrays';
import { BitGraph } from '../core/bit-graph';
import { type ActivityMatrix, activityMatrix } from './matrix';
import type { Traffic } from './traffic';

export interface PowerProblem {
  readonly size: number;
  readonly units: number;
  readonly traffic: Traffic;
  readonly matrix: ActivityMatrix;
  /** Joins the items that conflict, and those that are pinned to different tracks. */
  readonly rivals: BitGraph;
  readonly pins: readonly (number | undefined)[];
  /** The items whose operands may be swapped. */
  readonly commutes: readonly boolean[];
}

export interface Placement {
  /** The ranks on each track, rising. */
  readonly chains: readonly (readonly number[])[];
  readonly swapped: readonly boolean[];
}

export interface Priced extends Placement {
  readonly toggles: number;
}

const MOST_MATRIX_ITEMS = 1500;
/** Pairs of words to compare. */
const MOST_MATRIX_WORK = 600_000_000;

export function fitsMatrix({ order, rankOf, stride }: Traffic): boolean {
  return (
    order.length <= MOST_MATRIX_ITEMS && order.length * rankOf.length * stride <= MOST_MATRIX_WORK
  );
}

function rivalsOf(pool: Pool, order: readonly number[]): BitGraph {
  const conflicts = conflictGraph(pool);
  const rivals = new BitGraph(order.length);
  order.forEach((item, rank) => {
    const { pinned } = pool.items[item];
    for (let earlier = 0; earlier < rank; earlier++) {
      const other = pool.items[order[earlier]].pinned;
      const isPinnedApart = pinned !== undefined && other !== undefined && pinned !== other;
      if (isPinnedApart || conflicts.joins(item, order[earlier])) rivals.join(rank, earlier);
    }
  });
  return rivals;
}

/** The problem for as many tracks as the binding has. */
export function problemOf(
  { pools, sharings, timeline }: Binding,
  at: number,
  traffic: Traffic,
  maySwap: boolean,
): PowerProblem {
  const pool = pools[at];
  const items = traffic.order.map((item) => pool.items[item]);
  const rivals = rivalsOf(pool, traffic.order);
  const commutes = items.map(({ subject }) => {
    if (!maySwap || pool.holds === 'values') return false;
    const { kind, operands } = timeline.graph.operations[subject];
    return operands.length === 2 && isOperator(kind) && COMMUTATIVE.has(kind);
  });
  return {
    size: items.length,
    units: trackCount(sharings[at].tracks),
    traffic,
    matrix: activityMatrix(traffic, rivals, commutes),
    rivals,
    pins: items.map(({ pinned }) => pinned),
    commutes,
  };
}

/** A pool as it is bound. Chains are in the order of their tracks. */
export function placementOf(binding: Binding, at: number, { order }: Traffic): Placement {
  const { holds, items } = binding.pools[at];
  const swapped = new Set(holds === 'operations' ? binding.swapped : []);
  const byTrack = groupBy(order.keys(), (rank) => binding.sharings[at].tracks[order[rank]]);
  return {
    chains: [...byTrack].toSorted(([a], [b]) => a - b).map(([, chain]) => chain),
    swapped: order.map((item) => swapped.has(items[item].subject)),
  };
}

/** The track of each rank: a chain has that of its pin, or else the lowest that is left. */
export function numbered({ pins }: Pick<PowerProblem, 'pins'>, { chains }: Placement): Tracks {
  const free = indices(chains.length).filter((track) => !pins.includes(track));
  const tracks = pins.map(() => -1);
  for (const chain of chains.toSorted((a, b) => a[0] - b[0])) {
    const pin = chain.map((rank) => pins[rank]).find((each) => each !== undefined);
    const track = pin ?? free.shift() ?? -1;
    for (const rank of chain) tracks[rank] = track;
  }
  return tracks;
}

/** The matrix's sum around the cycle of a chain. */
export function predicted(
  { straight, crossed }: ActivityMatrix,
  chain: readonly number[],
  swapped: readonly boolean[],
): number {
  let [toggles, from] = [0, chain[chain.length - 1]];
  for (const to of chain) {
    toggles += (swapped[from] === swapped[to] ? straight : crossed)[from][to];
    from = to;
  }
  return toggles;
}

/** The toggles of one track: from the matrix where that is exact, and else from the traffic. */
export function togglesOn(
  { matrix, traffic }: PowerProblem,
  chain: readonly number[],
  swapped: readonly boolean[],
): number {
  return matrix.isExact ? predicted(matrix, chain, swapped) : traffic.togglesOf(chain, swapped);
}

export function priced(problem: PowerProblem, { chains, swapped }: Placement): Priced {
  const toggles = sum(chains.map((chain) => togglesOn(problem, chain, swapped)));
  return { chains, swapped, toggles };
}

export function isLegal({ rivals, pins, units }: PowerProblem, { chains }: Placement): boolean {
  const pinsOf = (chain: readonly number[]): number[] => [
    ...new Set(chain.flatMap((rank) => pins[rank] ?? [])),
  ];
  const named = chains.flatMap(pinsOf);
  return (
    chains.length === units &&
    new Set(named).size === named.length &&
    chains.every((chain) => chain.every((a) => chain.every((b) => !rivals.joins(a, b))))
  );
}
