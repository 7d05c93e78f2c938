import type { Approximation } from '../../../engine/poly/approximate/approximate';
import type { Fit, SeriesOptions } from '../../../engine/poly/approximate/fit';
import type { Cost } from '../../../engine/poly/cost';
import type { Step } from '../../../engine/poly/rewrite/rewrite';
import type { RewriteName } from '../../../engine/poly/rewrite/rewrites';
import type { Drawing } from '../pictures/drawing';

/** A form, as much of it as can be shown. */
export interface Frame {
  readonly cost: Cost;
  readonly drawing: Drawing;
  readonly blocks: number;
  readonly lines: readonly string[];
}

export type Scene = { readonly rewrite: RewriteName; readonly frame: Frame } & (
  | (Step & { readonly before: string; readonly after: string })
  /** The end of one rewrite, which made so many moves, of which some are not kept. */
  | { readonly kind: 'done'; readonly moves: number; readonly skipped: number }
);

export interface Rewriting {
  readonly sequence: readonly RewriteName[];
  readonly before: Frame;
  readonly scenes: readonly Scene[];
  readonly cost: Cost;
  /** The result, as a source. */
  readonly text: string;
  readonly lines: readonly (readonly [name: string, formula: string])[];
  /** What each rewrite would reach by itself, unless it passes a limit. */
  readonly rivals: Partial<Record<RewriteName, Cost>>;
}

export interface CallStudy {
  readonly chosen: Approximation;
  /** By degree from 0, in each series. A series that does not exist here is empty. */
  readonly ladders: Readonly<Record<SeriesOptions['series'], readonly Fit[]>>;
}

export interface Approximating {
  readonly options: SeriesOptions;
  readonly calls: readonly CallStudy[];
  readonly frame: Frame;
  readonly text: string;
  /** The sampled error of each output, if every input has a range. */
  readonly outputErrors: readonly (readonly [name: string, error: number])[];
}

export interface RewriteData {
  readonly rewriting?: Rewriting;
  readonly approximating?: Approximating;
}

/** The call and the degree that a move of the Functions stage shows. Move 0 shows no polynomial. */
export function rungAt({ calls }: Approximating, move: number): { call: number; degree: number } {
  let [call, left] = [0, move];
  while (call < calls.length - 1 && left > calls[call].chosen.coefficients.length)
    left -= calls[call++].chosen.coefficients.length;
  return { call, degree: left - 1 };
}
