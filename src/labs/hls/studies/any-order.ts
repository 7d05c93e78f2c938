import { anyOrderConflicts, shareUnderAnyOrder } from '../../../engine/bind/any-order/bind';
import { type Dependences, dependencesOf } from '../../../engine/bind/any-order/dependences';
import {
  type FreeRun,
  type Overwrite,
  overwritesIn,
  runFreely,
} from '../../../engine/bind/any-order/free-run';
import {
  elementsOf,
  type LivenessMove,
  liveSets,
  MOST_ANY_ORDER_NODES,
} from '../../../engine/bind/any-order/live-sets';
import { dataPool, demandOf } from '../../../engine/bind/demand';
import { type Pool, trackCount, trackName, type Tracks } from '../../../engine/bind/pool';
import { share } from '../../../engine/bind/share';
import type { Storage } from '../../../engine/bind/storage';
import { indices } from '../../../engine/core/arrays';
import type { Deadline } from '../../../engine/core/budget';
import { openLog } from '../../../engine/core/moves';
import { Random } from '../../../engine/core/random';
import { counted } from '../../../engine/core/words';
import type { Synthesis } from '../../../engine/synthesize';
import type { Check } from '../../lab';
import { checkOf } from '../checks';
import type { Declined } from '../data';

const TRIALS = 200;
/** Beyond this, the equations are solved without their moves: each would hold hundreds of names. */
const MOST_TOLD_NODES = 150;

export interface TriedBinding {
  /** The register of each stored value. */
  readonly registerOf: readonly string[];
  /** In the run that is shown, and the number of all trials that had any. */
  readonly overwrites: readonly Overwrite[];
  readonly failures: number;
}

export interface AnyOrderStudy {
  readonly dependences: Dependences;
  readonly storage: Storage;
  readonly sets: readonly {
    readonly liveIn: number[];
    readonly liveOut: number[];
    readonly liveParallel: number[];
  }[];
  readonly moves: readonly LivenessMove[];
  readonly registers: Readonly<Record<'unique' | 'anyOrder' | 'leftEdge' | 'color', number>>;
  readonly run: FreeRun;
  readonly trials: number;
  readonly ordinary: TriedBinding;
  readonly safe: TriedBinding;
  readonly checks: readonly Check[];
}

/** Sets the binding that is safe under any order against left edge, in runs with random latencies. */
export function studyAnyOrder(
  { problem, binding }: Synthesis,
  seed: number,
  deadline: Deadline,
  recording: boolean,
): AnyOrderStudy | Declined {
  const { graph, starts } = binding.timeline;
  if (graph.operations.length > MOST_ANY_ORDER_NODES) {
    return {
      declined: `This analysis takes up to ${MOST_ANY_ORDER_NODES} operations, and the design has ${graph.operations.length}.`,
    };
  }
  const demand = demandOf(graph, problem, starts, true);
  const pools = demand.pools.slice(dataPool(demand));
  const dependences = dependencesOf(demand);
  const [{ moves }, record] = openLog<LivenessMove>(
    recording && dependences.nodes.length <= MOST_TOLD_NODES,
  );
  const live = liveSets(dependences, record);
  const safe = pools.map(
    (pool) => shareUnderAnyOrder(pool, anyOrderConflicts(pool, live), deadline).tracks,
  );
  const ordinary = pools.map((pool) => share(pool, 'left-edge', deadline).tracks);

  const random = new Random(seed);
  const runs = indices(TRIALS).map(() => runFreely(graph, dependences, random));
  const [byLeftEdge, byAnyOrder] = [ordinary, safe].map((tracks) => {
    const registerOf = registersOf(pools, tracks);
    return {
      registerOf,
      found: runs.map((run) => overwritesIn(run, (value) => registerOf[value])),
    };
  });
  const shown = Math.max(
    0,
    byLeftEdge.found.findIndex(({ length }) => length > 0),
  );
  const tried = ({ registerOf, found }: typeof byLeftEdge): TriedBinding => {
    return {
      registerOf,
      overwrites: found[shown],
      failures: found.filter(({ length }) => length > 0).length,
    };
  };
  const { failures } = tried(byAnyOrder);
  return {
    dependences,
    storage: demand.storage,
    moves,
    sets: dependences.nodes.map((_, node) => {
      return {
        liveIn: elementsOf(live.liveIn[node]),
        liveOut: elementsOf(live.liveOut[node]),
        liveParallel: elementsOf(live.liveParallel[node]),
      };
    }),
    registers: {
      unique: pools[0].items.length,
      anyOrder: trackCount(safe[0]),
      leftEdge: trackCount(ordinary[0]),
      color: trackCount(share(pools[0], 'color', deadline).tracks),
    },
    run: runs[shown],
    trials: TRIALS,
    ordinary: tried(byLeftEdge),
    safe: tried(byAnyOrder),
    checks: [
      checkOf(
        'No order loses a value',
        failures > 0 ? `a value was lost in ${counted(failures, 'run')}` : undefined,
        `tested on ${TRIALS} runs`,
      ),
    ],
  };
}

function registersOf(pools: readonly Pool[], tracks: readonly Tracks[]): string[] {
  const names: string[] = [];
  pools.forEach((pool, at) =>
    pool.items.forEach(({ subject }, item) => (names[subject] = trackName(pool, tracks[at][item]))),
  );
  return names;
}
