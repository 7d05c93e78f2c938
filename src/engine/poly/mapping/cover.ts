/**
 * Covers a choice graph with matches. Every signal gets a curve of price against time of arrival
 * (Chaudhary and Pedram, 1992); then each needed signal, from the outputs back, takes its cheapest
 * match that is in time. On a tree that is exact, up to the thinning of the curves. What is shared
 * is only estimated, by charging each reader a part of a signal's price.
 */
import { greatest } from '../../core/arrays';
import type { Component } from '../library';
import type { Match, Signal } from './signals';

/** Later points are cheaper. */
type Curve = readonly { readonly time: number; readonly price: number }[];

export interface CoverRules {
  readonly priceOf: (component: Component) => number;
  /** The part of a signal's price that each of its readers pays. */
  readonly shareOf: (signal: Signal) => number;
  /** When the outputs are due. Less than can be met means as soon as possible. */
  readonly due: number;
}

const MOST_POINTS = 6;
const SLACK = 1 + 1e-12;

/** The signals that the roots can reach, each after those that its matches read. */
export function inOrder(
  roots: readonly Signal[],
  matchesOf: (signal: Signal) => readonly Match[],
): Signal[] {
  const order: Signal[] = [];
  const isPlaced = new Map<Signal, boolean>();
  const stack = roots.filter(({ leaf }) => !leaf).toReversed();
  while (stack.length > 0) {
    const signal = stack[stack.length - 1];
    if (isPlaced.has(signal)) {
      if (!isPlaced.get(signal)) order.push(signal);
      isPlaced.set(signal, true);
      stack.pop();
      continue;
    }
    isPlaced.set(signal, false);
    for (const { reads } of matchesOf(signal))
      for (const read of reads) if (!isPlaced.has(read)) stack.push(read);
  }
  return order;
}

function pointBy(curve: Curve | undefined, time: number): Curve[number] | undefined {
  return curve?.findLast((point) => point.time <= time);
}

/** The match with its operands as cheap as they can be by `time`. */
function offerOf(
  { component, reads }: Match,
  time: number,
  curves: ReadonlyMap<Signal, Curve>,
  { priceOf, shareOf }: CoverRules,
): Curve[number] | undefined {
  let price = priceOf(component);
  let start = 0;
  for (const read of reads) {
    const point = pointBy(curves.get(read), time);
    if (!point) return undefined;
    price += shareOf(read) * point.price;
    start = Math.max(start, point.time);
  }
  return { time: start + component.delay, price };
}

function isCheaper(a: Curve[number], b: Curve[number] | undefined): boolean {
  return !b || a.price * SLACK < b.price || (a.price <= b.price * SLACK && a.time < b.time);
}

function curveOf(signal: Signal, curves: ReadonlyMap<Signal, Curve>, rules: CoverRules): Curve {
  const points: Curve[number][] = [];
  for (const match of signal.matches ?? []) {
    // From the cheapest point, each next one needs its latest operand sooner.
    let point = offerOf(match, Infinity, curves, rules);
    while (point) {
      points.push(point);
      if (rules.due === Infinity || match.reads.length === 0) break;
      const sooner = point.time / SLACK - match.component.delay - Number.MIN_VALUE;
      point = offerOf(match, sooner, curves, rules);
    }
  }
  const curve: Curve[number][] = [];
  for (const point of points.toSorted((a, b) => a.time - b.time || a.price - b.price))
    if (isCheaper(point, curve.at(-1))) curve.push(point);
  if (rules.due === Infinity) return curve.slice(-1);
  return curve.length > MOST_POINTS
    ? curve.toSpliced(MOST_POINTS - 1, curve.length - MOST_POINTS)
    : curve;
}

/** A match for each needed signal, readers first; or nothing, if some root cannot be built. */
export function cover(
  roots: readonly Signal[],
  order: readonly Signal[],
  rules: CoverRules,
): Map<Signal, Match> | undefined {
  const curves = new Map<Signal, Curve>();
  for (const signal of order) curves.set(signal, curveOf(signal, curves, rules));
  const built = roots.filter(({ leaf }) => !leaf);
  const earliest = greatest(built.map((root) => curves.get(root)?.at(0)?.time ?? Infinity));
  if (earliest === Infinity) return undefined;

  const due = Math.max(rules.due, earliest);
  const noise = earliest * 1e-10;
  const dueOf = new Map(built.map((root) => [root, due]));
  const knowing = {
    ...rules,
    shareOf: (read: Signal) => (dueOf.has(read) ? 0 : rules.shareOf(read)),
  };
  const chosen = new Map<Signal, Match>();
  for (const signal of order.toReversed()) {
    const time = dueOf.get(signal);
    if (time === undefined) continue;
    let best: Curve[number] | undefined;
    for (const match of signal.matches ?? []) {
      const point = offerOf(match, time + noise - match.component.delay, curves, knowing);
      if (!point || point.time > time + noise || !isCheaper(point, best)) continue;
      best = point;
      chosen.set(signal, match);
    }
    const match = chosen.get(signal);
    if (!match) return undefined;
    for (const read of match.reads)
      dueOf.set(read, Math.min(dueOf.get(read) ?? Infinity, time - match.component.delay));
  }
  return chosen;
}
