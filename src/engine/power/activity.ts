/** The switching activity of a whole binding, and its bound. */
import type { Binding } from '../bind/binding';
import { dataPool } from '../bind/demand';
import { indices, sum } from '../core/arrays';
import type { Trace } from '../stimulus/trace';
import { boundOf, lagrangianBound } from './bounds';
import { fitsMatrix, placementOf, type PowerProblem, problemOf } from './problem';
import { type Traffic, trafficOf } from './traffic';

export interface PoolTraffic {
  readonly pool: number;
  readonly traffic: Traffic;
  /** Absent if the matrix would be too large. */
  readonly problem?: PowerProblem;
}

/** In toggles over the whole stimulus, for this schedule and this number of tracks. */
export interface PoolActivity {
  readonly pool: number;
  readonly toggles: number;
  /** Absent if the matrix would be too large. */
  readonly lagrangian?: number;
  /** The best bound known: a search may have proved more. */
  readonly bound: number;
}

/**
 * The unit classes in use, and the data registers. Registers that are packed by the bit overlap,
 * so their toggles are no sum over tracks.
 */
export function poolTraffic(
  binding: Binding,
  trace: Trace,
  maySwap: boolean,
  isWanted: (pool: number) => boolean = () => true,
): PoolTraffic[] {
  return indices(dataPool(binding) + (binding.packing ? 0 : 1))
    .filter((pool) => binding.pools[pool].items.length > 0 && isWanted(pool))
    .map((pool) => {
      const traffic = trafficOf(binding, pool, trace);
      const problem = fitsMatrix(traffic) ? problemOf(binding, pool, traffic, maySwap) : undefined;
      return { pool, traffic, problem };
    });
}

export function activityOf(
  binding: Binding,
  { pool, traffic, problem }: PoolTraffic,
): PoolActivity {
  const { chains, swapped } = placementOf(binding, pool, traffic);
  const toggles = sum(chains.map((chain) => traffic.togglesOf(chain, swapped)));
  const lagrangian = problem && boundOf(lagrangianBound(problem));
  return { pool, toggles, lagrangian, bound: lagrangian ?? 0 };
}
