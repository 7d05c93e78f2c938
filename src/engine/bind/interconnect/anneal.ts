import type { Deadline } from '../../core/budget';
import type { Random } from '../../core/random';
import type { Allocation, Tally } from './tally';

export interface Priced {
  readonly allocation: Allocation;
  readonly cost: number;
}

/** The nodes that must trade `track` and their own if `first` does: a Kempe chain. */
function chainOf({ network, trackOf }: Tally, first: number, track: number): number[] {
  const chain = new Set([first]);
  const home = trackOf[first];
  for (const node of chain) {
    const other = trackOf[node] === home ? track : home;
    for (const rival of network.rivals[node]) if (trackOf[rival] === other) chain.add(rival);
  }
  return [...chain];
}

function trade(tally: Tally, chain: readonly number[], a: number, b: number): void {
  for (const node of chain) tally.move(node, tally.trackOf[node] === a ? b : a);
}

export interface Cooling {
  readonly tries: number;
  readonly deadline: Deadline;
  /** In units of cost. */
  readonly from: number;
  readonly to: number;
}

/**
 * Simulated annealing on a complete binding. A try either swaps the operands of a commutative
 * operation or trades two tracks along a Kempe chain, so every binding on the way is legal.
 * Returns the cheapest one seen, and tells `improved` of each new record.
 */
export function anneal(
  tally: Tally,
  isFixed: readonly boolean[],
  cooling: Cooling,
  random: Random,
  improved?: (tally: Tally) => void,
): Priced {
  const { network, trackOf, room } = tally;
  const { poolOf, commutative } = network;
  const movable = poolOf.flatMap((pool, node) => (room[pool] > 1 && !isFixed[node] ? node : []));
  const commutes = new Set(commutative);
  let best: Priced = { allocation: tally.allocation, cost: tally.cost };
  const decay = (cooling.to / cooling.from) ** (1 / cooling.tries);
  let temperature = cooling.from;
  for (let count = 0; count < cooling.tries && movable.length + commutative.length > 0; count++) {
    if (count % 256 === 255 && cooling.deadline.passed()) break;
    const allowed = tally.cost - (temperature *= decay) * Math.log(1 - random.fraction());
    const pick = random.below(movable.length + commutative.length);
    if (pick >= movable.length) {
      const node = commutative[pick - movable.length];
      tally.swap(node);
      if (tally.cost > allowed) tally.swap(node);
    } else {
      const node = movable[pick];
      const home = trackOf[node];
      const track = (home + 1 + random.below(room[poolOf[node]] - 1)) % room[poolOf[node]];
      const chain = chainOf(tally, node, track);
      if (chain.some((each) => isFixed[each])) continue;
      trade(tally, chain, home, track);
      // A new unit often suits an operation only with its operands the other way round.
      const turned = commutes.has(node) && random.chance(0.4);
      if (turned) tally.swap(node);
      if (tally.cost > allowed) {
        if (turned) tally.swap(node);
        trade(tally, chain, home, track);
      }
    }
    if (tally.cost >= best.cost) continue;
    best = { allocation: tally.allocation, cost: tally.cost };
    improved?.(tally);
  }
  return best;
}
