/**
 * The root spaces of a simple condition: boxes outside which its difference keeps its sign
 * (Ghodrat, Givargis and Nicolau, 2006, algorithm 1). The paper solves for one variable with the
 * others as intervals. Here bisection on integers does that, which is exact at any width and needs
 * no continuity, so it serves division, shifts and wrap-around too.
 */
import type { Recorder } from '../core/moves';
import { type Box, cut, lengthOf } from './box';
import type { Leaf } from './dag';
import type { Judge } from './judge';
import type { BoxMove, Patch } from './moves';
import { deepestSlab, ENDS, slabOf } from './shave';

/** Narrowing can creep on by one point a round. */
const MOST_ROUNDS = 3;

export interface RootSpaces {
  readonly spaces: readonly Patch[];
  /** The rest of the domain. On each of these boxes the difference has one sign. */
  readonly clear: readonly Patch[];
}

/** Intervals are tighter on values of one sign, so the paper takes 0 apart. */
function aroundZero(box: Box, axis: number): Box[] {
  const [negative, rest] = cut(box, axis, -1n);
  return [negative, ...cut(rest, axis, 0n)];
}

export function rootSpaces(
  judge: Judge,
  { difference, axes }: Leaf,
  mostBoxes: number,
  record?: Recorder<BoxMove>,
): RootSpaces {
  const [spaces, clear]: Patch[][] = [[], []];
  const queue: Patch[] = [{ box: judge.dag.domain, truth: 'unknown' }];
  record?.({ kind: 'start', from: [], to: [...queue] });
  const hasRoom = (): boolean =>
    !judge.budget.spent && spaces.length + clear.length + queue.length < mostBoxes;
  const isClear = (box: Box): boolean => {
    const [least, most] = judge.rangeOn(box, difference);
    return least > 0n || most < 0n;
  };
  const setAside = (space: Patch, box: Box, left: readonly Patch[], axis?: number): void => {
    const slab: Patch = { box, truth: 'clear' };
    const values = judge.rangeOn(box, difference);
    clear.push(slab);
    record?.({ kind: 'narrow', axis, values, from: [space], to: [slab, ...left] });
  };
  /** One round, which stops early if what is left holds no root. */
  const narrowed = (given: Patch): Patch => {
    let space = given;
    for (const axis of axes) {
      for (const end of ENDS) {
        const { box } = space;
        if (lengthOf(box[axis]) === 1n || !hasRoom()) break;
        if (!isClear(slabOf(box, axis, end, 1n)[0])) continue;
        const [slab, rest] = deepestSlab(box, axis, end, 1n, isClear, judge.budget);
        const left: Patch = { box: rest, truth: 'unknown' };
        setAside(space, slab, [left], axis);
        if (isClear(rest)) return left;
        space = left;
      }
    }
    return space;
  };

  for (let next = queue.shift(); next; next = queue.shift()) {
    let space = next;
    for (let round = 0; round < MOST_ROUNDS && !isClear(space.box); round++) {
      const before = space;
      space = narrowed(before);
      if (space === before) break;
    }
    const { box } = space;
    const axis = axes.find((each) => box[each][0] < 0n && box[each][1] > 0n);
    if (isClear(box)) setAside(space, box, []);
    else if (axis === undefined || !hasRoom()) spaces.push(space);
    else {
      const parts = aroundZero(box, axis).map((part): Patch => ({ box: part, truth: 'unknown' }));
      queue.push(...parts);
      record?.({ kind: 'zero', axis, from: [space], to: parts });
    }
  }
  return { spaces, clear };
}
