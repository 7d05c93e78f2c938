/** Simulates the ordinary, low-power and subword datapaths on two stimuli, and counts their toggles. */
import { Interpreter } from '../../../../engine/behavior/interpret';
import type { Program } from '../../../../engine/behavior/program';
import { dataPool } from '../../../../engine/bind/demand';
import { greatest, indices, sum } from '../../../../engine/core/arrays';
import { counted, grouped } from '../../../../engine/core/words';
import { activityOf } from '../../../../engine/power/activity';
import { countToggles, type Toggles } from '../../../../engine/power/toggles';
import { trafficOf } from '../../../../engine/power/traffic';
import type { Datapath } from '../../../../engine/rtl/datapath';
import type { Stimulus } from '../../../../engine/stimulus/stimulus';
import { type Trace, traceGraph } from '../../../../engine/stimulus/trace';
import type { Check } from '../../../lab';
import type { Declined } from '../../data';
import { otherTraceOf } from '../stimulus/job';
import type { PowerInput, PowerStudy } from '../study';
import { type Contender, contendersOf, gatesOf } from './contenders';
import { type Measured, TITLES, type Which } from './figures';
import { tellMeasurement } from './story';

/** Wires times clock cycles, for one datapath on one stimulus. */
const USUAL_WORK = 1_000_000;
const LEAST_RUNS = 2;

export interface MeasureStudy extends PowerStudy {
  readonly titles: Record<Which, string>;
  readonly designs: readonly Measured[];
  readonly notes: readonly string[];
}

function workOfPass({ units, registers, control }: Datapath): number {
  return control.length * (registers.length + sum(units.map(({ ports }) => ports.length + 1)));
}

/** The same runs for every contender: as many as the largest can make within the work. */
function affordable(
  { stimulus, executions }: Trace,
  contenders: readonly Contender[],
  work: number,
): Stimulus {
  const rounds = Math.max(1, greatest(executions.map(({ length }) => length)) / stimulus.length);
  const workOfRun =
    rounds * greatest(contenders.map(({ synthesis }) => workOfPass(synthesis.datapath)));
  return stimulus.slice(0, Math.max(LEAST_RUNS, work / workOfRun));
}

interface Measurement {
  readonly stimulus: Stimulus;
  /** For each contender. */
  readonly toggles: readonly Toggles[];
  readonly mismatch?: string;
}

function measure(
  contenders: readonly Contender[],
  program: Program,
  stimulus: Stimulus,
  title: string,
): Measurement {
  const interpreter = new Interpreter(program);
  const expected = stimulus.map((inputs) => interpreter.run(inputs).outputs?.join());
  let mismatch: string | undefined;
  const toggles = contenders.map(({ id, synthesis }) =>
    countToggles(synthesis.datapath, stimulus, (outputs, run) => {
      if (outputs.join() !== expected[run])
        mismatch ??= `${TITLES[id]} gives ${outputs.join()} in run ${run + 1} of ${title}, not ${expected[run]}`;
    }),
  );
  return { stimulus, toggles, mismatch };
}

/** What the graph's values say of a holding datapath's unit inputs, with no wire simulated. */
function predicted({ behavior, synthesis: { binding } }: Contender, stimulus: Stimulus): number {
  const trace = traceGraph(behavior.graph, stimulus, Infinity);
  return sum(
    indices(dataPool(binding)).map(
      (pool) => activityOf(binding, { pool, traffic: trafficOf(binding, pool, trace) }).toggles,
    ),
  );
}

function predictionCheck(
  contenders: readonly Contender[],
  { stimulus, toggles }: Measurement,
): Check {
  const faults = contenders.flatMap((contender, at) => {
    const count = toggles[at].totals.unitInputs;
    const prediction = contender.synthesis.datapath.holds ? predicted(contender, stimulus) : count;
    return prediction === count ? [] : `${TITLES[contender.id]} has ${count}, not ${prediction}`;
  });
  return {
    name: 'Counted toggles equal the predicted ones',
    passed: faults.length === 0,
    detail: faults.at(0) ?? 'at the inputs of units that hold their operands',
  };
}

export async function study(input: PowerInput): Promise<MeasureStudy | Declined> {
  const { ordinary, settings, deadline } = input;
  const { graph, program } = ordinary.behavior;
  const second = otherTraceOf(graph, settings);
  const ended = [input, second].find(({ trace }) => trace.stimulus.length === 0);
  if (ended || !program)
    return {
      declined: `No run of ${ended?.title} ends soon enough to be measured. Choose another stimulus, or give it as a file.`,
    };
  const contenders = await contendersOf(input);
  const work = deadline.explicit || settings.runs !== null ? Infinity : USUAL_WORK;
  const notes = [...second.notes];
  const [training, other] = [input, second].map(({ trace, title }) => {
    const stimulus = affordable(trace, contenders, work);
    if (stimulus.length < trace.stimulus.length)
      notes.push(
        `Of ${title}, the first ${grouped(stimulus.length)} of ${counted(trace.stimulus.length, 'run')} are measured. Give a number of runs to measure more.`,
      );
    return measure(contenders, program, stimulus, title);
  });
  const designs = contenders.map(({ id, synthesis }, at): Measured => ({
    id,
    latency: synthesis.schedule.latency,
    area: gatesOf(synthesis, settings),
    training: training.toggles[at],
    other: other.toggles[at],
  }));
  const mismatch = training.mismatch ?? other.mismatch;
  const checks: Check[] = [
    predictionCheck(contenders, training),
    {
      name: 'Measured datapaths match the source',
      passed: !mismatch,
      detail:
        mismatch ?? `tested on ${counted(designs[0].training.runs + designs[0].other.runs, 'run')}`,
    },
  ];
  const titles = { training: input.title, other: second.title };
  return { titles, designs, notes, checks, ...tellMeasurement(designs, titles) };
}
