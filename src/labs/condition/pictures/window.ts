/**
 * The part of the domain that a picture shows. It is kept in integers, so that a zoom from a range
 * of any width down to single points loses nothing.
 */
import type { Range } from '../../../engine/behavior/ranges';
import { type Box, lengthOf, type Point, within } from '../../../engine/condition/box';

const FEWEST_POINTS = 6n;
const POINTS_IN_CLOSE_UP = 17n;
/** A followed box fills at least this share of the picture, one way or the other. */
const FOLLOWED_SHARE = 24n;
/** On a range of this length, even one point can be seen. */
const MOST_UNZOOMED = 128n;
const PRECISION = 2 ** 24;

/** A plane or a line through the domain, and a window on it. */
export interface Section {
  /** The one or two variables that vary. */
  readonly axes: readonly number[];
  /** For each of those, the range in sight. */
  readonly window: readonly Range[];
  /** Gives the other variables their values. */
  readonly through: Point;
}

function scaled(length: bigint, factor: number): bigint {
  return (length * BigInt(Math.round(factor * PRECISION))) / BigInt(PRECISION);
}

export function ratio(part: bigint, whole: bigint): number {
  return Number((part * BigInt(PRECISION)) / whole) / PRECISION;
}

/** From 0 to 1, where the cell of a value begins. Each value has a cell of equal width. */
export function shareAt(window: Range, value: bigint): number {
  return ratio(value - window[0], lengthOf(window));
}

export function valueAt(window: Range, share: number): bigint {
  return within(window[0] + scaled(lengthOf(window), share), window);
}

function placed(start: bigint, wanted: bigint, domain: Range): Range {
  const length = within(wanted, [1n, lengthOf(domain)]);
  const least = within(start, [domain[0], domain[1] - length + 1n]);
  return [least, least + length - 1n];
}

/** `anchor` keeps its place. A factor below 1 zooms in. */
export function zoomed(window: Range, factor: number, anchor: bigint, domain: Range): Range {
  const before = lengthOf(window);
  const wanted = scaled(before, factor) + BigInt(factor > 1);
  const length = wanted < FEWEST_POINTS ? FEWEST_POINTS : wanted;
  const ahead = ((2n * (anchor - window[0]) + 1n) * length) / (2n * before);
  return placed(anchor - ahead, length, domain);
}

export function panned(window: Range, share: number, domain: Range): Range {
  return placed(window[0] + scaled(lengthOf(window), share), lengthOf(window), domain);
}

export function closeUp(value: bigint, domain: Range): Range {
  return placed(value - POINTS_IN_CLOSE_UP / 2n, POINTS_IN_CLOSE_UP, domain);
}

/** The whole domain, or a part that is large enough to see `box` in. It moves in jumps. */
export function following(box: Box, domain: Box): Range[] {
  let lengths = domain.map(lengthOf);
  const isTiny = (): boolean =>
    lengths.every(
      (length, at) => length > MOST_UNZOOMED && length > FOLLOWED_SHARE * lengthOf(box[at]),
    );
  while (lengths.length > 0 && isTiny()) lengths = lengths.map((length) => length / 4n);
  return lengths.map((length, at) => {
    const [jump, middle] = [length / 4n + 1n, (box[at][0] + box[at][1]) / 2n];
    return placed((middle / jump) * jump - length / 2n, length, domain[at]);
  });
}

/** From 0 to 1 along each axis, where a box lies in a section, if it is in sight. */
export function placeIn(
  { axes, window, through }: Section,
  box: Box,
): [number, number][] | undefined {
  const isMet = box.every((range, axis) => {
    const at = axes.indexOf(axis);
    if (at < 0) return within(through[axis], range) === through[axis];
    return range[0] <= window[at][1] && window[at][0] <= range[1];
  });
  if (!isMet) return undefined;
  return axes.map((axis, at) => [
    shareAt(window[at], within(box[axis][0], window[at])),
    shareAt(window[at], within(box[axis][1], window[at]) + 1n),
  ]);
}

export function pointIn({ axes, through }: Section, values: readonly bigint[]): Point {
  return through.map((value, axis) => values[axes.indexOf(axis)] ?? value);
}
