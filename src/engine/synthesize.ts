import type { Graph } from './behavior/graph';
import { bind, type Binding, type BindOptions } from './bind/binding';
import { dataPool } from './bind/demand';
import { trackCount } from './bind/pool';
import { exceedsLimit } from './bind/share';
import { counted } from './core/words';
import { buildDatapath } from './rtl/build';
import { type Datapath, muxInputsOf, registerBitsOf } from './rtl/datapath';
import { type Library, problemOf } from './schedule/from-graph';
import type { ScheduleProblem } from './schedule/problem';
import { Refusal } from './schedule/refusal';
import { rate, type Schedule } from './schedule/schedule';

export interface Synthesis {
  readonly problem: ScheduleProblem;
  readonly schedule: Schedule;
  readonly binding: Binding;
  readonly datapath: Datapath;
}

/** The hardware of a synthesis, counted. */
export interface Counts {
  /** For each class of the library. */
  readonly units: readonly number[];
  readonly registers: number;
  readonly flags: number;
  readonly registerBits: number;
  readonly muxInputs: number;
}

export function countsOf({ binding, datapath }: Synthesis): Counts {
  const tracks = binding.sharings.map((sharing) => trackCount(sharing.tracks));
  const [registers, flags] = tracks.slice(dataPool(binding));
  return {
    units: tracks.slice(0, dataPool(binding)),
    registers,
    flags,
    registerBits: registerBitsOf(datapath),
    muxInputs: muxInputsOf(datapath),
  };
}

/** Binds a schedule and wires up the result. */
export async function implement(
  graph: Graph,
  problem: ScheduleProblem,
  scheduled: Schedule,
  options: BindOptions & Pick<Datapath, 'holds'>,
): Promise<Synthesis> {
  const binding = await bind(graph, problem, scheduled.starts, options);
  const { starts } = binding.timeline;
  const schedule = starts === scheduled.starts ? scheduled : rate(problem, starts, scheduled.bound);
  return { problem, schedule, binding, datapath: buildDatapath(binding, problem.classes, options) };
}

function overLimit({ binding }: Synthesis): number {
  return binding.pools.findIndex((pool, at) => exceedsLimit(pool, binding.sharings[at].tracks));
}

/**
 * From a graph to a datapath. `attempt` schedules and implements one problem.
 *
 * Operations of several cycles on alternative branches can fit the units in every step and still
 * have no binding. Such a design is scheduled again without that sharing.
 */
export async function synthesize<Done extends Synthesis>(
  graph: Graph,
  library: Library,
  latency: number | undefined,
  attempt: (problem: ScheduleProblem) => Promise<Done>,
): Promise<Done> {
  const problem = problemOf(graph, library, latency);
  let synthesis: Done = await attempt(problem);
  if (overLimit(synthesis) >= 0 && problem.arms.length > 1) {
    const { bound } = synthesis.schedule;
    const apart = problemOf(
      graph,
      library,
      latency,
      ({ cycles, pipelined }) => cycles === 1 || pipelined,
    );
    const second = await attempt(apart).catch((error: unknown) => {
      if (error instanceof Refusal) return undefined;
      throw error;
    });
    // Only the first problem's bound holds for every design.
    if (second) synthesis = { ...second, schedule: rate(problem, second.schedule.starts, bound) };
  }
  const at = overLimit(synthesis);
  if (at < 0) return synthesis;
  const { name, limit } = synthesis.binding.pools[at];
  const needed = synthesis.binding.sharings[at].tracks.reduce(
    (most, track) => Math.max(most, track + 1),
    0,
  );
  throw new Refusal(
    `The schedule fits ${name}=${limit} in every step, but its pins or branches let it be bound only to ${counted(needed, 'unit')}. Allow ${name}=${needed}, or remove a pin.`,
    false,
    [{ units: { [name]: needed } }],
  );
}
