import { areAlternatives } from '../behavior/guards';
import { groupBy } from '../core/arrays';
import { type Item, type Pool, trackName, type Tracks } from './pool';

/** Two of the items that are busy at one moment of one run, and the step of that moment. */
function clash(
  items: readonly Item[],
  collide: (a: Item, b: Item) => boolean,
): [Item, Item, number] | undefined {
  const spells = items.flatMap((item) => item.busy.map(([first, last]) => ({ item, first, last })));
  let open: typeof spells = [];
  for (const spell of spells.toSorted((a, b) => a.first - b.first)) {
    open = open.filter(({ last }) => last >= spell.first);
    const other = open.find(
      ({ item }) => collide(item, spell.item) && !areAlternatives(item, spell.item),
    );
    if (other) return [other.item, spell.item, Math.ceil(spell.first / 2)];
    open.push(spell);
  }
  return undefined;
}

/** The first rule that a binding breaks, in words, or undefined if it is legal. */
export function verifyBinding(pool: Pool, tracks: Tracks): string | undefined {
  for (const [at, { name, pinned = tracks[at] }] of pool.items.entries()) {
    const track = tracks[at];
    if (!Number.isInteger(track) || track < 0) return `${name} is not bound`;
    const place = `${name} is on ${trackName(pool, track)}`;
    if (track >= pool.limit) return `${place}, but the limit is ${pool.name}=${pool.limit}`;
    if (track !== pinned) return `${place}, but is pinned to ${trackName(pool, pinned)}`;
  }
  for (const [track, members] of groupBy(pool.items.keys(), (item) => tracks[item])) {
    const [a, b, step] =
      clash(
        members.map((item) => pool.items[item]),
        () => true,
      ) ?? [];
    if (a && b)
      return `${a.name} and ${b.name} both need ${trackName(pool, track)} in step ${step}`;
  }
  return undefined;
}

/** The same for values that are packed into one row of bits, each from its offset up. */
export function verifyPacking(
  { items }: Pool,
  offsets: readonly number[],
  bits: number,
): string | undefined {
  const offsetOf = new Map(items.map((item, at) => [item, offsets[at]]));
  const low = (item: Item): number => offsetOf.get(item) ?? NaN;
  const outside = items.find((item) => !(low(item) >= 0 && low(item) + item.bits <= bits));
  if (outside) return `${outside.name} does not lie within the ${bits} bits`;
  const [a, b, step] =
    clash(items, (x, y) => low(x) < low(y) + y.bits && low(y) < low(x) + x.bits) ?? [];
  return (
    a && b && `${a.name} and ${b.name} both need bit ${Math.max(low(a), low(b))} in step ${step}`
  );
}
