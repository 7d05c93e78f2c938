/**
 * Counts the true and false points of unknown boxes exactly, by refining them to the end without
 * keeping the pieces. Random walks first estimate the work (Knuth, 1975), so that a hopeless count
 * is not begun.
 */
import { Random } from '../core/random';
import {
  type Box,
  boxAround,
  type Cell,
  type Counts,
  cut,
  lengthOf,
  pointsOf,
  sizeOf,
  smallestPoint,
} from './box';
import type { Leaf } from './dag';
import type { Judge } from './judge';
import { countBesideLine } from './lattice';
import { freeAxes, split } from './refine';
import type { Side, Witnesses } from './witnesses';

const WALKS = 24;
const MOST_TRIALS = 40n;
const WORK_OF_A_FORMULA = 60;
const WORK_OF_A_CUT = 12;

/** The true points of a box, if one straight line decides them. */
function byFormula(judge: Judge, box: Box, open: readonly Leaf[]): bigint | undefined {
  const holding = open.length === 1 ? countBesideLine(judge.dag, open[0], box) : undefined;
  if (holding === undefined) return undefined;
  judge.spend(WORK_OF_A_FORMULA);
  const [ifHolds, ifFails] = [
    judge.truthAssuming(box, open[0], 'true'),
    judge.truthAssuming(box, open[0], 'false'),
  ];
  if (ifHolds === 'unknown' || ifFails === 'unknown') return undefined;
  return (ifHolds === 'true' ? holding : 0n) + (ifFails === 'true' ? sizeOf(box) - holding : 0n);
}

/** The true points of a box, if it is so small along the axes that matter that each can be tried. */
function byTrial(judge: Judge, box: Box, open: readonly Leaf[]): bigint | undefined {
  const axes = freeAxes(open, box);
  const sides = axes.map((axis) => box[axis]);
  if (sizeOf(sides) > MOST_TRIALS) return undefined;
  const row = [...boxAround(smallestPoint(box))];
  let holding = 0n;
  for (const point of pointsOf(sides)) {
    point.forEach((value, at) => (row[axes[at]] = [value, value]));
    if (judge.truthOn(row) === 'true') holding++;
  }
  return (holding * sizeOf(box)) / sizeOf(sides);
}

function truePoints(judge: Judge, box: Box, open: readonly Leaf[]): bigint | undefined {
  return byFormula(judge, box, open) ?? byTrial(judge, box, open);
}

/** Either the true points of a box, or its parts. */
function examine(judge: Judge, box: Box): bigint | readonly Cell[] {
  const open = judge.openLeavesOn(box);
  judge.spend(WORK_OF_A_CUT);
  return truePoints(judge, box, open) ?? split(judge, box, open).parts;
}

/** Halves a box whose points were counted, some of them of this truth, down to such a point. */
function pointIn(judge: Judge, whole: Box, side: Side): Box {
  const open = judge.openLeavesOn(whole);
  let box = whole;
  for (const axis of box.keys()) {
    while (lengthOf(box[axis]) > 1n) {
      const halves = cut(box, axis, (box[axis][0] + box[axis][1]) >> 1n);
      const [near, far] = smallestPoint(box)[axis] > halves[0][axis][1] ? halves.reverse() : halves;
      box = truePoints(judge, near, open) === (side === 'true' ? 0n : sizeOf(near)) ? far : near;
    }
  }
  return box;
}

/** Whether counting these boxes is likely to take no more than this work. */
export function seemsCountable(judge: Judge, boxes: readonly Box[], mostWork: number): boolean {
  const random = new Random(1);
  let total = 0;
  for (let walk = 0; walk < WALKS; walk++) {
    // Each step stands for all those that the walk could have taken instead.
    for (let [choices, weight] = [boxes, 1]; choices.length > 0;) {
      weight *= choices.length;
      const before = judge.work;
      const parts = examine(judge, random.pick(choices));
      total += weight * (judge.work - before);
      if (total > mostWork * WALKS || judge.budget.spent) return false;
      const open =
        typeof parts === 'bigint' ? [] : parts.filter(({ truth }) => truth === 'unknown');
      choices = open.map(({ box }) => box);
    }
  }
  return true;
}

/** What the budget does not reach stays unknown. */
export function countPoints(judge: Judge, boxes: readonly Box[], witnesses: Witnesses): Counts {
  const counts = { true: 0n, false: 0n, unknown: 0n };
  const open = [...boxes];
  let missing = witnesses.missing;
  const add = (side: Side, points: bigint, whereIs: () => Box): void => {
    counts[side] += points;
    if (points === 0n || !missing.includes(side)) return;
    witnesses.see({ box: whereIs(), truth: side });
    missing = witnesses.missing;
  };
  for (let next = open.pop(); next; next = open.pop()) {
    const box = next;
    const found = judge.budget.spent ? undefined : examine(judge, box);
    if (found === undefined) counts.unknown += sizeOf(box);
    else if (typeof found === 'bigint') {
      add('true', found, () => pointIn(judge, box, 'true'));
      add('false', sizeOf(box) - found, () => pointIn(judge, box, 'false'));
    } else {
      for (const part of found) {
        if (part.truth === 'unknown') open.push(part.box);
        else add(part.truth, sizeOf(part.box), () => part.box);
      }
    }
  }
  return counts;
}
