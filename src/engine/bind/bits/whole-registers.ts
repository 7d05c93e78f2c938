import { greatest, indices, leastBy, sum } from '../../core/arrays';
import { sweep } from '../pool';
import type { Moments } from '../timeline';
import { type Packing, packingOf, type PackingProblem } from './packing';

function offsetsOf(widths: readonly number[]): number[] {
  let total = 0;
  return widths.map((width) => (total += width) - width);
}

/**
 * Weighted interval-graph coloring by Cong's heuristic (Cong et al., 2005, as Gao describes it):
 * widest first, each value joins the first register that is free for it. A register is as wide as
 * its first value.
 */
export function packByCong(problem: PackingProblem): Packing & { registers: number[] } {
  const { widths, rivals } = problem;
  const order = indices(widths.length).toSorted((a, b) => widths[b] - widths[a]);
  const registerOf = widths.map(() => -1);
  const registers: number[] = [];
  for (const item of order) {
    const taken = new Set(rivals[item].map((rival) => registerOf[rival]));
    const free = registers.findIndex((_, register) => !taken.has(register));
    registerOf[item] = free >= 0 ? free : registers.push(widths[item]) - 1;
  }
  const offsets = offsetsOf(registers);
  return {
    ...packingOf(
      problem,
      registerOf.map((register) => offsets[register]),
      order,
    ),
    registers,
  };
}

/** A value stays at one offset for a part of its life. */
export interface Stay {
  readonly item: number;
  readonly offset: number;
  readonly moments: Moments;
}

export interface SwapPacking {
  readonly registers: readonly number[];
  readonly bits: number;
  readonly stays: readonly Stay[];
  /** The times that a live value changes register. */
  readonly copies: number;
}

/**
 * The swap method (Canesche et al., as Gao describes it): values may change register at any clock
 * edge, so the k-th register need only be as wide as the k-th widest value ever alive at once.
 * That meets the lower bound for whole registers. Alternative branches do not share here.
 */
export function packBySwapping({ pool, widths }: PackingProblem): SwapPacking {
  const widestFirst = (active: ReadonlySet<number>): number[] =>
    [...active].toSorted((a, b) => widths[b] - widths[a]);
  const registers: number[] = [];
  sweep(pool, (active) =>
    widestFirst(active).forEach(
      (item, rank) => (registers[rank] = greatest([widths[item]], registers[rank])),
    ),
  );
  const offsets = offsetsOf(registers);
  const stays: Stay[] = [];
  let held = new Map<number, { register: number; stay: number }>();
  let copies = 0;
  sweep(pool, (active, begun, moment) => {
    for (const item of begun) held.delete(item);
    const occupied = new Set([...active].map((item) => held.get(item)?.register));
    const free = new Set(indices(registers.length));
    const next: typeof held = new Map();
    for (const item of widestFirst(active)) {
      const before = held.get(item);
      const fitting = [...free].filter((register) => registers[register] >= widths[item]);
      const rank = (register: number): number =>
        register === before?.register
          ? -1
          : registers[register] + (occupied.has(register) ? 1000 : 0);
      const register = leastBy(fitting, rank) ?? 0;
      free.delete(register);
      if (register === before?.register) {
        next.set(item, before);
        continue;
      }
      if (before) {
        stays[before.stay] = {
          ...stays[before.stay],
          moments: [stays[before.stay].moments[0], moment - 1],
        };
        copies++;
      }
      const last = pool.items[item].busy.find(([, end]) => end >= moment)?.[1] ?? moment;
      next.set(item, {
        register,
        stay: stays.push({ item, offset: offsets[register], moments: [moment, last] }) - 1,
      });
    }
    held = next;
  });
  return { registers, bits: sum(registers), stays, copies };
}
