import { multiColor, packByCmc } from '../../../engine/bind/bits/cmc';
import { type Packing, packingProblem } from '../../../engine/bind/bits/packing';
import { packByIlp } from '../../../engine/bind/bits/packing-ilp';
import { searchPacking } from '../../../engine/bind/bits/search';
import { packByCong, packBySwapping, type Stay } from '../../../engine/bind/bits/whole-registers';
import { dataPool } from '../../../engine/bind/demand';
import type { Means } from '../../../engine/bind/registers';
import { verifyPacking } from '../../../engine/bind/verify';
import type { Synthesis } from '../../../engine/synthesize';
import type { Check } from '../../lab';
import { checkOf } from '../checks';
import type { Declined } from '../data';

const MOST_VALUES = 700;

export type PackingMethod = 'cong' | 'swap' | 'bound' | 'cmc' | 'search' | 'ilp';

export interface Panel {
  readonly method: PackingMethod;
  readonly bits: number;
  /** The values in the order they were placed. */
  readonly order: readonly number[];
  readonly blocks: readonly (Stay & { readonly bits: number })[];
  /** The widths of whole registers, for the methods that have them. */
  readonly registers?: readonly number[];
}

export interface BitsStudy {
  readonly panels: readonly Panel[];
  readonly bound: number;
  /** What the ILP proved, which may lie above the multi-coloring bound. */
  readonly provedBound: number;
  readonly alpha?: number;
  readonly copies: number;
  readonly checks: readonly Check[];
}

/** Sorted bits as runs of consecutive ones. */
function runsOf(bits: readonly number[]): { offset: number; bits: number }[] {
  const runs: { offset: number; bits: number }[] = [];
  for (const bit of bits) {
    const last = runs.at(-1);
    if (last && last.offset + last.bits === bit) last.bits++;
    else runs.push({ offset: bit, bits: 1 });
  }
  return runs;
}

/** Every way of packing the data registers, side by side. */
export async function studyBits(
  { binding }: Synthesis,
  { seed, solveIlp, deadline }: Means,
): Promise<BitsStudy | Declined> {
  const pool = binding.pools[dataPool(binding)];
  const { items } = pool;
  if (items.length > MOST_VALUES) {
    return {
      declined: `The methods are compared on up to ${MOST_VALUES} values, and this design has ${items.length}. The register setting still packs it.`,
    };
  }
  const problem = packingProblem(pool);
  const cong = packByCong(problem);
  const swap = packBySwapping(problem);
  const colored = multiColor(problem);
  const cmc = packByCmc(problem);
  const search = searchPacking(problem, cmc, seed);
  const ilp = await packByIlp(problem, search, solveIlp, deadline);

  const panel = (method: PackingMethod, { bits, order, offsets }: Packing): Panel => {
    const blocks = items.flatMap(({ busy, bits: width }, item) =>
      busy.map((moments) => ({ item, offset: offsets[item], bits: width, moments })),
    );
    return { method, bits, order, blocks };
  };
  const scattered = items.flatMap(({ busy }, item) =>
    runsOf(colored.bitsOf[item]).flatMap((run) =>
      busy.map((moments) => ({ item, moments, ...run })),
    ),
  );
  const panels: Panel[] = [
    { ...panel('cong', cong), registers: cong.registers },
    {
      method: 'swap',
      bits: swap.bits,
      registers: swap.registers,
      order: [...new Set(swap.stays.map(({ item }) => item))],
      blocks: swap.stays.map((stay) => ({ ...stay, bits: items[stay.item].bits })),
    },
    { method: 'bound', bits: problem.bound, order: colored.order, blocks: scattered },
    panel('cmc', cmc),
    panel('search', search),
    panel('ilp', ilp),
  ];
  const stays = {
    ...pool,
    items: swap.stays.map(({ item, moments }) => ({ ...items[item], busy: [moments] })),
  };
  const faults = [
    ...[cong, cmc, search, ilp].map(({ offsets, bits }) => verifyPacking(pool, offsets, bits)),
    verifyPacking(
      stays,
      swap.stays.map(({ offset }) => offset),
      swap.bits,
    ),
  ];
  const checks = [checkOf('Every packing is legal', faults.find(Boolean))];
  return {
    panels,
    bound: problem.bound,
    provedBound: ilp.bound,
    alpha: cmc.alpha,
    copies: swap.copies,
    checks,
  };
}
