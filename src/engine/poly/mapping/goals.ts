/** What a mapping is to be small in, and what settles a tie. */
import { greatest } from '../../core/arrays';
import type { Component, Library } from '../library';
import type { Costs, Mapping } from './network';

export type Goal = 'components' | 'delay' | 'area' | 'power';

export const RANKING: Readonly<Record<Goal, readonly Goal[]>> = {
  components: ['components', 'area', 'delay'],
  delay: ['delay', 'area', 'components'],
  area: ['area', 'delay', 'components'],
  power: ['power', 'delay', 'area'],
};

/** Negative if `a` is the better one. */
export function compareCosts(a: Costs, b: Costs, goal: Goal): number {
  const deciding = RANKING[goal].find((figure) => a[figure] !== b[figure]);
  return deciding ? a[deciding] - b[deciding] : 0;
}

/** The first of the best. */
export function bestOf<T extends Mapping>(mappings: readonly T[], goal: Goal): T | undefined {
  return mappings.toSorted((a, b) => compareCosts(a.costs, b.costs, goal)).at(0);
}

/** What one component adds to the goal's figure; for delay, to the paths through it. */
export function figureOf(component: Component, goal: Goal): number {
  return goal === 'components' ? 1 : component[goal];
}

/** The price by which a cover chooses. Least delay is met by timing, and then area counts. */
export function priceFor(goal: Goal, library: Library): (component: Component) => number {
  const largest = greatest(library.map(({ area }) => area)) || 1;
  if (goal === 'components') return ({ area }) => 1 + (1e-3 * area) / largest;
  return (component) => component[goal === 'power' ? goal : 'area'] / largest + 1e-9;
}
