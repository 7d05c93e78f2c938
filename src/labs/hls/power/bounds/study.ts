/** The switching activity matrix of each pool, the binding's place in it, and the three bounds. */
import type { Tracks } from '../../../../engine/bind/pool';
import { indices, sum } from '../../../../engine/core/arrays';
import { poolTraffic } from '../../../../engine/power/activity';
import {
  boundOf,
  type IlpBound,
  ilpBound,
  ilpBoundFrom,
  lagrangianBound,
} from '../../../../engine/power/bounds';
import type { LagrangeMove } from '../../../../engine/power/lagrange';
import {
  placementOf,
  type PowerProblem,
  predicted,
  priced,
} from '../../../../engine/power/problem';
import type { Declined } from '../../data';
import { told } from '../../studies/unrolled';
import { maySwap } from '../activity';
import { mainPool, type ShownPool, shownPool } from '../pools';
import { keepsGraph } from '../settings';
import type { Built, PowerInput, PowerStudy } from '../study';
import { predictionCheck } from './check';
import { type Heat, heatOf } from './heat';
import { opening, tellBounds } from './story';

/** Toggles are those of the whole stimulus. */
export interface BoundedPool extends ShownPool {
  readonly heat: Heat;
  /** The binding: the track of each rank, and the rank that follows it there. */
  readonly tracks: Tracks;
  readonly next: readonly number[];
  readonly predicted: number;
  readonly toggles: number;
  /** The first, at y = 0, gives the assignment bound. */
  readonly covers: readonly LagrangeMove[];
  readonly lagrangian: number;
  readonly ilp?: IlpBound;
}

/** `at` is an index into the study's pools. */
export type BoundsStep = { readonly at: number } & (
  | { kind: 'intra' | 'inter' | 'binding' | 'ilp' | 'summary' }
  | { kind: 'cover'; index: number }
);

export interface BoundsFacts {
  readonly runs: number;
  readonly pools: readonly BoundedPool[];
}

export interface BoundsStudy extends BoundsFacts, PowerStudy {
  readonly steps: readonly BoundsStep[];
}

async function bounded(
  { trace, solveIlp, deadline, settings }: PowerInput,
  { synthesis: { binding } }: Built,
  pool: number,
  problem: PowerProblem,
): Promise<BoundedPool> {
  const { matrix, traffic } = problem;
  const placement = placementOf(binding, pool, traffic);
  const next: number[] = indices(problem.size);
  for (const chain of placement.chains)
    chain.forEach((rank, at) => (next[rank] = chain[(at + 1) % chain.length]));
  const covers: LagrangeMove[] = [];
  const best = lagrangianBound(problem, (move) => covers.push(move));
  return {
    ...shownPool(binding, pool, problem, keepsGraph(settings)),
    heat: heatOf(matrix.least, trace.stimulus.length),
    tracks: traffic.order.map((item) => binding.sharings[pool].tracks[item]),
    next,
    predicted: sum(placement.chains.map((chain) => predicted(matrix, chain, placement.swapped))),
    toggles: priced(problem, placement).toggles,
    covers,
    lagrangian: boundOf(best),
    ilp: (await ilpBound(problem, solveIlp, deadline)) ?? ilpBoundFrom(best, problem.units),
  };
}

export async function study(input: PowerInput): Promise<BoundsStudy | Declined> {
  const { shown, ordinary, trace, title, settings } = input;
  const built = keepsGraph(settings) ? shown : ordinary;
  const all = poolTraffic(built.synthesis.binding, trace, maySwap(input, built));
  const pools: BoundedPool[] = [];
  for (const { pool, problem } of all)
    if (problem) pools.push(await bounded(input, built, pool, problem));
  if (pools.length === 0) {
    const tooLarge = 'The matrices would be too large. Try fewer runs, or a part of the design.';
    return { declined: all.length > 0 ? tooLarge : 'This design has no unit and no register.' };
  }
  const steps: BoundsStep[] = [
    ...pools.flatMap(({ covers }, at): BoundsStep[] => [
      ...(['intra', 'inter', 'binding'] as const).map((kind) => ({ kind, at })),
      ...covers.map((_, index) => ({ kind: 'cover' as const, index, at })),
      { kind: 'ilp', at },
    ]),
    { kind: 'summary', at: mainPool(pools) },
  ];
  const facts = { runs: trace.stimulus.length, pools };
  const first = opening(title, facts, all.length - pools.length, built !== shown);
  return {
    ...facts,
    steps,
    ...told(first, steps, (step) => tellBounds(facts, step)),
    checks: [predictionCheck(built.synthesis, trace.stimulus, pools)],
  };
}
