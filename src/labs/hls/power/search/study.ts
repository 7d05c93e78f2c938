/** How the low-power binder finds its binding, and what more units would save. */
import type { Tracks } from '../../../../engine/bind/pool';
import { Deadline } from '../../../../engine/core/budget';
import { activityCurve, type CurvePoint } from '../../../../engine/power/curve';
import { numbered, type Priced } from '../../../../engine/power/problem';
import type { Finder, SearchMove } from '../../../../engine/power/search';
import type { Declined } from '../../data';
import { told } from '../../studies/unrolled';
import { mainPool, type ShownPool, shownPool } from '../pools';
import { keepsGraph } from '../settings';
import type { PowerInput, PowerStudy } from '../study';
import type { LoggedSearch } from './binder';
import { opening, tellSearch } from './story';

/** A binding of one pool, by rank. */
export interface Reached extends Omit<Priced, 'chains'> {
  readonly tracks: Tracks;
}

export interface SearchedPool extends ShownPool {
  readonly start: Reached;
  readonly found: Reached;
  readonly lagrangian: number;
  readonly bound: number;
  readonly nodes: number;
  readonly isCut: boolean;
  readonly curve: readonly CurvePoint[];
}

export type Branch = Extract<SearchMove, { kind: 'branch' }>;

type PoolMove =
  | Branch
  | { kind: 'better'; by: Finder; reached: Reached }
  | { kind: 'start' | 'end' | 'curve' | 'summary' };

/** `at` is an index into the study's pools. */
export type SearchStep = PoolMove & { readonly at: number };

export interface SearchFacts {
  readonly runs: number;
  readonly latency: number;
  readonly pools: readonly SearchedPool[];
}

export interface SearchStudy extends SearchFacts, PowerStudy {
  readonly steps: readonly SearchStep[];
}

function reachedBy({ problem }: LoggedSearch, priced: Priced): Reached {
  return { toggles: priced.toggles, swapped: priced.swapped, tracks: numbered(problem, priced) };
}

function movesOf(search: LoggedSearch): PoolMove[] {
  const own = search.moves.map((move): PoolMove =>
    move.kind === 'better'
      ? { kind: 'better', by: move.by, reached: reachedBy(search, move.found) }
      : move,
  );
  return [{ kind: 'start' }, ...own, { kind: 'end' }, { kind: 'curve' }];
}

export async function study(input: PowerInput): Promise<SearchStudy | Declined> {
  const { settings, trace, deadline } = input;
  const { synthesis, searches = [], notes } = await input.boundBy('low-power');
  if (searches.length === 0)
    return { declined: notes?.at(0) ?? 'This design has nothing to bind.' };
  // The curve is an aside, and takes its usual work whatever the time limit.
  const effort = { seed: settings.seed, deadline: new Deadline() };
  const pools = searches.map((search): SearchedPool => {
    const { pool, problem, start, found, isCut } = search;
    const { lagrangian, bound, nodes } = found;
    return {
      ...shownPool(synthesis.binding, pool, problem, keepsGraph(settings)),
      start: reachedBy(search, start),
      found: reachedBy(search, found),
      curve: activityCurve(problem, found, effort),
      lagrangian,
      bound,
      nodes,
      isCut,
    };
  });
  deadline.hit ||= effort.deadline.hit;
  const steps: SearchStep[] = [
    ...searches.flatMap((search, at) => movesOf(search).map((move) => ({ ...move, at }))),
    { kind: 'summary', at: mainPool(pools) },
  ];
  const facts = { runs: trace.stimulus.length, latency: synthesis.schedule.latency, pools };
  const isChosen = settings.binder === 'low-power';
  return {
    ...facts,
    steps,
    ...told(opening(), steps, (step) => tellSearch(facts, step, isChosen)),
  };
}
