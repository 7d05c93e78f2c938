/** Boxes of integer points, and the three truth values that a box can have. */
import { bitLength, type Range } from '../behavior/ranges';
import type { Random } from '../core/random';

export type Point = readonly bigint[];

/** An interval for each variable, with both ends in it. Never empty. */
export type Box = readonly Range[];

/** `unknown`: the condition may hold at some points of the box and fail at others. */
export type Truth = 'true' | 'false' | 'unknown';

export const TRUTHS: readonly Truth[] = ['true', 'false', 'unknown'];

export interface Cell {
  readonly box: Box;
  readonly truth: Truth;
}

export type Counts = Record<Truth, bigint>;

export function truthOf(holds: boolean): 'true' | 'false' {
  return holds ? 'true' : 'false';
}

export function negated(truth: Truth): Truth {
  return truth === 'unknown' ? truth : truthOf(truth === 'false');
}

/** Kleene's logic: one false operand decides AND, and one true operand decides OR. */
export function joined(kind: 'and' | 'or', a: Truth, b: Truth): Truth {
  const ruling = truthOf(kind === 'or');
  if (a === ruling || b === ruling) return ruling;
  return a === b ? a : 'unknown';
}

export function order(a: bigint, b: bigint): number {
  return a < b ? -1 : Number(a > b);
}

export function lengthOf([least, most]: Range): bigint {
  return most - least + 1n;
}

export function sizeOf(box: Box): bigint {
  return box.reduce((size, range) => size * lengthOf(range), 1n);
}

export function countsOf(cells: readonly Cell[]): Counts {
  const counts = { true: 0n, false: 0n, unknown: 0n };
  for (const { box, truth } of cells) counts[truth] += sizeOf(box);
  return counts;
}

export function overlaps(a: Box, b: Box): boolean {
  for (let axis = 0; axis < a.length; axis++)
    if (a[axis][0] > b[axis][1] || b[axis][0] > a[axis][1]) return false;
  return true;
}

/** Of two boxes that overlap. */
export function intersection(a: Box, b: Box): Box {
  return a.map(([least, most], axis) => [within(least, b[axis]), within(most, b[axis])]);
}

/** The value of a range that is nearest to `value`. */
export function within(value: bigint, [least, most]: Range): bigint {
  return value < least ? least : value > most ? most : value;
}

/** The parts of a box up to `last`, and beyond it. */
export function cut(box: Box, axis: number, last: bigint): [Box, Box] {
  const [least, most] = box[axis];
  return [box.with(axis, [least, last]), box.with(axis, [last + 1n, most])];
}

export function boxAround(point: Point): Box {
  return point.map((value) => [value, value]);
}

/** The point nearest to the origin, which is the easiest to read. */
export function smallestPoint(box: Box): Point {
  return box.map((range) => within(0n, range));
}

export function randomPoint(box: Box, random: Random): Point {
  return box.map((range) => {
    const length = lengthOf(range);
    return range[0] + (random.bits(bitLength(length) + 16) % length);
  });
}

export function* pointsOf(box: Box): Generator<Point> {
  const point = box.map(([least]) => least);
  for (;;) {
    yield [...point];
    const axis = box.findIndex(([, most], at) => point[at] < most);
    if (axis < 0) return;
    point[axis]++;
    for (let before = 0; before < axis; before++) point[before] = box[before][0];
  }
}
