import type { Port } from '../behavior/graph';
import { Interpreter } from '../behavior/interpret';
import type { Loop, Program } from '../behavior/program';
import { rangeOf, wrap } from '../behavior/types';
import { Random } from '../core/random';
import type { Datapath } from './datapath';
import { Simulator } from './simulate';

const MOST_TRIALS = 1000;
const LEAST_TRIALS = 16;
/** Larger designs get fewer trials, and fewer still while somebody is waiting after a keystroke. */
const USUAL_WORK = 150_000;
const HURRIED_WORK = 4000;
/** A run with more rounds than this is not put through the datapath; the first few may be longer. */
const TESTED_ROUNDS = 100;
const FIRST_TESTED_ROUNDS = 1000;
/** The interpreter alone follows the first runs that were too long, to see if they end at all. */
const MOST_FOLLOWED = 3;
const FOLLOWING_WORK = 2_000_000;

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
  /** A loop that was still running after `rounds` rounds, on these inputs. */
  readonly endless?: { readonly loop: Loop; readonly inputs: string; readonly rounds: number };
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
export function compareWithSource(
  program: Program,
  datapath: Datapath,
  hurried = false,
): Comparison {
  const mostWork = hurried ? HURRIED_WORK : USUAL_WORK;
  const random = new Random(1);
  const interpreter = new Interpreter(program);
  const simulator = new Simulator(datapath);
  const vectors: Vector[] = [];
  let endless: Comparison['endless'];
  let [work, followed] = [0, 0];
  for (let trial = 0; trial < MOST_TRIALS && (trial < LEAST_TRIALS || work < mostWork); trial++) {
    const inputs = drawInputs(program.inputs, random, trial);
    const allowed = trial < LEAST_TRIALS ? FIRST_TESTED_ROUNDS : TESTED_ROUNDS;
    const expected = interpreter.run(inputs, allowed);
    work += expected.outputs ? expected.work : expected.work / 8;
    if (!expected.outputs) {
      if (endless || followed++ >= MOST_FOLLOWED) continue;
      const rounds = Math.max(
        allowed,
        Number(((FOLLOWING_WORK * allowed) / (expected.work + allowed)).toPrecision(2)),
      );
      const longer = interpreter.preview(inputs, rounds);
      if (!longer.outputs)
        endless = { loop: longer.endless, inputs: describeValues(program.inputs, inputs), rounds };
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
