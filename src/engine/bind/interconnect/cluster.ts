import { filled, greatest, groupBy, leastBy } from '../../core/arrays';
import { BitGraph } from '../../core/bit-graph';
import { Budget } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { colorWithin } from '../color';
import type { CostRow, JointMove } from '../moves';
import { overlap, type Pool, type Tracks } from '../pool';
import type { Network } from './network';
import { type Allocation, type Prices, Tally } from './tally';

export const MOST_CLUSTER_ITEMS = 800;
const SHOWN_ROWS = 7;

/**
 * Exclusive operations that the schedule puts on one unit at one time form an equivalence set, and
 * go to a cluster together. So do exclusive values that overlap in one register.
 */
function equivalenceSets({ items }: Pool, start: Tracks): number[][] {
  const sets = [...groupBy(items.keys(), (item) => start[item]).values()].flatMap((members) =>
    members.reduce<number[][]>((found, item) => {
      const touches = (set: number[]): boolean =>
        set.some((other) => overlap(items[item], items[other]));
      return [...found.filter((set) => !touches(set)), [...found.filter(touches).flat(), item]];
    }, []),
  );
  return sets.toSorted((a, b) => a[0] - b[0]);
}

/** Keeps a coloring of one pool's sets that agrees with all that is placed, as proof of a way on. */
class Completion {
  witness: Tracks;
  private readonly graph: BitGraph;
  private readonly palette: number[];
  private readonly placed: (number | undefined)[];

  constructor({ rivals }: Network, sets: readonly (readonly number[])[], witness: Tracks) {
    const setOf = new Map(sets.flatMap((set, at) => set.map((node) => [node, at])));
    this.graph = new BitGraph(sets.length);
    for (const [node, at] of setOf)
      for (const rival of rivals[node]) this.graph.join(at, setOf.get(rival) ?? at);
    this.palette = [...new Set(witness)];
    this.placed = sets.map(() => undefined);
    this.witness = witness;
  }

  /** Places a set, unless the others might then find no cluster. */
  place(set: number, track: number): boolean {
    const { graph, palette, placed } = this;
    if (!palette.includes(track)) return false;
    const witness =
      this.witness[set] === track
        ? this.witness
        : colorWithin(graph, palette, placed.with(set, track), new Budget(20 * graph.size ** 2));
    if (!witness) return false;
    [this.witness, placed[set]] = [witness, track];
    return true;
  }
}

interface Group {
  readonly pool: number;
  /** Its place among the sets of its pool. */
  readonly index: number;
  readonly nodes: readonly number[];
  /** The clusters that would leave some other item without one. */
  readonly barred: Set<number>;
}

interface Option {
  readonly group: Group;
  readonly costs: (number | null)[];
  readonly track: number;
  /** Orders the options: by cost, then by the wires that they reuse, then by their few choices. */
  readonly rank: number;
}

/**
 * What a group adds to each cluster's cost. A link to an item that is still unbound counts as one
 * more wire and multiplexer input; else all the items without context would go first, and blindly.
 * The cluster `safe` is known to leave a way on, whatever an earlier search failed to show.
 */
function evaluate(tally: Tally, group: Group, safe: number): Option {
  const { cost, wires, trackOf, network, room, prices } = tally;
  const { nodes, barred, pool } = group;
  const isOpen = (node: number): boolean => node >= 0 && trackOf[node] < 0 && !nodes.includes(node);
  const links = nodes.flatMap((node) => network.linksOf[node]);
  const open = links.filter(({ from, to }) => isOpen(from) || isOpen(to)).length;
  const ranks = filled(room[pool], Infinity);
  const costs = ranks.map((_, track) => {
    if ((barred.has(track) && track !== safe) || !nodes.every((node) => tally.isFree(node, track)))
      return null;
    for (const node of nodes) tally.move(node, track);
    const added = tally.cost - cost + open * (prices.muxInput + prices.wire);
    ranks[track] = 1000 * added + 10 * (tally.wires - wires + open - links.length);
    for (const node of nodes) tally.move(node, -1);
    return added;
  });
  const track = leastBy(ranks.keys(), (each) => ranks[each]) ?? 0;
  return {
    group,
    costs,
    track,
    rank: ranks[track] + costs.filter((each) => each !== null).length / 1000,
  };
}

/**
 * The clustering allocation algorithm (Su, Xue and Hong, 1994). There is one cluster for each unit
 * and register of `start`, and the operation or value that adds the least cost to some cluster
 * joins it. A heuristic. The paper does not say what happens when an item fits no cluster; we bar
 * any choice after which the rest cannot be shown to fit. The pools in `kept` stay as they are.
 */
export function cluster(
  network: Network,
  start: readonly Tracks[],
  kept: ReadonlySet<number>,
  prices: Prices,
  record?: Recorder<JointMove>,
): Allocation {
  const { demand, firstNode } = network;
  // Clusters exist from the outset, so it costs nothing to be the first in one.
  const tally = new Tally(
    network,
    start.map((tracks) => greatest(tracks, -1) + 1),
    { ...prices, register: 0 },
  );
  const itemsOf = ({ nodes, pool }: Group): number[] => nodes.map((node) => node - firstNode[pool]);
  const sets = demand.pools.map((pool, at) =>
    equivalenceSets(pool, start[at]).map((set) => set.map((item) => firstNode[at] + item)),
  );
  const completions = sets.map(
    (list, pool) =>
      new Completion(
        network,
        list,
        list.map(([node]) => start[pool][node - firstNode[pool]]),
      ),
  );

  const open = new Set<Group>();
  for (const group of sets.flatMap((list, pool) =>
    list.map((nodes, index) => ({ pool, index, nodes, barred: new Set<number>() })),
  )) {
    const { pool, index, nodes } = group;
    const items = itemsOf(group);
    if (
      !kept.has(pool) &&
      items.every((item) => demand.pools[pool].items[item].pinned === undefined)
    ) {
      open.add(group);
      continue;
    }
    const track = start[pool][items[0]];
    completions[pool].place(index, track);
    for (const node of nodes) tally.move(node, track);
    record?.({ kind: 'cluster', pool, items, track, cost: 0, table: [], open: 0 });
  }
  const optionFor = (group: Group): Option =>
    evaluate(tally, group, completions[group.pool].witness[group.index]);
  while (open.size > 0) {
    const options = [...open].map(optionFor);
    const cheapest = (): Option => leastBy(options, ({ rank }) => rank) ?? options[0];
    let chosen = cheapest();
    while (!completions[chosen.group.pool].place(chosen.group.index, chosen.track)) {
      chosen.group.barred.add(chosen.track);
      options[options.indexOf(chosen)] = optionFor(chosen.group);
      chosen = cheapest();
    }
    const { group, track, costs } = chosen;
    for (const node of group.nodes) tally.move(node, track);
    open.delete(group);
    const table = options
      .toSorted((a, b) => a.rank - b.rank)
      .slice(0, SHOWN_ROWS)
      .map((option): CostRow => {
        const [item, ...along] = itemsOf(option.group);
        return { pool: option.group.pool, item, along, costs: option.costs };
      });
    record?.({
      kind: 'cluster',
      pool: group.pool,
      items: itemsOf(group),
      track,
      cost: costs[track] ?? 0,
      table,
      open: options.length,
    });
  }
  return tally.allocation;
}
