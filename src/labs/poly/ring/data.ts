import type { ReduceMove } from '../../../engine/poly/ring/reduce';
import type { Ring, Term } from '../../../engine/poly/ring/terms';

export interface Reduction {
  readonly name: string;
  readonly before: readonly Term[];
  readonly after: readonly Term[];
}

export interface OutputMove extends ReduceMove {
  readonly output: number;
}

export interface Comparison {
  readonly pair: readonly Reduction[];
  /** The canonical form of the first less the second. */
  readonly difference: readonly Term[];
  /** An input that tells them apart, and what the formulas give for it as they are written. */
  readonly witness?: { readonly point: readonly bigint[]; readonly values: readonly bigint[] };
}

export interface RingData {
  readonly ring: Ring;
  readonly reductions: readonly Reduction[];
  /** The first ones. They are kept also when nobody steps through them, for the report. */
  readonly moves: readonly OutputMove[];
  readonly removals: number;
  readonly comparison?: Comparison;
}
