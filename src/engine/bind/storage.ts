import {
  type Operand,
  type Test,
  type Update,
  valueOperand,
  type ValueRef,
} from '../behavior/graph';
import { type Liveness, liveness } from '../behavior/liveness';
import { buckets, groupBy } from '../core/arrays';
import {
  appearsIn,
  during,
  endOf,
  type Moments,
  type PerValue,
  perValue,
  type Timeline,
} from './timeline';

/** Something that needs a register for a while. */
export interface StoredValue {
  readonly name: string;
  readonly origin: ValueRef;
  /** The operation that gives it its value, if that is just one. */
  readonly producer?: number;
  readonly bits: number;
  readonly lifetime: readonly Moments[];
  readonly block: number;
  readonly guard: readonly Test[];
  /** One bit that the controller tests. Flags have registers of their own. */
  readonly isFlag: boolean;
  /** What reset puts there, if it is state. */
  readonly initial?: bigint;
}

/** At the end of `step`, if the guard holds, `value` is written. Step 0 ends with the start. */
export interface Transfer {
  readonly step: number;
  readonly value: number;
  readonly operand: Operand;
  readonly guard: readonly Test[];
}

export interface Storage {
  readonly values: readonly StoredValue[];
  readonly transfers: readonly Transfer[];
  /** Where to read each result, merge and variable; −1 if it never reaches a register. */
  readonly valueOf: PerValue<number>;
}

/** Who reads what, how many bits of it, and until when. */
class Readers {
  readonly bits: PerValue<number>;
  readonly tested: PerValue<boolean>;
  /** For results and merges, the last step that reads their register. */
  readonly until: PerValue<number>;
  /** For each block, the last step that reads the value a variable came in with. */
  readonly release: Map<number, number>[];
  private readonly timeline: Timeline;

  constructor(timeline: Timeline) {
    const { graph, finish, lastRead, blockSteps, steps } = timeline;
    this.timeline = timeline;
    this.bits = perValue(graph, 0);
    this.tested = perValue(graph, false);
    this.until = perValue(graph, 0);
    this.release = [...graph.blocks, 'idle'].map(() => new Map<number, number>());
    graph.operations.forEach(({ operands, guard, block }, task) => {
      for (const operand of operands) this.read(operand, block, lastRead[task]);
      for (const { condition } of guard) this.test(condition, block, finish.op[task]);
    });
    graph.merges.forEach((merge, at) => {
      for (const { condition } of [merge, ...merge.guard])
        this.test(condition, merge.block, finish.merge[at]);
      for (const side of [merge.yes, merge.no]) this.read(side, merge.block, finish.merge[at]);
    });
    graph.blocks.forEach(
      ({ branch }, at) => branch && this.test(branch.condition, at, blockSteps[at][1]),
    );
    for (const { operand } of graph.outputs) this.read(operand, graph.blocks.length, steps + 1);
  }

  /** A value that appears in the very step is taken from its unit, and needs no register for that. */
  read({ source, wiring }: Operand, block: number, step: number): void {
    if (source.kind === 'constant' || source.kind === 'input') return;
    const { kind, index } = source;
    if (kind === 'variable')
      this.release[block].set(index, Math.max(step, this.release[block].get(index) ?? 0));
    else this.until[kind][index] = Math.max(step, this.until[kind][index]);
    if (appearsIn(this.timeline, source) < step)
      this.bits[kind][index] = Math.max((wiring.from ?? 0) + wiring.keep, this.bits[kind][index]);
  }

  private test(condition: Operand, block: number, step: number): void {
    const { source } = condition;
    this.read(condition, block, step);
    if (source.kind !== 'constant' && source.kind !== 'input')
      this.tested[source.kind][source.index] = true;
  }
}

/**
 * A variable takes its next value as soon as that exists and the old one has been read for the last
 * time. That reads the source, and so may hold back the variable which the source is.
 */
function timeUpdates(timeline: Timeline, readers: Readers, block: number, late: boolean): number[] {
  const { updates } = timeline.graph.blocks[block];
  const [first, last] = timeline.blockSteps[block];
  const position = new Map(updates.map(({ variable }, at) => [variable, at]));
  const times = updates.map(() => 0);
  const pending = [...position.values()];
  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    const { variable, operand } = updates[at];
    const { source } = operand;
    // A constant or a held input costs nothing while it waits, so it comes last.
    const waits = late || source.kind === 'constant' || source.kind === 'input';
    const time = waits
      ? last
      : Math.max(first, appearsIn(timeline, source), readers.release[block].get(variable) ?? 0);
    if (time === times[at]) continue;
    times[at] = time;
    readers.read(operand, block, time);
    const held = source.kind === 'variable' ? position.get(source.index) : undefined;
    if (held !== undefined) pending.push(held);
  }
  return times;
}

function variableLifetimes(
  timeline: Timeline,
  readers: Readers,
  live: Liveness,
  times: readonly number[][],
): Moments[][] {
  const { graph, blockSteps, steps } = timeline;
  const lifetimes = buckets<Moments>(graph.variables.length);
  const add = (variable: number, first: number, last: number): void => {
    const list = lifetimes[variable];
    const joins = list.at(-1)?.[1] === first - 1;
    list.push([joins ? (list.pop()?.[0] ?? first) : first, last]);
  };
  for (const variable of live.liveOut[graph.blocks.length]) add(variable, endOf(0), endOf(0));
  graph.blocks.forEach(({ updates }, block) => {
    const [first, last] = blockSteps[block];
    const updated = new Set(updates.map(({ variable }) => variable));
    for (const variable of live.liveIn[block]) {
      const passes = !updated.has(variable) && live.liveOut[block].has(variable);
      add(
        variable,
        during(first),
        passes ? endOf(last) : during(readers.release[block].get(variable) ?? first),
      );
    }
    updates.forEach(({ variable }, at) => add(variable, endOf(times[block][at]), endOf(last)));
  });
  for (const variable of live.liveIdle) add(variable, during(steps + 1), during(steps + 1));
  return lifetimes;
}

/**
 * Finds what must be kept in registers, and when. A result that becomes a variable's next value is
 * written straight into that variable, and read from there. With `separate`, every value has a
 * place of its own and variables change only when their block ends, whatever the schedule.
 */
export function storageOf(
  timeline: Timeline,
  separate = false,
  live = liveness(timeline.graph, timeline.graph.operations),
): Storage {
  const { graph, finish } = timeline;
  const readers = new Readers(timeline);
  const { bits, tested, until } = readers;
  const times = graph.blocks.map((_, block) => timeUpdates(timeline, readers, block, separate));
  for (const { operand } of graph.entry) readers.read(operand, graph.blocks.length, 0);
  const valueOf = perValue(graph, -1);
  valueOf.variable = graph.variables.map((_, index) => index);

  const producers = buckets<number>(graph.variables.length);
  const transfers: Transfer[] = [];
  const write = ({ variable, operand }: Update, step: number): void => {
    transfers.push({ step, value: variable, operand, guard: [] });
    const { source, wiring } = operand;
    if (source.kind === 'op') producers[variable].push(source.index);
    if (separate || (source.kind !== 'op' && source.kind !== 'merge')) return;
    const { kind, index } = source;
    if (finish[kind][index] < step || valueOf[kind][index] >= 0 || bits[kind][index] > wiring.keep)
      return;
    valueOf[kind][index] = variable;
    bits.variable[variable] = Math.max(bits.variable[variable], bits[kind][index]);
  };
  for (const update of graph.entry) write(update, 0);
  graph.blocks.forEach(({ updates }, block) =>
    updates.forEach((update, at) => write(update, times[block][at])),
  );

  const values = variableLifetimes(timeline, readers, live, times).map(
    (lifetime, index): StoredValue => ({
      name: graph.variables[index].name,
      origin: { kind: 'variable', index },
      producer: producers[index].length === 1 ? producers[index][0] : undefined,
      bits: bits.variable[index],
      lifetime,
      block: 0,
      guard: [],
      isFlag: tested.variable[index] && bits.variable[index] === 1,
      initial: live.liveIdle.has(index) ? graph.variables[index].initial : undefined,
    }),
  );
  for (const kind of ['op', 'merge'] as const) {
    (kind === 'op' ? graph.operations : graph.merges).forEach((node, index) => {
      const [step, last] = [finish[kind][index], until[kind][index]];
      if (valueOf[kind][index] >= 0 || last < (separate ? step : step + 1)) return;
      const { block, guard, type } = node;
      const origin = { kind, index };
      const width = bits[kind][index] || type.bits;
      const value = values.length;
      valueOf[kind][index] = value;
      values.push({
        name: node.name ?? graph.operations[index].id,
        origin,
        producer: kind === 'op' ? index : undefined,
        bits: width,
        lifetime: [[endOf(step), Math.max(endOf(step), during(last))]],
        block,
        guard,
        isFlag: tested[kind][index] && width === 1,
      });
      transfers.push({ step, value, operand: valueOperand(kind, index, type), guard });
    });
  }
  return { values: withDistinctNames(values, timeline), transfers, valueOf };
}

/** A name that several values have goes to the variable, or to none; the others say who made them. */
function withDistinctNames(values: readonly StoredValue[], { graph }: Timeline): StoredValue[] {
  const sharers = groupBy(values, ({ name }) => name);
  const seen = new Map<string, number>();
  return values.map((value) => {
    const { kind, index } = value.origin;
    const stem =
      kind === 'op' && sharers.get(value.name)?.length !== 1
        ? graph.operations[index].id
        : value.name;
    const copy = (seen.get(stem) ?? 0) + 1;
    seen.set(stem, copy);
    return { ...value, name: copy === 1 ? stem : `${stem}.${copy}` };
  });
}
