/**
 * Windows of a stimulus and their grouping (González Rodríguez, 2008). The runs are cut into
 * initial windows. Those that differ little form a group, and within a group those that differ
 * still less form a final window, which gets one letter for each bit of a pattern.
 */
import { buckets, indices } from '../../core/arrays';
import { countCommon } from '../../core/bit-graph';
import type { Recorder } from '../../core/moves';
import type { SubwordMove } from './moves';
import { blankPlane } from './planes';
import type { Signal } from './samples';

/** The bits that go from 0 to 1 and from 1 to 0. A bit whose share of ones moves by ¼ counts ¼. */
export interface Change {
  readonly rises: number;
  readonly falls: number;
}

export interface WindowOptions {
  readonly windows: number;
  /** The most change between two windows of one group, and of one final window. */
  readonly outer?: Partial<Change>;
  readonly inner?: Partial<Change>;
}

export interface FinalWindow {
  /** "1a" is the first final window of the first group. */
  readonly name: string;
  readonly group: number;
  readonly members: readonly number[];
  readonly runs: readonly number[];
}

export interface Windowing {
  /** The runs of each initial window. */
  readonly initial: readonly (readonly number[])[];
  /** From each initial window to each other. */
  readonly changes: readonly (readonly Change[])[];
  readonly outer: Change;
  readonly inner: Change;
  readonly final: readonly FinalWindow[];
}

/** Without a setting, a limit is this share of all the bits that are compared. */
const OUTER_SHARE = 1 / 8;
const INNER_SHARE = 1 / 16;

/** For each bit of a signal, its share of ones in each window. */
export function sharesOfOnes(
  { sampling: { runs }, word }: Signal,
  windows: readonly (readonly number[])[],
): number[][] {
  const masks = windows.map((members) => {
    const [inside, mask] = [new Set(members), blankPlane(runs.length)];
    runs.forEach((run, sample) => inside.has(run) && (mask[sample >> 5] |= 1 << sample));
    return { mask, size: countCommon(mask, mask) || 1 };
  });
  return word.map((plane) => masks.map(({ mask, size }) => countCommon(plane, mask) / size));
}

function changeBetween(shares: readonly number[][], from: number, to: number): Change {
  let [rises, falls] = [0, 0];
  for (const bit of shares) {
    rises += Math.max(0, bit[to] - bit[from]);
    falls += Math.max(0, bit[from] - bit[to]);
  }
  return { rises, falls };
}

function lettered(index: number): string {
  const letter = String.fromCharCode(97 + (index % 26));
  return index < 26 ? letter : lettered(Math.floor(index / 26) - 1) + letter;
}

/** Each window joins the first group, and in it the first final window, that it is close to. */
export function groupWindows(
  signals: readonly Signal[],
  runs: number,
  options: WindowOptions,
  record?: Recorder<SubwordMove>,
): Windowing {
  const initial = buckets<number>(Math.min(options.windows, runs));
  for (const run of indices(runs)) initial[Math.floor((run * initial.length) / runs)].push(run);
  const shares = signals.flatMap((signal) => sharesOfOnes(signal, initial));
  const changes = initial.map((_, from) =>
    indices(initial.length).map((to) => changeBetween(shares, from, to)),
  );
  const limit = (share: number, given?: Partial<Change>): Change => {
    const usual = Math.floor(share * shares.length);
    return { rises: given?.rises ?? usual, falls: given?.falls ?? usual };
  };
  const [outer, inner] = [limit(OUTER_SHARE, options.outer), limit(INNER_SHARE, options.inner)];

  const groups: number[][][] = [];
  for (const window of initial.keys()) {
    const isClose = (members: readonly number[], { rises, falls }: Change): boolean =>
      members.every(
        (other) => changes[other][window].rises <= rises && changes[other][window].falls <= falls,
      );
    let group = groups.findIndex((variants) => isClose(variants.flat(), outer));
    const joins = group >= 0 ? groups[group].find((each) => isClose(each, inner)) : undefined;
    const by = joins ? 'join' : group >= 0 ? 'variant' : 'group';
    if (group < 0) group = groups.push([]) - 1;
    record?.({ kind: 'window', window, by, peers: [...(joins ?? groups[group].flat())] });
    if (joins) joins.push(window);
    else groups[group].push([window]);
  }
  const final = groups.flatMap((variants, group) =>
    variants.map((members, at) => ({
      name: `${group + 1}${lettered(at)}`,
      group,
      members,
      runs: members.flatMap((window) => initial[window]),
    })),
  );
  return { initial, changes, outer, inner, final };
}
