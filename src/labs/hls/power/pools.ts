/** What the views of activity say about a pool. Its items are listed by rank. */
import type { Binding } from '../../../engine/bind/binding';
import type { Pool } from '../../../engine/bind/pool';
import type { Moments } from '../../../engine/bind/timeline';
import { leastBy } from '../../../engine/core/arrays';
import { clipped, counted } from '../../../engine/core/words';
import type { PowerProblem } from '../../../engine/power/problem';
import type { Mention } from '../../lab';
import { classLabel } from '../library';
import { noun } from '../story/mentions';
import { colorOf, itemSubject } from '../subjects';

export interface ShownItem extends Mention {
  readonly busy: readonly Moments[];
}

export interface ShownPool extends Pick<Pool, 'name' | 'holds'> {
  readonly label: string;
  readonly units: number;
  /** That of its first track. */
  readonly color: number;
  readonly items: readonly ShownItem[];
  readonly isExact: boolean;
  readonly swaps: boolean;
}

export function poolLabel({ name, holds }: Pick<Pool, 'name' | 'holds'>): string {
  return holds === 'values' ? 'Registers' : classLabel(name);
}

/** `isLinked` if the other stages show this graph too, so that its items can be pointed at. */
export function shownPool(
  binding: Binding,
  pool: number,
  { traffic, units, matrix, commutes }: PowerProblem,
  isLinked: boolean,
): ShownPool {
  const { name, holds, items } = binding.pools[pool];
  return {
    name,
    holds,
    units,
    label: poolLabel({ name, holds }),
    color: colorOf(binding, pool, 0),
    isExact: matrix.isExact,
    swaps: commutes.includes(true),
    items: traffic.order.map((item) => ({
      text: clipped(items[item].name, 40),
      subject: (isLinked ? '' : 'whole ') + itemSubject(binding, pool, item),
      busy: items[item].busy,
    })),
  };
}

/** The pool that a view ends on: the largest class of units. */
export function mainPool(pools: readonly ShownPool[]): number {
  const sizeOf = ({ holds, items }: ShownPool): number => (holds === 'values' ? 0 : items.length);
  return leastBy(pools.keys(), (at) => -sizeOf(pools[at])) ?? 0;
}

/** "2 multipliers". */
export function tracksOf({ name, units }: Pick<ShownPool, 'name' | 'units'>): string {
  return counted(units, noun(name));
}

/** "6 operations". */
export function itemsOf({ items, holds }: ShownPool): string {
  return counted(items.length, holds === 'values' ? 'value' : 'operation');
}

/** Toggles over a whole stimulus, as those of one run. */
export function perRun(toggles: number, runs: number): string {
  const digits = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return (toggles / runs).toLocaleString('en-US', digits);
}

/** By how much a bound falls short, as a share of the toggles. */
export function gapOf(toggles: number, bound: number): number {
  return toggles > 0 ? 1 - bound / toggles : 0;
}

/** Rounded up, so that no gap reads as none. */
export function gapText(toggles: number, bound: number): string {
  return `${(Math.ceil(1000 * gapOf(toggles, bound)) / 10).toFixed(1)}%`;
}
