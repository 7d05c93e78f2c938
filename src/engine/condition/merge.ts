/**
 * Joins boxes of equal truth that share a whole face, until none do. Sorting brings the neighbors
 * along one axis together, so a round takes O(k log k) for each axis, where the paper's takes O(k²).
 */
import type { Recorder } from '../core/moves';
import { type Cell, order, TRUTHS } from './box';
import type { BoxMove } from './moves';

/** 0 for two cells that differ at most along the axis. */
function compareRows(a: Cell, b: Cell, axis: number): number {
  if (a.truth !== b.truth) return TRUTHS.indexOf(a.truth) - TRUTHS.indexOf(b.truth);
  for (let other = 0; other < a.box.length; other++) {
    const [p, q] = [a.box[other], b.box[other]];
    const sign = other === axis || p === q ? 0 : order(p[0], q[0]) || order(p[1], q[1]);
    if (sign !== 0) return sign;
  }
  return 0;
}

function mergeAlong(cells: readonly Cell[], axis: number, record?: Recorder<BoxMove>): Cell[] {
  const sorted = cells.toSorted(
    (a, b) => compareRows(a, b, axis) || order(a.box[axis][0], b.box[axis][0]),
  );
  const touch = (a: Cell, b: Cell): boolean =>
    a.box[axis][1] + 1n === b.box[axis][0] && compareRows(a, b, axis) === 0;
  const merged: Cell[] = [];
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (last + 1 < sorted.length && touch(sorted[last], sorted[last + 1])) last++;
    const { box, truth } = sorted[first];
    if (last === first) merged.push(sorted[first]);
    else {
      const cell = { box: box.with(axis, [box[axis][0], sorted[last].box[axis][1]]), truth };
      merged.push(cell);
      record?.({ kind: 'merge', axis, from: sorted.slice(first, last + 1), to: [cell] });
    }
  }
  return merged;
}

export function merge(given: readonly Cell[], record?: Recorder<BoxMove>): readonly Cell[] {
  const axes = given[0].box.length;
  let cells = given;
  // After a merge along one axis, only the others can offer more.
  for (let axis = 0, untried = axes; untried > 0; axis = (axis + 1) % axes, untried--) {
    const merged = mergeAlong(cells, axis, record);
    if (merged.length < cells.length) untried = axes;
    cells = merged;
  }
  return cells;
}
