/**
 * Lower bounds on switching activity (Kruse, Schmidt, Jochens and Nebel, 1999). A binding to m
 * tracks covers the items with m cycles, each with one backward arc. The cheapest cover of any
 * shape is an assignment problem. Lagrangian relaxation puts a price y on backward arcs:
 *
 *     L(y) = min Σ (w_ij + y·[i ≥ j]) x_ij − m·y
 *
 * Each L(y) is a lower bound, and L(0) is the assignment bound. L is concave, and its slope is the
 * number of backward arcs less m.
 */
import { munkres } from 'munkres';
import type { Budget } from '../core/budget';
import type { Recorder } from '../core/moves';
import type { Weights } from './matrix';

/** The cheapest cycle cover at one price. */
export interface Cover {
  readonly y: number;
  /** The successor of each item. */
  readonly next: readonly number[];
  /** Of its arcs, without their prices. Infinity if there is no cover. */
  readonly weight: number;
  readonly backward: number;
  /** L(y). */
  readonly value: number;
}

/** How a price was chosen: as the first, by a step along the slope, or where two tangents meet. */
export type Rule = 'first' | 'subgradient' | 'leap' | 'tangents';
export type LagrangeMove = Cover & { readonly rule: Rule; readonly step: number };

export interface Ascent {
  readonly y: number;
  /** The width of the first step. */
  readonly step: number;
  /** How many steps follow the paper's rule. */
  readonly subgradientSteps: number;
  /** The ascent may stop when it has this value. */
  readonly enough?: number;
  readonly budget: Budget;
}

export const PUBLISHED = { firstStep: 0.8, decay: 0.95, solves: 10 };
const MOST_SOLVES = 40;
/** Prices are multiples of its inverse, so that floating-point sums are exact. */
const GRAIN = 1024;

/** The work of one assignment, which takes the Hungarian method far less than its worst case. */
export function workOfCover(size: number): number {
  return 100 + size * size * (2 + Math.sqrt(size));
}

export function cheapestCover(weights: Weights, units: number, y: number): Cover {
  const costs = weights.map((row, i) => {
    const priced = row.slice();
    for (let j = 0; j <= i; j++) priced[j] += y;
    return priced;
  });
  const next = munkres(costs).map(([, to]) => to);
  let [weight, backward] = [0, 0];
  next.forEach((to, from) => {
    weight += weights[from][to];
    if (from >= to) backward++;
  });
  return { y, next, weight, backward, value: weight + y * (backward - units) };
}

/**
 * The cover at which L is highest. The paper stops after its subgradient steps. Here the steps
 * then double until the slope has had both signs, and the tangents on the two sides lead to the top.
 */
export function ascend(
  weights: Weights,
  units: number,
  { y: first, step: firstStep, subgradientSteps, enough = Infinity, budget }: Ascent,
  record?: Recorder<LagrangeMove>,
): Cover {
  let [y, step] = [first, firstStep];
  let rule: Rule = 'first';
  let [best, rising, falling]: (Cover | undefined)[] = [];
  for (let solves = 1; ; solves++) {
    const cover = cheapestCover(weights, units, y);
    record?.({ ...cover, rule, step });
    if (!best || cover.value >= best.value) best = cover;
    const slope = cover.backward - units;
    const mayGoOn = budget.spend(workOfCover(weights.length)) && solves < MOST_SOLVES;
    if (slope === 0 || Math.ceil(best.value) >= enough || !mayGoOn) return best;
    if (slope > 0 && !(rising && rising.y > y)) rising = cover;
    if (slope < 0 && !(falling && falling.y < y)) falling = cover;

    let meeting: number | undefined;
    if (rising && falling) {
      meeting = (falling.weight - rising.weight) / (rising.backward - falling.backward);
      const ceiling = rising.weight + meeting * (rising.backward - units);
      if (Math.ceil(ceiling - 1 / GRAIN) <= Math.ceil(best.value)) return best;
    }
    rule = solves <= subgradientSteps ? 'subgradient' : meeting === undefined ? 'leap' : 'tangents';
    if (solves > 1) step *= rule === 'subgradient' ? PUBLISHED.decay : 2;
    const wanted = rule === 'tangents' ? (meeting ?? y) : y + step * slope;
    y = Math.round(wanted * GRAIN) / GRAIN;
    if (rule === 'tangents' && (y === rising?.y || y === falling?.y)) return best;
  }
}
