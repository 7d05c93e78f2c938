import { filled, leastBy } from '../core/arrays';
import { Heap } from '../core/heap';
import type { Recorder } from '../core/moves';
import type { TrackMove } from './moves';
import { byStart, conflicts, type Pool, type Tracks } from './pool';

interface Track {
  readonly index: number;
  /** Placed ahead of their turn: pinned items, and those that are busy more than once. */
  readonly reserved: number[];
  /** Placed in turn, and perhaps still busy. More than one only on alternative branches. */
  running: number[];
  freeAfter: number;
}

/**
 * Left-edge binding (Hashimoto and Stevens, 1971): take the items by start and give each the first
 * free track. Uses the fewest tracks when the items are plain intervals. Values that wrap around a
 * loop or a run go first, and the others fill their gaps, the tightest gap first.
 */
export function leftEdge(pool: Pool, record?: Recorder<TrackMove>): Tracks {
  const { items } = pool;
  const trackOf = filled(items.length, -1);
  const tracks: Track[] = [];
  const trackAt = (index: number): Track => {
    while (tracks.length <= index)
      tracks.push({ index: tracks.length, reserved: [], running: [], freeAfter: 0 });
    return tracks[index];
  };
  const admits = ({ reserved, running }: Track, item: number): boolean =>
    !reserved.some((other) => conflicts(pool, item, other)) &&
    !running.some((other) => conflicts(pool, item, other));

  const order = byStart(pool);
  const pinned = order.filter((item) => items[item].pinned !== undefined);
  const wrapping = order.filter(
    (item) => items[item].pinned === undefined && items[item].busy.length > 1,
  );
  for (const item of [...pinned, ...wrapping]) {
    const track = trackAt(
      items[item].pinned ?? tracks.find((each) => admits(each, item))?.index ?? tracks.length,
    );
    track.reserved.push(item);
    trackOf[item] = track.index;
    record?.({
      kind: 'assign',
      by: items[item].pinned === undefined ? 'reserve' : 'pin',
      item,
      track: track.index,
    });
  }

  const withGaps = tracks.filter(({ reserved }) => reserved.length > 0);
  const free = new Heap<Track>((a, b) => a.index - b.index);
  const busy = new Heap<[number, Track]>((a, b) => a[0] - b[0]);
  for (const track of tracks) if (track.reserved.length === 0) free.push(track);
  for (const item of order) {
    if (trackOf[item] >= 0) continue;
    const [[first, last]] = items[item].busy;
    while ((busy.peek()?.[0] ?? Infinity) < first) {
      const [until, track] = busy.pop();
      if (until === track.freeAfter) free.push(track);
    }
    const gapEnd = ({ reserved }: Track): number =>
      Math.min(
        ...reserved.map(
          (other) => items[other].busy.find(([from]) => from > last)?.[0] ?? Infinity,
        ),
      );
    const shared =
      items[item].arm > 0
        ? tracks.find((each) => each.freeAfter >= first && admits(each, item))
        : undefined;
    const track =
      shared ??
      leastBy(
        withGaps.filter((each) => each.freeAfter < first && admits(each, item)),
        gapEnd,
      ) ??
      (free.size > 0 ? free.pop() : trackAt(tracks.length));
    track.running = shared ? [...track.running, item] : [item];
    if (last > track.freeAfter && track.reserved.length === 0) busy.push([last, track]);
    track.freeAfter = Math.max(track.freeAfter, last);
    trackOf[item] = track.index;
    record?.({ kind: 'assign', by: 'edge', item, track: track.index });
  }
  return trackOf;
}
