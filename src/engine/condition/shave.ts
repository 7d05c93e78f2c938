/** Cutting off the widest slab of a box that interval arithmetic can settle. */
import type { Budget } from '../core/budget';
import { type Box, cut } from './box';

export type End = 'low' | 'high';

export const ENDS: readonly End[] = ['low', 'high'];

/** The slab of a box that is `depth` points deep at one end, and the rest. */
export function slabOf(box: Box, axis: number, end: End, depth: bigint): [slab: Box, rest: Box] {
  const [least, most] = box[axis];
  if (end === 'low') return cut(box, axis, least + depth - 1n);
  const [rest, slab] = cut(box, axis, most - depth);
  return [slab, rest];
}

/** By bisection, from a slab of `depth` that is settled, in a box that as a whole is not. */
export function deepestSlab(
  box: Box,
  axis: number,
  end: End,
  depth: bigint,
  isSettled: (slab: Box) => boolean,
  budget: Budget,
): [slab: Box, rest: Box] {
  const [least, most] = box[axis];
  let tooDeep = most - least + 1n;
  while (tooDeep - depth > 1n && !budget.spent) {
    const tried = (depth + tooDeep) >> 1n;
    const slab = box.with(
      axis,
      end === 'low' ? [least, least + tried - 1n] : [most - tried + 1n, most],
    );
    if (isSettled(slab)) depth = tried;
    else tooDeep = tried;
  }
  return slabOf(box, axis, end, depth);
}
