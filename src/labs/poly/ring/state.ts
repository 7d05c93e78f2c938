/** What the pictures show at a move. */
import {
  byDegree,
  collected,
  type Exponents,
  type Ring,
  type Term,
} from '../../../engine/poly/ring/terms';
import {
  degreeLimits,
  expanded,
  liveBits,
  type Vanishing,
} from '../../../engine/poly/ring/vanishing';
import type { BitRow } from './BitRows';
import type { Reduction, RingData } from './data';
import { monomialText } from './words';

export interface ReduceState {
  readonly reduction: Reduction;
  readonly terms: readonly Term[];
  /** So far. */
  readonly removed: readonly Vanishing[];
  /** All that the output has at any move, so that rows keep their places. */
  readonly monomials: readonly Exponents[];
  readonly current?: Exponents;
}

export function monomialsOf(terms: readonly Term[]): Exponents[] {
  const distinct = new Map(terms.map(({ exponents }) => [exponents.join(), exponents]));
  return [...distinct.values()].sort(byDegree);
}

export function stateAt({ ring, reductions, moves }: RingData, move: number): ReduceState {
  const last = move > 0 ? moves[move - 1] : undefined;
  const output = (last ?? moves.at(0))?.output ?? 0;
  const reduction = reductions[output];
  const removed = moves
    .slice(0, move)
    .flatMap((each) => (each.output === output && each.removed) || []);
  const taken = removed.flatMap((each) => expanded({ ...each, coefficient: -each.coefficient }));
  const terms = collected([...reduction.before, ...taken], ring.bits);
  const visited = moves.flatMap((each) => (each.output === output ? each.term : []));
  const monomials = monomialsOf([...reduction.before, ...visited, ...terms]);
  return { reduction, terms, removed, monomials, current: last?.term.exponents };
}

export function rowsOf(
  monomials: readonly Exponents[],
  terms: readonly Term[],
  ring: Ring,
): BitRow[] {
  const limits = degreeLimits(ring);
  const coefficients = new Map(terms.map((term) => [term.exponents.join(), term.coefficient]));
  return monomials.map((exponents) => ({
    label: monomialText(exponents, ring),
    coefficient: coefficients.get(exponents.join()) ?? 0n,
    live: liveBits(exponents, ring.bits, limits),
  }));
}
