import { greatest, groupBy, indices, leastBy } from '../../core/arrays';
import type { Recorder } from '../../core/moves';
import type { CostRow, JointMove } from '../moves';
import { overlap, type Tracks } from '../pool';
import type { Network } from './network';
import { type Allocation, type Prices, Tally } from './tally';

export const MOST_CLUSTER_ITEMS = 800;
const SHOWN_ROWS = 7;

/**
 * Exclusive operations that the schedule puts on one unit at one time form an equivalence set, and
 * go to a cluster together. So do exclusive values that overlap in one register.
 */
function equivalenceSets({ demand, firstNode }: Network, start: readonly Tracks[]): number[][] {
  return demand.pools
    .flatMap(({ items }, pool) =>
      [...groupBy(items.keys(), (item) => start[pool][item]).values()].flatMap((members) => {
        let sets: number[][] = [];
        for (const item of members) {
          const touches = (set: number[]): boolean =>
            set.some((other) => overlap(items[item], items[other]));
          sets = [...sets.filter((set) => !touches(set)), [...sets.filter(touches).flat(), item]];
        }
        return sets.map((set) => set.map((item) => firstNode[pool] + item));
      }),
    )
    .toSorted((a, b) => a[0] - b[0]);
}

interface Option {
  readonly set: readonly number[];
  readonly costs: (number | null)[];
  readonly track: number;
  /** Orders the options: by cost, then by the wires that they reuse, then by their few choices. */
  readonly rank: number;
  readonly choices: number;
}

function evaluate(tally: Tally, set: readonly number[], clusters: number): Option {
  const { cost, wires, trackOf, network } = tally;
  const placedLinks = set
    .flatMap((node) => network.linksOf[node])
    .filter(({ from, to }) => from < 0 || trackOf[from] >= 0 || trackOf[to] >= 0);
  const ranks: number[] = [];
  const costs = indices(clusters).map((track) => {
    ranks.push(Infinity);
    if (!set.every((node) => tally.isFree(node, track))) return null;
    for (const node of set) tally.move(node, track);
    const added = tally.cost - cost;
    ranks[track] =
      1000 * added + 10 * (tally.wires - wires - placedLinks.length) - placedLinks.length;
    for (const node of set) tally.move(node, -1);
    return added;
  });
  const choices = costs.filter((each) => each !== null).length;
  const track = leastBy(indices(clusters), (each) => ranks[each]) ?? 0;
  return { set, costs, track, choices, rank: ranks[track] + choices / 1000 };
}

/**
 * The clustering allocation algorithm (Su, Xue and Hong, 1994). There is one cluster for each unit
 * and register of `start`, and the operation or value that adds the least cost to some cluster
 * joins it. A heuristic. We add that an item with one cluster left goes first, and that one with
 * none opens another. The pools in `kept` stay as `start` has them.
 */
export function cluster(
  network: Network,
  start: readonly Tracks[],
  kept: ReadonlySet<number>,
  prices: Prices,
  record?: Recorder<JointMove>,
): Allocation {
  const { demand, poolOf, firstNode } = network;
  const clusters = start.map((tracks) => greatest(tracks, -1) + 1);
  // Clusters exist from the outset, so it costs nothing to be the first in one.
  const tally = new Tally(
    network,
    clusters.map((count, pool) => count + (kept.has(pool) ? 0 : start[pool].length)),
    { ...prices, register: 0 },
  );
  const local = (set: readonly number[]): number[] =>
    set.map((node) => node - firstNode[poolOf[node]]);
  const rowOf = ({ set, costs }: Option): CostRow => {
    const [item, ...along] = local(set);
    return { pool: poolOf[set[0]], item, along, costs };
  };

  let open: (readonly number[])[] = [];
  for (const set of equivalenceSets(network, start)) {
    const pool = poolOf[set[0]];
    const items = local(set);
    if (
      !kept.has(pool) &&
      items.every((item) => demand.pools[pool].items[item].pinned === undefined)
    ) {
      open.push(set);
      continue;
    }
    const track = start[pool][items[0]];
    for (const node of set) tally.move(node, track);
    record?.({ kind: 'cluster', pool, items, track, cost: 0, forced: true, table: [], open: 0 });
  }
  while (open.length > 0) {
    const options = open
      .map((set) => evaluate(tally, set, clusters[poolOf[set[0]]]))
      .toSorted((a, b) => a.rank - b.rank);
    const stuck = options.find(({ choices }) => choices === 0);
    if (stuck) {
      clusters[poolOf[stuck.set[0]]]++;
      continue;
    }
    const chosen = options.find(({ choices }) => choices === 1) ?? options[0];
    const { set, track, costs, choices } = chosen;
    for (const node of set) tally.move(node, track);
    open = open.filter((other) => other !== set);
    const table = [chosen, ...options.filter((option) => option !== chosen)]
      .slice(0, SHOWN_ROWS)
      .map(rowOf);
    record?.({
      kind: 'cluster',
      pool: poolOf[set[0]],
      items: local(set),
      track,
      cost: costs[track] ?? 0,
      forced: choices === 1,
      table,
      open: options.length,
    });
  }
  return tally.allocation;
}
