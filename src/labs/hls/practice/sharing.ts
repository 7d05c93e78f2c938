/** What a binding exercise shares out: the items of some pools, as one row of entries. */
import { conflicts, type Item, type Pool, trackName } from '../../../engine/bind/pool';
import { greatest, indices, sum } from '../../../engine/core/arrays';
import type { Mention } from '../../lab';
import { trackSubject } from '../subjects';
import type { Places } from './placing';

export interface Entry extends Required<Pick<Mention, 'text' | 'subject'>> {
  readonly pool: number;
  readonly item: number;
}

export interface Shared {
  readonly pools: readonly Pool[];
  /** Pool after pool, each in the order of its items. */
  readonly entries: readonly Entry[];
  /** For each pool, the color of its first track. */
  readonly colors: readonly number[];
  readonly latency: number;
}

export function areRivals({ pools, entries }: Shared, a: number, b: number): boolean {
  const { pool, item } = entries[a];
  return pool === entries[b].pool && conflicts(pools[pool], item, entries[b].item);
}

export function placesIn({ entries }: Shared, pool: number, places: Places): Places {
  return places.filter((_, at) => entries[at].pool === pool);
}

/** The pool with only the items that have a place, and their places. */
export function placedPart(pool: Pool, places: Places): [Pool, number[]] {
  const items = pool.items.filter((_, item) => places[item] !== undefined);
  return [{ ...pool, items }, places.filter((place) => place !== undefined)];
}

/** How many tracks a move may name: the limit, or else one for each item. */
export function roomOf({ limit, items }: Pool): number {
  const pinned = greatest(items.map(({ pinned: track = -1 }) => track + 1));
  return Math.min(limit, Math.max(items.length, pinned));
}

/** The tracks in use, and the first that is not, if there is room for it. */
export function tracksOnOffer(shared: Shared, pool: number, places: Places): number[] {
  const used = new Set(placesIn(shared, pool, places));
  const tracks = indices(roomOf(shared.pools[pool]));
  const spare = tracks.find((track) => !used.has(track));
  return tracks.filter((track) => used.has(track) || track === spare);
}

/** The offsets at which a value would touch bit 0 or a value that has a place, lowest first. */
export function snugOffsets(items: readonly Item[], places: Places, held: number): number[] {
  const touching = places.flatMap((offset, item) =>
    offset === undefined || item === held
      ? []
      : [offset - items[held].bits, offset + items[item].bits],
  );
  return [...new Set([0, ...touching])].filter((offset) => offset >= 0).toSorted((a, b) => a - b);
}

export function countTracks(shared: Shared, places: Places): number {
  const usedIn = (pool: number): Set<number> =>
    new Set(placesIn(shared, pool, places).filter((track) => track !== undefined));
  return sum(shared.pools.map((_, pool) => usedIn(pool).size));
}

export function trackMention(
  { pools, colors }: Shared,
  pool: number,
  track: number,
): Required<Mention> {
  const text = trackName(pools[pool], track);
  return { text, subject: trackSubject(text), color: colors[pool] + track };
}
