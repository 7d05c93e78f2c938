import { valueKey } from '../../behavior/graph';
import { liveness } from '../../behavior/liveness';
import { clamp, greatest, indices, sum } from '../../core/arrays';
import type { Deadline } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { Random } from '../../core/random';
import { latencyOf, type ScheduleProblem, type Starts } from '../../schedule/problem';
import { verifySchedule } from '../../schedule/verify';
import { demandOf } from '../demand';
import type { JointMove } from '../moves';
import type { Tracks } from '../pool';
import { anneal, type Priced } from './anneal';
import { type Network, networkOf } from './network';
import { type Allocation, type Prices, Tally } from './tally';

export const MOST_BEST_ITEMS = 4000;
/** Larger designs keep their schedule, since every change to it means new lifetimes for all. */
export const MOST_RESCHEDULED_ITEMS = 400;
const MOST_ANNEALING_WORK = 12_000_000;
const SPARE_REGISTERS = 2;

export interface SearchOptions {
  readonly prices: Prices;
  readonly seed: number;
  readonly deadline: Deadline;
  /** The pools that stay as they are. */
  readonly kept: ReadonlySet<number>;
}

function roomFor({ demand }: Network, tracks: readonly Tracks[]): number[] {
  return demand.pools.map(
    ({ holds }, pool) =>
      greatest(tracks[pool], -1) + 1 + (holds === 'values' ? SPARE_REGISTERS : 0),
  );
}

function fixedNodes({ demand }: Network, kept: ReadonlySet<number>): boolean[] {
  return demand.pools.flatMap(({ items }, pool) =>
    items.map(({ pinned }) => kept.has(pool) || pinned !== undefined),
  );
}

/** Tells of a binding as what changed since the one told before. */
export function changeTeller(
  network: Network,
  record?: Recorder<JointMove>,
): (tally: Tally, by: Extract<JointMove, { kind: 'improve' }>['by']) => void {
  const { demand, poolOf, firstNode } = network;
  let told: Allocation | undefined;
  return (tally, by) => {
    if (!record) return;
    const [before, now] = [told, tally.allocation];
    told = now;
    const changes = now.tracks.flatMap((tracks, pool) =>
      tracks.flatMap((track, item) =>
        track === before?.tracks[pool][item] ? [] : { pool, item, track },
      ),
    );
    const swapped = network.commutative
      .filter((node) => now.swapped.includes(node) !== (before?.swapped.includes(node) ?? false))
      .map((node) => demand.pools[poolOf[node]].items[node - firstNode[poolOf[node]]].subject);
    const { registers, muxInputs, cost } = tally;
    record({ kind: 'improve', by, changes, swapped, registers, muxInputs, cost });
  };
}

/** Anneals a binding on a fixed schedule. A cheaper `rival` from elsewhere wins in the end. */
export function improveBinding(
  network: Network,
  start: readonly Tracks[],
  options: SearchOptions,
  rival?: Allocation,
  record?: Recorder<JointMove>,
): Priced {
  const { prices, seed, kept, deadline } = options;
  const { rivals } = network;
  const meanRivals = sum(rivals.map(({ length }) => length)) / (rivals.length || 1);
  const tell = changeTeller(network, record);
  const tally = new Tally(network, roomFor(network, start), prices, { tracks: start, swapped: [] });
  tell(tally, 'start');
  const scale = Math.max(1, prices.muxInput + prices.wire);
  const cooling = {
    deadline,
    tries: Math.min(800 * rivals.length, MOST_ANNEALING_WORK / (20 + meanRivals)),
    from: 0.7 * scale,
    to: 0.12 * scale,
  };
  const best = anneal(tally, fixedNodes(network, kept), cooling, new Random(seed), (now) =>
    tell(now, 'rebind'),
  );
  const other = rival && new Tally(network, roomFor(network, rival.tracks), prices, rival);
  if (!other || other.cost >= best.cost) return best;
  tell(other, 'reschedule');
  return { allocation: other.allocation, cost: other.cost };
}

/** Moves a task, and pushes its neighbors along as far as they must go. */
function shifted(
  { predecessors, successors, cycles }: ScheduleProblem,
  starts: Starts,
  task: number,
  step: number,
): number[] {
  const moved = starts.with(task, step);
  for (let at = task + 1; at < moved.length; at++) {
    for (const before of predecessors[at])
      moved[at] = Math.max(moved[at], moved[before] + cycles[before]);
  }
  for (let at = task - 1; at >= 0; at--) {
    for (const after of successors[at]) moved[at] = Math.min(moved[at], moved[after] - cycles[at]);
  }
  return moved;
}

/** A legal schedule nearby. Where the new step is full, a task that is there takes the old one. */
function neighbor(problem: ScheduleProblem, starts: Starts, random: Random): Starts | undefined {
  for (let attempt = 0; attempt < 30; attempt++) {
    const task = random.below(starts.length);
    const step = starts[task] + random.pick([-1, -1, 1, 1, -2, 2, -3, 3]);
    let moved = shifted(problem, starts, task, step);
    if (
      moved.some((start) => start < 1) ||
      latencyOf(problem, moved) > (problem.latency ?? Infinity)
    )
      continue;
    if (!verifySchedule(problem, moved)) return moved;
    const { tasks } = problem.resources[problem.tasks[task].unitClass];
    const there = tasks.filter(
      (other) => other !== task && Math.abs(moved[other] - step) < problem.occupancy[task],
    );
    if (there.length === 0) continue;
    const other = random.pick(there);
    moved = shifted(
      problem,
      moved,
      other,
      random.chance(0.5) ? starts[task] : moved[other] + random.pick([-1, 1]),
    );
    if (!verifySchedule(problem, moved)) return moved;
  }
  return undefined;
}

interface Design extends Priced {
  readonly network: Network;
}

/** The old binding on a new schedule: each item stays if it can, and else goes where it is cheapest. */
function carryOver(
  old: Design,
  network: Network,
  room: readonly number[],
  prices: Prices,
): Tally | undefined {
  const keysOf = ({ demand }: Network): string[] =>
    demand.pools.flatMap(({ items, holds }, pool) =>
      items.map(
        ({ subject }) =>
          `${pool} ${holds === 'values' ? valueKey(demand.storage.values[subject].origin) : subject}`,
      ),
    );
  const oldTracks = old.allocation.tracks.flat();
  const had = new Map(keysOf(old.network).map((key, node) => [key, oldTracks[node]]));
  const tally = new Tally(network, room, prices, { tracks: [], swapped: old.allocation.swapped });
  const isPinned = fixedNodes(network, new Set());
  const keys = keysOf(network);
  const homeless: number[] = [];
  for (const node of indices(keys.length).toSorted(
    (a, b) => Number(isPinned[b]) - Number(isPinned[a]),
  )) {
    const track = had.get(keys[node]);
    if (track !== undefined && tally.isFree(node, track)) tally.move(node, track);
    else homeless.push(node);
  }
  for (const node of homeless) {
    let [best, bestCost] = [-1, Infinity];
    for (let track = 0; track < room[network.poolOf[node]] && !isPinned[node]; track++) {
      if (!tally.isFree(node, track)) continue;
      tally.move(node, track);
      if (tally.cost < bestCost) [best, bestCost] = [track, tally.cost];
    }
    if (best < 0) return undefined;
    tally.move(node, best);
  }
  return tally;
}

/**
 * Anneals the schedule around the binding: moves operations within their slack, without more units
 * or steps than `problem` allows, and mends and improves the binding after each move.
 */
export function improveSchedule(
  problem: ScheduleProblem,
  first: Network,
  start: readonly Tracks[],
  options: SearchOptions,
): Design {
  const { prices, seed, deadline, kept } = options;
  const { graph } = first.demand.timeline;
  const live = liveness(graph, graph.operations);
  const room = roomFor(first, start);
  const random = new Random(seed);
  const size = first.poolOf.length;
  const scale = Math.max(1, prices.muxInput + prices.wire);
  const rounds = Math.floor(clamp((size * size) / 7, 30, 42_000 / size));
  let current: Design = { network: first, ...improveBinding(first, start, options) };
  let best = current;
  for (let round = 0; round < rounds && !deadline.passed(); round++) {
    const starts = neighbor(problem, current.network.demand.timeline.starts, random);
    const network = starts && networkOf(demandOf(graph, problem, starts, false, live));
    const tally = network && carryOver(current, network, room, prices);
    if (!tally) continue;
    const cooling = { deadline, tries: 14 * size, from: 0.32 * scale, to: 0.15 * scale };
    const tried = { network, ...anneal(tally, fixedNodes(network, kept), cooling, random) };
    const temperature = scale * (1.2 - round / rounds);
    if (tried.cost <= current.cost - temperature * Math.log(1 - random.fraction())) current = tried;
    if (tried.cost < best.cost) best = tried;
  }
  return best;
}
