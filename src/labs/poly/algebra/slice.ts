/** A plane of monomials: two exponents vary, and the others are those of one monomial. */
import { type Monomial, monomialDivides } from '../../../engine/algebra/monomial';
import { filled, greatest, indices } from '../../../engine/core/arrays';
import type { Point } from '../../../pictures/geometry';

export interface Slice {
  /** The variables along x and y. A ring of one variable has no second. */
  readonly axes: readonly number[];
  /** The monomial at the origin. */
  readonly base: Monomial;
  /** The greatest exponents to show. */
  readonly reach: Point;
}

/** The axes are variables of `through` if it has any, and those that reach highest in `all`. */
export function sliceThrough(count: number, all: readonly Monomial[], through?: Monomial): Slice {
  const highest = indices(count).map((at) => greatest(all.map((monomial) => monomial[at])));
  const isUsed = (at: number): number => Math.sign(through?.[at] ?? 0);
  const axes = indices(count)
    .toSorted((a, b) => isUsed(b) - isUsed(a) || highest[b] - highest[a])
    .slice(0, 2)
    .toSorted((a, b) => a - b);
  const base = (through ?? filled(count, 0)).map((power, at) => (axes.includes(at) ? 0 : power));
  const [x = 1, y = 0] = axes.map((at) => Math.max(2, highest[at], through?.[at] ?? 0) + 1);
  return { axes, base, reach: { x, y } };
}

function projected({ axes }: Slice, monomial: Monomial): Point {
  const [x = 0, y = 0] = axes.map((at) => monomial[at]);
  return { x, y };
}

/** Where a monomial lies, if it is in the plane. */
export function pointIn(slice: Slice, monomial: Monomial): Point | undefined {
  const isInside = monomial.every(
    (power, at) => slice.axes.includes(at) || power === slice.base[at],
  );
  return isInside ? projected(slice, monomial) : undefined;
}

/** The least multiple of a monomial in the plane, if it has any there. */
export function cornerIn(slice: Slice, monomial: Monomial): Point | undefined {
  const rest = monomial.map((power, at) => (slice.axes.includes(at) ? 0 : power));
  return monomialDivides(rest, slice.base) ? projected(slice, monomial) : undefined;
}
