/**
 * Partitions the domain of a simple condition: root spaces, partition, evaluation and merging
 * (Ghodrat, Givargis and Nicolau, 2006, section IV). True and false boxes are exact.
 */
import type { Recorder } from '../core/moves';
import { type Box, boxAround, type Cell, cut, order, smallestPoint } from './box';
import type { Leaf } from './dag';
import { signTest } from './interval';
import type { Judge } from './judge';
import { merge } from './merge';
import type { BoxMove, Patch } from './moves';
import { type RootSpaces, rootSpaces } from './root-spaces';

/** The grid grows as a power of the variables, and merging only undoes it. */
const MOST_GRID_BOXES = 100;

/** Extends the borders of the root spaces through the clear boxes, unless that makes too many. */
function gridOf({ spaces, clear }: RootSpaces, axes: readonly number[]): Box[] | undefined {
  let boxes = clear.map(({ box }) => box);
  for (const axis of axes) {
    const borders = new Set(spaces.flatMap(({ box }) => [box[axis][0] - 1n, box[axis][1]]));
    for (const last of [...borders].sort(order)) {
      boxes = boxes.flatMap((box) =>
        box[axis][0] <= last && last < box[axis][1] ? cut(box, axis, last) : [box],
      );
      if (boxes.length > MOST_GRID_BOXES) return undefined;
    }
  }
  return boxes;
}

export function partition(
  judge: Judge,
  leaf: Leaf,
  mostBoxes: number,
  record?: Recorder<BoxMove>,
): readonly Cell[] {
  const found = rootSpaces(judge, leaf, mostBoxes, record);
  const { spaces } = found;
  const grid = gridOf(found, leaf.axes);
  const clear = grid?.map((box): Patch => ({ box, truth: 'clear' })) ?? found.clear;
  record?.({
    kind: 'grid',
    rootSpaces: spaces.length,
    isCut: !!grid,
    from: found.clear,
    to: clear,
  });
  const cells = [...clear, ...spaces].map((patch): Cell => {
    const { box } = patch;
    const point = patch.truth === 'clear' ? smallestPoint(box) : undefined;
    const values = judge.rangeOn(point ? boxAround(point) : box, leaf.difference);
    const cell = { box, truth: signTest(leaf.relation, values) };
    record?.({ kind: 'evaluate', point, values, from: [patch], to: [cell] });
    return cell;
  });
  return merge(cells, record);
}
