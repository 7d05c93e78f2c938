import type { Port, ValueRef } from '../../engine/behavior/graph';
import { Interpreter } from '../../engine/behavior/interpret';
import type { Program } from '../../engine/behavior/program';
import { describeType, rangeOf, wrap } from '../../engine/behavior/types';
import { greatest, indices } from '../../engine/core/arrays';
import { type MoveLog, openLog } from '../../engine/core/moves';
import { clipped } from '../../engine/core/words';
import { cycleLimit } from '../../engine/rtl/compare';
import { type Cycle, Simulator } from '../../engine/rtl/simulate';
import type { Synthesis } from '../../engine/synthesize';
import { readRunValues, usualValue } from './run-values';

const MOST_RUNS = 32;
const MOST_ROUNDS = 100_000;
const MOST_WORK = 2_000_000;

export interface RunResult {
  readonly inputs: readonly bigint[];
  /** From the datapath and from the interpreter. Absent if a loop did not end. */
  readonly outputs?: readonly bigint[];
  readonly expected?: readonly bigint[];
  readonly cycles: number;
}

/** The datapath at work on the user's own inputs. */
export interface Run {
  readonly results: readonly RunResult[];
  readonly cycles: MoveLog<Cycle & { readonly run: number }>;
  /** For each input whose text could not be used, why. */
  readonly faults: ReadonlyMap<string, string>;
  /** Whether each result, and each stored value, is to be read with a sign. */
  readonly signed: { readonly operations: readonly boolean[]; readonly values: readonly boolean[] };
}

function readNumbers(typed: string, { name, type }: Port): bigint[] | string {
  const words = typed
    .replace(/[−–]/g, '-')
    .split(/[\s;]+/)
    .filter(Boolean);
  const values: bigint[] = [];
  const [least, most] = rangeOf(type);
  if (words.length > MOST_RUNS) return `Give at most ${MOST_RUNS} values for ${name}.`;
  for (const word of words) {
    const [, sign, digits] = /^([-+]?)(\d{1,80}|0x[\da-f]{1,64}|0b[01]{1,256})$/i.exec(word) ?? [];
    if (!digits)
      return `"${clipped(word, 20)}" is not a whole number. Give ${name} one such as 7, -3 or 0x1f.`;
    const value = sign === '-' ? -BigInt(digits) : BigInt(digits);
    const isPattern = /^0[xb]/i.test(digits) && value < 1n << BigInt(type.bits);
    if (value < least || (value > most && !isPattern))
      return `${name} is ${describeType(type)}: give it ${least} to ${most}.`;
    values.push(wrap(value, type));
  }
  return values;
}

/** An input with several values makes several runs; one with fewer keeps its last. */
export function runOn(
  text: string,
  program: Program,
  { datapath, binding }: Synthesis,
  isSigned: (value: ValueRef) => boolean,
  recording: boolean,
): Run {
  const typed = readRunValues(text);
  const faults = new Map<string, string>();
  const columns = program.inputs.map((port, at) => {
    const values = readNumbers(typed.get(port.name) ?? '', port);
    if (typeof values === 'string') faults.set(port.name, values);
    return typeof values === 'string' || values.length === 0
      ? [wrap(usualValue(at), port.type)]
      : values;
  });
  const interpreter = new Interpreter(program);
  const simulator = new Simulator(datapath);
  const [cycles, record] = openLog<Cycle & { run: number }>(recording);
  const results: RunResult[] = [];
  const rounds = Math.min(
    MOST_ROUNDS,
    Math.ceil(MOST_WORK / (10 + binding.timeline.graph.operations.length)),
  );
  for (const run of indices(
    greatest(
      columns.map(({ length }) => length),
      1,
    ),
  )) {
    const inputs = columns.map((values) => values[Math.min(run, values.length - 1)]);
    const expected = interpreter.run(inputs, rounds);
    let count = -1;
    const outputs = simulator.run(
      inputs,
      cycleLimit(datapath, expected.outputs ? expected.rounds : 20),
      (cycle) => {
        count++;
        record?.({ ...cycle, run });
      },
    );
    results.push({ inputs, outputs, expected: expected.outputs, cycles: count });
    if (!expected.outputs) break;
  }
  const signed = {
    operations: binding.timeline.graph.operations.map((_, index) =>
      isSigned({ kind: 'op', index }),
    ),
    values: binding.storage.values.map(({ origin }) => isSigned(origin)),
  };
  return { results, cycles, faults, signed };
}
