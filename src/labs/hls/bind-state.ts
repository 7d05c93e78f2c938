import { dataPool } from '../../engine/bind/demand';
import type { BindMove } from '../../engine/bind/moves';
import { conflicts } from '../../engine/bind/pool';
import type { HlsData } from './data';
import { bindLog } from './moves';

/** A binding as it stands after some of its moves. */
export interface BindState {
  readonly current?: BindMove;
  /** For each pool, the track of each item, or −1. */
  readonly tracks: readonly (readonly number[])[];
  /** The item that the move is about. */
  readonly focus?: { readonly pool: number; readonly item: number };
  /** The pool that the move is about. */
  readonly pool?: number;
}

export function areRivals({ binding }: HlsData, pool: number, a: number, b: number): boolean {
  const rivals = binding.conflicts?.[pool - dataPool(binding)];
  return rivals ? rivals[a].includes(b) : conflicts(binding.pools[pool], a, b);
}

export function bindStateAt(data: HlsData, stage: 'units' | 'registers', move: number): BindState {
  const { pools, sharings } = data.binding;
  const { moves, total } = bindLog(data, stage);
  const tracks = pools.map(({ items }) => items.map(() => -1));
  for (const each of moves.slice(0, move)) {
    if (each.kind === 'assign') tracks[each.pool][each.item] = each.track;
    else if (each.kind === 'undo') tracks[each.pool][each.item] = -1;
    else if (each.kind === 'retry') tracks[each.pool].fill(-1);
    else if (each.kind === 'restore' || each.kind === 'rebind')
      tracks[each.pool] = [...each.tracks];
    else if (each.kind === 'cluster')
      for (const item of each.items) tracks[each.pool][item] = each.track;
    else if (each.kind === 'improve')
      for (const { pool, item, track } of each.changes) tracks[pool][item] = track;
  }
  const isLast = move >= moves.length;
  const current = isLast && total > moves.length ? undefined : moves[move - 1];
  const pool = current && 'pool' in current ? current.pool : undefined;
  const item =
    current?.kind === 'cluster'
      ? current.items[0]
      : current && 'item' in current
        ? current.item
        : undefined;
  return {
    current,
    pool,
    tracks: isLast ? sharings.map((sharing) => sharing.tracks) : tracks,
    focus: pool === undefined || item === undefined ? undefined : { pool, item },
  };
}

/** The bound items that the one in focus conflicts with, by track. */
export function boundRivals(data: HlsData, { tracks, focus }: BindState): number[] {
  if (!focus) return [];
  const own = tracks[focus.pool];
  const rivals = own.flatMap((track, other) =>
    track >= 0 && areRivals(data, focus.pool, focus.item, other) ? other : [],
  );
  return rivals.toSorted((a, b) => own[a] - own[b]);
}
