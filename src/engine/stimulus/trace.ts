/**
 * Runs a graph on a stimulus, and keeps the values that each operation sees. It knows nothing of
 * schedules or bindings, so one trace serves them all. State carries over from run to run.
 */
import { DONE, type Graph, type Operand, type Test, type Update } from '../behavior/graph';
import { skipsSide } from '../behavior/guards';
import { applyOperator, isOperator } from '../behavior/operators';
import { applyWiring } from '../behavior/wiring';
import { buckets } from '../core/arrays';
import type { Stimulus } from './stimulus';

/** One execution of a block. Pass 0 of a run is the edge that starts it, in block `ENTRY`. */
export interface Pass {
  readonly run: number;
  readonly block: number;
  /** A result, a merge, an input, or a variable as it was when the pass began. */
  readonly valueOf: (operand: Operand) => bigint;
  readonly holds: (guard: readonly Test[]) => boolean;
}

export const ENTRY = -1;

export interface Execution {
  readonly run: number;
  /** Counts the passes of all runs, so it orders executions in different blocks and rounds. */
  readonly pass: number;
  /** As numbers, with a sign where the operand's type has one. */
  readonly operands: readonly bigint[];
  readonly result: bigint;
}

export interface Trace {
  /** The runs that were made: those of the stimulus that ended, as far as the work allowed. */
  readonly stimulus: Stimulus;
  /** How many runs were left out because a loop went on for too long. */
  readonly endless: number;
  /** For each operation, in order of time. Without branches and loops there is one for each run. */
  readonly executions: readonly (readonly Execution[])[];
}

/** Work is counted in operations executed. */
export const USUAL_TRACE_WORK = 400_000;
/** One run may take this share of the work. */
const LONGEST_RUN_SHARE = 1 / 20;
const LEAST_RUNS = 2;

class GraphRunner {
  work = 0;
  passes = 0;
  variables: readonly bigint[];
  private readonly graph: Graph;
  private readonly tasksOf: number[][];

  constructor(graph: Graph) {
    this.graph = graph;
    this.variables = graph.variables.map(({ initial }) => initial ?? 0n);
    this.tasksOf = buckets(graph.blocks.length);
    graph.operations.forEach(({ block }, task) => this.tasksOf[block].push(task));
  }

  /** False if the run has not ended within `mostWork`. The state is then as it was before. */
  run(
    run: number,
    inputs: readonly bigint[],
    mostWork: number,
    executed?: (task: number, execution: Execution) => void,
    passed?: (pass: Pass, index: number) => void,
  ): boolean {
    const { graph, variables: before } = this;
    const limit = this.work + mostWork;
    const results: bigint[] = [];
    const merges = new Map<number, bigint>();
    const holds = (guard: readonly Test[]): boolean =>
      guard.every(({ condition, when }) => ((valueOf(condition) & 1n) === 1n) === when);
    const merged = (index: number): bigint => {
      const { condition, yes, no, joins } = graph.merges[index];
      if (joins) return (valueOf(yes) << BigInt(no.wiring.type.bits)) | valueOf(no);
      const value = merges.get(index) ?? valueOf(valueOf(condition) & 1n ? yes : no);
      merges.set(index, value);
      return value;
    };
    const valueOf = ({ source, wiring }: Operand): bigint => {
      if (source.kind === 'constant') return source.value;
      const { kind, index } = source;
      if (kind === 'merge') return applyWiring(wiring, merged(index));
      const values = kind === 'op' ? results : kind === 'input' ? inputs : this.variables;
      return applyWiring(wiring, values[index] ?? 0n);
    };
    const finish = (block: number, updates: readonly Update[]): void => {
      passed?.({ run, block, valueOf, holds }, this.passes);
      this.passes++;
      const next = [...this.variables];
      for (const { variable, operand } of updates) next[variable] = valueOf(operand);
      this.variables = next;
      merges.clear();
    };

    finish(ENTRY, graph.entry);
    for (let block = graph.blocks.length > 0 ? 0 : DONE; block !== DONE;) {
      if (this.work > limit) {
        this.variables = before;
        return false;
      }
      this.work += this.tasksOf[block].length;
      for (const task of this.tasksOf[block]) {
        const { kind, type, guard, operands: wires } = graph.operations[task];
        if (!holds(guard)) continue;
        const operands = wires.map(valueOf);
        if (skipsSide(graph, graph.operations[task])) operands[operands[0] ? 2 : 1] = 0n;
        const [a, b, c] = operands;
        const result = isOperator(kind) ? applyOperator(kind, type, a, b, c) : 0n;
        results[task] = result;
        executed?.(task, { run, pass: this.passes, operands, result });
      }
      const { updates, branch, next } = graph.blocks[block];
      const target = branch && holds([branch]) ? branch.to : next;
      finish(block, updates);
      block = target;
    }
    return true;
  }
}

export function hasLoops({ blocks }: Graph): boolean {
  return blocks.some(({ branch, next }, at) => branch || (next !== DONE && next <= at));
}

/** The runs of a stimulus that end, as many as fit the work. */
function runsThatEnd(graph: Graph, stimulus: Stimulus, work: number): Omit<Trace, 'executions'> {
  const size = graph.operations.length;
  if (!hasLoops(graph))
    return { stimulus: stimulus.slice(0, Math.max(LEAST_RUNS, work / size)), endless: 0 };
  const runner = new GraphRunner(graph);
  const ended: Stimulus[number][] = [];
  let endless = 0;
  for (const inputs of stimulus) {
    if (runner.work > work) break;
    if (runner.run(0, inputs, size + work * LONGEST_RUN_SHARE)) ended.push(inputs);
    else endless++;
  }
  return { stimulus: ended, endless };
}

export function traceGraph(graph: Graph, given: Stimulus, work = USUAL_TRACE_WORK): Trace {
  const { stimulus, endless } = runsThatEnd(graph, given, work);
  const executions = buckets<Execution>(graph.operations.length);
  const runner = new GraphRunner(graph);
  stimulus.forEach((inputs, run) =>
    runner.run(run, inputs, Infinity, (task, execution) => executions[task].push(execution)),
  );
  return { stimulus, endless, executions };
}

/** Goes through a trace again, and shows each pass with the number that its executions have. */
export function replayTrace(
  graph: Graph,
  { stimulus }: Trace,
  watch: (pass: Pass, index: number) => void,
): void {
  const runner = new GraphRunner(graph);
  stimulus.forEach((inputs, run) => runner.run(run, inputs, Infinity, undefined, watch));
}
