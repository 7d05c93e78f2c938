/** The rules of binding, of coloring and of packing registers, which differ only in the picture. */
import { dataPool } from '../../../engine/bind/demand';
import { type Pool, trackName } from '../../../engine/bind/pool';
import { exceedsLimit, share } from '../../../engine/bind/share';
import { verifyBinding } from '../../../engine/bind/verify';
import { indices, sum } from '../../../engine/core/arrays';
import { Deadline } from '../../../engine/core/budget';
import { counted } from '../../../engine/core/words';
import type { Sentence } from '../../lab';
import { say, series } from '../../sentence';
import type { HlsData } from '../data';
import { noun } from '../story/mentions';
import { colorOf, itemSubject } from '../subjects';
import { type Completion, numberIn, type Places, type Rules } from './placing';
import { checkCount } from './posed';
import {
  areRivals,
  countTracks,
  type Entry,
  placedPart,
  placesIn,
  roomOf,
  type Shared,
  trackMention,
} from './sharing';

/** The units of all classes, or the data registers. The controller's flags are left out. */
function poolsFor({ binding }: HlsData, holds: Pool['holds']): number[] {
  const data = dataPool(binding);
  return holds === 'values' ? [data] : indices(data).filter((at) => binding.pools[at].items.length);
}

export function sharedOf(data: HlsData, holds: Pool['holds']): Shared {
  const { binding, schedule } = data;
  const chosen = poolsFor(data, holds);
  const pools = chosen.map((at) => binding.pools[at]);
  const taken = new Set<string>();
  const entries = pools.flatMap(({ items }, pool) =>
    items.map(({ name, subject: value }, item): Entry => {
      // One result can be stored twice, and each copy must be pointed at by itself.
      const usual = itemSubject(binding, chosen[pool], item);
      const subject = taken.has(usual) ? `value:${value}` : usual;
      taken.add(subject);
      return { text: name, subject, pool, item };
    }),
  );
  checkCount(entries.length, holds === 'values' ? 'value' : 'operation');
  // Each class keeps a color for one unit too many.
  const colors = chosen.map((at, pool) => colorOf(binding, at, pool));
  return { pools, entries, colors, latency: schedule.latency };
}

/** What a fingerprint is made of. */
export function problemIn({ pools }: Shared): unknown {
  return pools.map(({ name, limit, arms, items }) => [
    name,
    limit,
    arms,
    items.map((item) => [item.name, item.busy, item.arm, item.bits, item.pinned]),
  ]);
}

function readTrack(pool: Pool, who: string, word: string): number | string {
  const room = roomOf(pool);
  const number = numberIn(
    word.startsWith(pool.name) ? word.slice(pool.name.length) : word,
    1,
    room,
  );
  if (number !== undefined) return number - 1;
  const [kind, first, last] = [noun(pool.name), trackName(pool, 0), trackName(pool, room - 1)];
  return room > 1
    ? `${who} needs one of the ${kind}s ${first} to ${last}`
    : `${who} needs the ${kind} ${first}`;
}

/** The exact coloring, with the student's items pinned. */
function complete(shared: Shared, places: Places): Completion {
  const tracks: number[] = [];
  for (const [at, pool] of shared.pools.entries()) {
    const own = placesIn(shared, at, places);
    const items = pool.items.map((item, index) => ({ ...item, pinned: own[index] }));
    const found = share({ ...pool, items }, 'color', new Deadline(null));
    if (exceedsLimit(pool, found.tracks)) return { proved: found.bound > pool.limit };
    tracks.push(...found.tracks);
  }
  return { places: tracks };
}

/** Opens new tracks from the lowest up. Those that nobody has yet are all alike. */
function renumbered(
  shared: Shared,
  answer: readonly number[],
  places: Places,
  order: readonly number[],
): number[] {
  const numbers = shared.pools.map(
    (_, pool) => new Map(placesIn(shared, pool, places).map((track) => [track, track])),
  );
  const tracks = [...answer];
  for (const entry of order) {
    const known = numbers[shared.entries[entry].pool];
    const used = new Set(known.values());
    let spare = 0;
    while (used.has(spare)) spare++;
    tracks[entry] = known.get(answer[entry]) ?? spare;
    known.set(answer[entry], tracks[entry]);
  }
  return tracks;
}

/** For each track that the entry cannot have, one rival that is there. */
function blockers(shared: Shared, entry: number, places: Places): Map<number, number> {
  const pairs = places.flatMap((track, other): [number, number][] =>
    track !== undefined && areRivals(shared, entry, other) ? [[track, other]] : [],
  );
  return new Map(pairs.toSorted((a, b) => a[0] - b[0]));
}

function reasonFor(shared: Shared, entry: number, places: Places): Sentence {
  const { entries } = shared;
  const taken = [...blockers(shared, entry, places)].map(
    ([track, rival]) =>
      say`${entries[rival]} (${trackMention(shared, entries[entry].pool, track)})`,
  );
  return taken.length > 0 ? say` It conflicts with ${series(taken)}.` : [];
}

/** A hint takes the item that begins first, as left edge does. */
export function sharingRules(data: HlsData, shared: Shared): Rules {
  const { pools, entries } = shared;
  const [{ holds }] = pools;
  const sharings = poolsFor(data, holds).map((at) => data.binding.sharings[at]);
  const items = pools.flatMap((pool) => pool.items);
  const words =
    holds === 'operations'
      ? { item: 'operation', place: 'unit', answer: 'binding', preposition: 'on' }
      : { item: 'value', place: 'register', answer: 'binding', preposition: 'in' };
  const firstFault = (check: (pool: Pool, at: number) => string | undefined): string | undefined =>
    pools.map(check).find(Boolean);
  return {
    items: entries,
    words,
    measure: holds === 'operations' ? 'Units' : 'Registers',
    pins: items.map(({ pinned }) => pinned),
    best: sharings.flatMap(({ tracks }) => tracks),
    bound: sum(sharings.map(({ bound }) => bound)),
    read: (entry, word) => readTrack(pools[entries[entry].pool], entries[entry].text, word),
    write: (entry, track) => trackName(pools[entries[entry].pool], track),
    mention: (entry, track) => trackMention(shared, entries[entry].pool, track),
    faultOf: (places) =>
      firstFault((pool, at) => verifyBinding(...placedPart(pool, placesIn(shared, at, places)))),
    verify: (tracks) =>
      firstFault((pool, at) => verifyBinding(pool, placesIn(shared, at, tracks).map(Number))),
    valueOf: (places) => countTracks(shared, places),
    amount: (value) => counted(value, words.place),
    complete: (places) => complete(shared, places),
    rank: (entry) => items[entry].busy[0][0],
    tidy: (answer, places, order) => renumbered(shared, answer, places, order),
    reason: (entry, places) => reasonFor(shared, entry, places),
  };
}

/** DSATUR's order: the fewest colors left, and then the most neighbors. */
export function saturationRank(shared: Shared, entry: number, places: Places): number {
  const degree = places.filter((_, other) => areRivals(shared, entry, other)).length;
  return -(blockers(shared, entry, places).size * places.length + degree);
}
