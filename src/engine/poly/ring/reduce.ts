/**
 * The canonical form modulo 2^m (Wang, Zhao and Wang, 2010): from the highest term down, subtract
 * the vanishing polynomial that leaves the least coefficient. Exact: two polynomials get the same
 * form just when they are the same function.
 */
import { residue } from '../../algebra/residue';
import type { Budget } from '../../core/budget';
import { Heap } from '../../core/heap';
import type { Recorder } from '../../core/moves';
import { byDegree, type Exponents, type Ring, type Term } from './terms';
import { degreeLimits, expanded, liveBits, termCount, type Vanishing } from './vanishing';

export interface ReduceMove {
  /** As it was before the move. */
  readonly term: Term;
  /** What is left of its coefficient. */
  readonly left: bigint;
  readonly removed?: Vanishing;
  /** The input whose exponent has reached its limit, if that is the reason. */
  readonly over?: number;
}

export interface ReduceOptions {
  readonly budget: Budget;
  /**
   * Only removes terms that go altogether. The result is no canonical form, but often cheaper,
   * since making a coefficient smaller saves no multiplier and brings in lower terms.
   */
  readonly wholeTerms?: boolean;
}

function moveFor(term: Term, bits: number, limits: readonly number[]): ReduceMove {
  const { exponents, coefficient } = term;
  const over = exponents.findIndex((exponent, input) => exponent >= limits[input]);
  const left = residue(coefficient, liveBits(exponents, bits, limits));
  if (left === coefficient) return { term, left };
  const falling = exponents.map((k, input) => (over < 0 ? k : input === over ? limits[over] : 0));
  const plain = exponents.map((k, input) => k - falling[input]);
  const removed = { coefficient: coefficient - left, falling, plain };
  return { term, left, removed, over: over < 0 ? undefined : over };
}

/** `terms` are collected. Gives undefined if the budget runs out. */
export function reduce(
  terms: readonly Term[],
  ring: Ring,
  { budget, wholeTerms = false }: ReduceOptions,
  record?: Recorder<ReduceMove>,
): Term[] | undefined {
  const limits = degreeLimits(ring);
  const coefficients = new Map<string, bigint>();
  const waiting = new Heap<Exponents>(byDegree);
  const add = ({ exponents, coefficient }: Term): void => {
    const key = exponents.join();
    if (!coefficients.has(key)) waiting.push(exponents);
    coefficients.set(key, residue((coefficients.get(key) ?? 0n) + coefficient, ring.bits));
  };
  terms.forEach(add);

  const reduced: Term[] = [];
  while (waiting.size > 0) {
    const exponents = waiting.pop();
    const term = { exponents, coefficient: coefficients.get(exponents.join()) ?? 0n };
    if (term.coefficient === 0n) continue;
    const best = moveFor(term, ring.bits, limits);
    const move = wholeTerms && best.left !== 0n ? { term, left: term.coefficient } : best;
    const { left, removed } = move;
    if (!budget.spend((removed ? termCount(removed) : 1) * (8 + exponents.length)))
      return undefined;
    record?.(move);
    if (left !== 0n) reduced.push({ exponents, coefficient: left });
    // The first term of what is removed is the one at hand.
    for (const lower of removed ? expanded(removed).slice(1) : [])
      add({ ...lower, coefficient: -lower.coefficient });
  }
  return reduced;
}
