/** The values of a trace as bit planes, sampled once for each pass through a block. */
import type { Graph } from '../../behavior/graph';
import { buckets } from '../../core/arrays';
import { widthOf } from '../../rtl/operand-bits';
import type { Execution, Trace } from '../../stimulus/trace';
import { type Word, wordOf } from './planes';

/** Of more passes than this, only evenly spaced bursts are kept. */
const MOST_SAMPLES = 2048;
const BURST = 64;

export interface Sampling {
  /** The run of each sample. */
  readonly runs: readonly number[];
  /** The passes that one sample stands for. */
  readonly weight: number;
}

export interface Signal {
  readonly sampling: Sampling;
  readonly word: Word;
}

export interface Samples {
  /** One for each block. */
  readonly samplings: readonly Sampling[];
  /** For each operation, each operand, extended to the width of the operation. */
  readonly operands: readonly (readonly Word[])[];
  /** Every input and every result. */
  readonly signals: readonly Signal[];
}

function thinned<T extends { run: number }>(passes: readonly T[]): [readonly T[], Sampling] {
  const stride = Math.ceil(passes.length / MOST_SAMPLES);
  const kept = passes.filter((_, at) => Math.floor(at / BURST) % stride === 0);
  return [kept, { runs: kept.map(({ run }) => run), weight: passes.length / (kept.length || 1) }];
}

/** An operation that a branch skips counts as if it still had its last values. */
function latestAt(
  executions: readonly Execution[],
  passes: readonly Execution[],
): (Execution | undefined)[] {
  let at = 0;
  return passes.map(({ pass }) => {
    while (at + 1 < executions.length && executions[at + 1].pass <= pass) at++;
    return executions.at(at);
  });
}

export function samplesOf(
  graph: Graph,
  { stimulus, executions }: Trace,
  keeps: (run: number) => boolean = () => true,
): Samples {
  const seen = buckets<Execution>(graph.blocks.length);
  graph.operations.forEach(({ block }, task) => {
    for (const execution of executions[task]) if (keeps(execution.run)) seen[block].push(execution);
  });
  const blocks = seen.map((all) =>
    thinned(
      [...new Map(all.map((each) => [each.pass, each])).values()].sort((a, b) => a.pass - b.pass),
    ),
  );
  const [rows, sampling] = thinned(
    stimulus.map((inputs, run) => ({ inputs, run })).filter(({ run }) => keeps(run)),
  );
  const signals = graph.inputs.map(({ type }, at): Signal => {
    const values = rows.map(({ inputs }) => inputs[at]);
    return { sampling, word: wordOf(values, type.bits) };
  });
  const operands = graph.operations.map((operation, task) => {
    const [passes, own] = blocks[operation.block];
    const latest = latestAt(executions[task], passes);
    const planes = (pick: (execution: Execution) => bigint, bits: number): Word =>
      wordOf(
        latest.map((each) => (each ? pick(each) : 0n)),
        bits,
      );
    signals.push({ sampling: own, word: planes(({ result }) => result, operation.type.bits) });
    return operation.operands.map((_, port) =>
      planes((each) => each.operands[port], widthOf(operation)),
    );
  });
  return { samplings: blocks.map(([, each]) => each), operands, signals };
}
