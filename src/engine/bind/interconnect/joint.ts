import { greatest, indices, sum } from '../../core/arrays';
import { latencyOf, type ScheduleProblem, type Starts, withLimits } from '../../schedule/problem';
import { bindApart, tooLarge } from '../apart';
import type { Binding, BindOptions } from '../binding';
import { dataPool, type Demand } from '../demand';
import {
  changeTeller,
  improveBinding,
  improveSchedule,
  MOST_BEST_ITEMS,
  MOST_RESCHEDULED_ITEMS,
} from './best';
import { cluster, MOST_CLUSTER_ITEMS } from './cluster';
import { JointModel, jointModelSize } from './joint-model';
import { type Network, networkOf } from './network';
import { type Allocation, Tally } from './tally';
import { trackCount, type Tracks } from '../pool';
import { exceedsLimit } from '../share';

/** Without an explicit time limit, a larger joint model is shown but not solved. */
const MOST_JOINT_ROWS = 700;
const MOST_JOINT_ROWS_EVER = 60_000;
const MOST_JOINT_NODES = 300;

/** Numbers the registers in use from 0 on. Units keep their numbers, which pins may name. */
function withAllocation(
  apart: Binding,
  { poolOf, firstNode }: Network,
  { tracks, swapped }: Allocation,
): Binding {
  const sharings = apart.sharings.map(({ bound }, pool) => {
    const used = [...new Set(tracks[pool])].toSorted((a, b) => a - b);
    const closed = apart.pools[pool].holds === 'values' && !apart.packing;
    return {
      bound,
      tracks: closed ? tracks[pool].map((track) => used.indexOf(track)) : tracks[pool],
    };
  });
  return {
    ...apart,
    sharings,
    swapped: swapped.map(
      (node) => apart.pools[poolOf[node]].items[node - firstNode[poolOf[node]]].subject,
    ),
  };
}

const tracksOf = ({ sharings }: Binding): Tracks[] => sharings.map(({ tracks }) => tracks);

async function solveJointly(
  apart: Binding,
  network: Network,
  kept: ReadonlySet<number>,
  options: BindOptions,
): Promise<Binding> {
  const { prices, deadline, solveIlp, recordUnits } = options;
  const start = cluster(network, tracksOf(apart), kept, prices);
  const tell = changeTeller(network, recordUnits);
  const room = start.tracks.map((tracks) => greatest(tracks, -1) + 1);
  tell(new Tally(network, room, prices, start), 'cluster');
  const rows = jointModelSize(network, start.tracks);
  const joint =
    rows <= MOST_JOINT_ROWS_EVER ? new JointModel(network, start.tracks, kept, prices) : undefined;
  const models = joint ? [{ name: 'joint', model: joint.ilp }] : [];
  if (!joint || (rows > MOST_JOINT_ROWS && !deadline.explicit)) {
    const note = `The joint model has ${rows} wire constraints, so this is the clustering result.${joint ? ' Give a time limit to solve it.' : ''}`;
    return { ...withAllocation(apart, network, start), models, notes: [...apart.notes, note] };
  }
  const nodes = deadline.explicit ? undefined : MOST_JOINT_NODES;
  const answer = await solveIlp(joint.ilp, {
    seconds: deadline.secondsLeft,
    nodes,
    warmStart: joint.warmStart,
  });
  deadline.hit ||= answer.timedOut;
  const solved = answer.values ? { tracks: joint.read(answer.values), swapped: [] } : start;
  tell(new Tally(network, room, prices, solved), 'ilp');
  return {
    ...withAllocation(apart, network, solved),
    models,
    costBound: answer.values && Math.max(0, answer.bound),
  };
}

/** The binders that bind units and registers together. They start from what `bindApart` gives. */
export async function bindJointly(
  demand: Demand,
  problem: ScheduleProblem,
  starts: Starts,
  options: BindOptions,
): Promise<Binding> {
  const { binder, registers, prices, recordUnits } = options;
  const size = sum(demand.pools.map((pool) => pool.items.length));
  if (size > (binder === 'best' ? MOST_BEST_ITEMS : MOST_CLUSTER_ITEMS)) {
    const apart = await bindApart(demand, { ...options, binder: 'auto' });
    return { ...apart, notes: [...apart.notes, tooLarge(binder, size)] };
  }

  const kept = new Set(
    registers === 'auto' ? [] : indices(demand.pools.length).slice(dataPool(demand)),
  );
  const quiet = {
    ...options,
    recordUnits: undefined,
    recordRegisters: kept.size > 0 ? options.recordRegisters : undefined,
  };
  const apart = await bindApart(demand, quiet);
  const network = networkOf(demand);
  if (apart.pools.some((pool, at) => exceedsLimit(pool, apart.sharings[at].tracks))) return apart;
  if (binder === 'joint-ilp') return solveJointly(apart, network, kept, options);
  if (binder === 'cluster')
    return withAllocation(
      apart,
      network,
      cluster(network, tracksOf(apart), kept, prices, recordUnits),
    );

  const search = { ...options, kept };
  if (kept.size > 0 || size > MOST_RESCHEDULED_ITEMS)
    return withAllocation(
      apart,
      network,
      improveBinding(network, tracksOf(apart), search, undefined, recordUnits).allocation,
    );
  const units = problem.classes.map(({ area }, at) =>
    area > 0 ? trackCount(apart.sharings[at].tracks) : Infinity,
  );
  const slack = {
    ...withLimits(problem, units),
    latency: problem.latency ?? latencyOf(problem, starts),
  };
  const moved = improveSchedule(slack, network, tracksOf(apart), search);
  const again = await bindApart(moved.network.demand, quiet);
  // Left edge on the new schedule is only where the story starts, and must not add a unit.
  const fits = units.every(
    (count, at) => count === Infinity || trackCount(again.sharings[at].tracks) <= count,
  );
  const first =
    fits && !again.pools.some((pool, at) => exceedsLimit(pool, again.sharings[at].tracks))
      ? tracksOf(again)
      : moved.allocation.tracks;
  return withAllocation(
    again,
    moved.network,
    improveBinding(moved.network, first, search, moved.allocation, recordUnits).allocation,
  );
}
