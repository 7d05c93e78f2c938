/** Packing values into one row of bits (Gao). A move is `t3 at 5`, which names its lowest bit. */
import { packByCmc } from '../../../../engine/bind/bits/cmc';
import {
  firstFit,
  type PackingProblem,
  packingProblem,
} from '../../../../engine/bind/bits/packing';
import { packByIlp } from '../../../../engine/bind/bits/packing-ilp';
import { searchPacking } from '../../../../engine/bind/bits/search';
import { verifyPacking } from '../../../../engine/bind/verify';
import { greatest, sum } from '../../../../engine/core/arrays';
import { Deadline } from '../../../../engine/core/budget';
import { counted } from '../../../../engine/core/words';
import type { JobContext } from '../../../lab';
import type { GameModule } from '../../../practice/game';
import { numberIn, type Places, placingGame, type Rules } from '../placing';
import { posedOn } from '../posed';
import { placedPart, type Shared } from '../sharing';
import { problemIn, sharedOf } from '../sharing-rules';

export interface BitsBoard {
  readonly shared: Shared;
  /** The bits of the best packing known. */
  readonly best: number;
}

const TASK =
  'Lay the values in as short a row of bits as possible. Two that are alive together cannot overlap.';

function topOf({ widths }: PackingProblem, places: Places): number {
  return greatest(places.map((offset, item) => (offset === undefined ? 0 : offset + widths[item])));
}

/** The search and then the ILP, around the values that have a place. */
function packAround(
  free: PackingProblem,
  fixed: Places,
  { solveIlp }: JobContext,
): ReturnType<typeof packByIlp> {
  const problem = { ...free, fixed, bound: Math.max(free.bound, topOf(free, fixed)) };
  const start = firstFit(problem, packByCmc(free).order);
  return packByIlp(problem, searchPacking(problem, start, 1), solveIlp, new Deadline(null));
}

async function rulesOf({ pools: [pool], entries }: Shared, context: JobContext): Promise<Rules> {
  const problem = packingProblem(pool);
  const { widths } = problem;
  const pins = entries.map(() => undefined);
  const { offsets, bound } = await packAround(problem, pins, context);
  const lastFor = (item: number): number => sum(widths) - widths[item];
  return {
    items: entries,
    words: { item: 'value', place: 'place', answer: 'packing', preposition: 'at' },
    measure: 'Bits',
    pins,
    best: offsets,
    bound,
    read: (item, word) =>
      numberIn(word, 0, lastFor(item)) ??
      `the lowest bit of ${entries[item].text} can be 0 to ${lastFor(item)}`,
    write: (_, offset) => String(offset),
    mention: (item, offset) =>
      widths[item] > 1 ? `bits ${offset} to ${offset + widths[item] - 1}` : `bit ${offset}`,
    faultOf: (places) => verifyPacking(...placedPart(pool, places), Infinity),
    verify: (places) => verifyPacking(pool, places, topOf(problem, places)),
    valueOf: (places) => topOf(problem, places),
    amount: (bits) => counted(bits, 'bit'),
    complete: async (places) => ({
      places: (await packAround({ ...problem, bound }, places, context)).offsets,
    }),
    rank: (item, _, answer) => answer[item],
    // From the bottom up, first fit lets each value sink until it rests on another.
    tidy: (_, fixed, order) => firstFit({ ...problem, fixed }, order).offsets,
  };
}

export const pose: GameModule['pose'] = (design, context) =>
  posedOn(design, context, {}, async ({ data, ...shown }) => {
    const shared = sharedOf(data, 'values');
    const rules = await rulesOf(shared, context);
    return placingGame<BitsBoard>(rules, {
      ...shown,
      task: [TASK],
      problem: problemIn(shared),
      board: { shared, best: rules.valueOf(rules.best) },
    });
  });
