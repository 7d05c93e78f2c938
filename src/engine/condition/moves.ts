import type { Range } from '../behavior/ranges';
import type { Box, Point, Truth } from './box';

/** A box on its way to a truth. `clear`: it holds no root, and has not been evaluated yet. */
export interface Patch {
  readonly box: Box;
  readonly truth: Truth | 'clear';
}

/** Some boxes give way to others. A box is the same object in every move that names it. */
export interface Edit {
  readonly from: readonly Patch[];
  readonly to: readonly Patch[];
}

export type BoxMove = Edit &
  /** A leaf begins with the whole domain. */
  (
    | { readonly kind: 'start' }
    /** A node that needs no boxes, as its normal form gives its truth. */
    | { readonly kind: 'fixed' }
    /** `to` has the slab that holds no root, and then what is left, if anything. */
    | { readonly kind: 'narrow'; readonly axis?: number; readonly values: Range }
    | { readonly kind: 'zero'; readonly axis: number }
    | { readonly kind: 'grid'; readonly rootSpaces: number; readonly isCut: boolean }
    /** A clear box at one point, or a root space by its interval. */
    | { readonly kind: 'evaluate'; readonly values: Range; readonly point?: Point }
    | { readonly kind: 'merge'; readonly axis: number }
    | { readonly kind: 'negate' }
    /** `tests` counts the bounds in the R-tree that `left` was compared with. */
    | {
        readonly kind: 'overlap';
        readonly left: Patch;
        readonly right: readonly Patch[];
        readonly tests: number;
        readonly among: number;
      }
    /** The overlaps are too many to keep, and the node is left to refinement. */
    | { readonly kind: 'crowded'; readonly most: number }
    /** Without an axis, intervals decide the box as it is. */
    | { readonly kind: 'refine'; readonly axis?: number }
  );

export type NodeMove = BoxMove & { readonly node: number };
