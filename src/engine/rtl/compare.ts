import type { Port } from '../behavior/graph';
import { Interpreter } from '../behavior/interpret';
import type { Loop, Program } from '../behavior/program';
import { rangeOf, wrap } from '../behavior/types';
import { Random } from '../core/random';
import type { Datapath } from './datapath';
import { Simulator } from './simulate';

export const MOST_TRIALS = 1000;
const LEAST_TRIALS = 8;
/** The rounds of all loops that one trial may take. */
export const MOST_ROUNDS = 5000;
/** Ends the test early on large or slow designs. */
const MOST_WORK = 120_000;

/** One run: its inputs, the outputs that the source gives, and the cycles that it may take. */
export interface Vector {
  readonly inputs: readonly bigint[];
  readonly outputs: readonly bigint[];
  readonly cycles: number;
}

export interface Comparison {
  /** The runs that ended, in order; state carries over from each to the next. */
  readonly vectors: readonly Vector[];
  readonly mismatch?: string;
  /** The runs in which a loop did not end, and the first of them. */
  readonly endless?: { readonly runs: number; readonly loop: Loop; readonly inputs: string };
}

/** Small numbers make loops end and comparisons tie; extremes and full words find lost bits. */
function drawInputs(ports: readonly Port[], random: Random, trial: number): bigint[] {
  return ports.map(({ type }) => {
    const style = trial % 4 === 3 ? random.below(4) : trial % 4;
    if (style === 0) return wrap(BigInt(1 + random.below(20)), type);
    if (style === 1) return wrap(random.bits(type.bits), type);
    if (style === 2) return wrap(BigInt(random.below(200) - (type.signed ? 100 : 0)), type);
    return wrap(random.pick([0n, 1n, -1n, ...rangeOf(type)]), type);
  });
}

export function describeValues(ports: readonly Port[], values: readonly bigint[]): string {
  const shown = ports.slice(0, 8).map(({ name }, at) => `${name} = ${values[at]}`);
  return shown.join(', ') + (ports.length > 8 ? ', …' : '');
}

/** No run of the datapath is longer than this if the source's loops made `rounds` rounds. */
export function cycleLimit({ control }: Datapath, rounds: number): number {
  return control.length * (rounds + 1);
}

/** Tests a datapath against the interpreter on seeded inputs. A test, not a proof. */
export function compareWithSource(program: Program, datapath: Datapath): Comparison {
  const random = new Random(1);
  const interpreter = new Interpreter(program);
  const simulator = new Simulator(datapath);
  const vectors: Vector[] = [];
  let endless: Comparison['endless'];
  // A few runs that do not end must not use up the work of those that do.
  let forgiven = 0;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    if (trial >= LEAST_TRIALS && interpreter.work - Math.min(forgiven, 5 * MOST_WORK) > MOST_WORK)
      break;
    const inputs = drawInputs(program.inputs, random, trial);
    const workBefore = interpreter.work;
    const expected = interpreter.run(inputs, MOST_ROUNDS);
    if (!expected.outputs) {
      const first = endless ?? {
        runs: 0,
        loop: expected.endless,
        inputs: describeValues(program.inputs, inputs),
      };
      endless = { ...first, runs: first.runs + 1 };
      forgiven += interpreter.work - workBefore;
      continue;
    }
    const { outputs } = expected;
    const cycles = cycleLimit(datapath, expected.rounds);
    vectors.push({ inputs, outputs, cycles });
    const actual = simulator.run(inputs, cycles);
    const wrong = outputs.findIndex((value, at) => value !== actual?.[at]);
    if (wrong < 0) continue;
    const gives = actual
      ? `gives ${program.outputs[wrong].name} = ${actual[wrong]}`
      : 'does not finish';
    const mismatch = `in run ${vectors.length} (${describeValues(program.inputs, inputs)}) the datapath ${gives}, but the source gives ${outputs[wrong]}`;
    return { vectors, endless, mismatch };
  }
  return { vectors, endless };
}
