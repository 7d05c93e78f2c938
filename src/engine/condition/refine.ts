/**
 * Refinement of unknown boxes, the largest first, within a number of boxes and a budget. The paper
 * suggests cutting a box into 2^n parts; two at a time spend the budget where it decides most.
 */
import { Heap } from '../core/heap';
import type { Recorder } from '../core/moves';
import { type Box, type Cell, cut, lengthOf, order, sizeOf } from './box';
import type { Leaf } from './dag';
import type { Judge } from './judge';
import { merge } from './merge';
import type { BoxMove } from './moves';
import { deepestSlab, ENDS, slabOf } from './shave';

export interface Split {
  readonly axis?: number;
  readonly parts: readonly Cell[];
}

/**
 * Cuts a box in two. If a half of it along some axis is decided, that half grows as far as it can
 * and is cut off. Otherwise the longest side is halved. `open` are the leaves undecided on the box.
 */
export function split(judge: Judge, box: Box, open = judge.openLeavesOn(box)): Split {
  const judged = (part: Box): Cell => ({ box: part, truth: judge.truthOn(part) });
  const isDecided = (part: Box): boolean => judge.truthOn(part) !== 'unknown';
  const axes = freeAxes(open, box);
  if (axes.length === 0) return { parts: [judged(box)] };
  for (const axis of axes) {
    const half = lengthOf(box[axis]) >> 1n;
    const end = ENDS.find((each) => isDecided(slabOf(box, axis, each, half)[0]));
    if (end)
      return {
        axis,
        parts: deepestSlab(box, axis, end, half, isDecided, judge.budget).map(judged),
      };
  }
  const axis = axes.reduce((a, b) => (lengthOf(box[b]) > lengthOf(box[a]) ? b : a));
  const [least, most] = box[axis];
  const last = least < 0n && most >= 0n ? -1n : (least + most) >> 1n;
  return { axis, parts: cut(box, axis, last).map(judged) };
}

/** The variables that these leaves read, and that have more than one value in the box. */
export function freeAxes(leaves: readonly Leaf[], box: Box): number[] {
  const read = leaves.length === 1 ? leaves[0].axes : new Set(leaves.flatMap(({ axes }) => axes));
  return [...read].filter((axis) => box[axis][0] < box[axis][1]);
}

export function refine(
  judge: Judge,
  given: readonly Cell[],
  mostBoxes: number,
  record?: Recorder<BoxMove>,
): readonly Cell[] {
  const decided: Cell[] = [];
  const open = new Heap<readonly [size: bigint, cell: Cell]>(([a], [b]) => order(b, a));
  const file = (cell: Cell): unknown =>
    cell.truth === 'unknown' ? open.push([sizeOf(cell.box), cell]) : decided.push(cell);
  given.forEach(file);
  while (open.size > 0 && decided.length + open.size < mostBoxes && !judge.budget.spent) {
    const [, cell] = open.pop();
    const { axis, parts } = split(judge, cell.box);
    parts.forEach(file);
    record?.({ kind: 'refine', axis, from: [cell], to: parts });
  }
  while (open.size > 0) decided.push(open.pop()[1]);
  return merge(decided, record);
}
