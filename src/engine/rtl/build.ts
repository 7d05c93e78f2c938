import { DONE, takesCarry, type Test } from '../behavior/graph';
import { skipsSide } from '../behavior/guards';
import { BIT, type IntType, wrap } from '../behavior/types';
import { composedAll, converted, straight } from '../behavior/wiring';
import type { Binding } from '../bind/binding';
import { type Pool, trackName, type Tracks } from '../bind/pool';
import { type Route, type RoutedTest, Router } from '../bind/routes';
import { buckets, filled, greatest, groupBy, indices, sum } from '../core/arrays';
import type { UnitClass } from '../schedule/problem';
import {
  type Condition,
  type ControlWord,
  type Datapath,
  type Feed,
  IDLE,
  type Load,
  type Register,
  type Run,
  sourceKey,
  strandsOf,
  type Unit,
  type UnitFunction,
} from './datapath';
import { operandBits, readsSigned, widthOf } from './operand-bits';

const ZERO: Feed = { source: { kind: 'constant', value: 0n }, wiring: straight(BIT) };

/** A list without repeats, which tells where each entry stands. */
class Choices<T> {
  readonly list: T[] = [];
  private readonly known = new Map<string, number>();

  indexOf(key: string, entry: T): number {
    const index = this.known.get(key) ?? this.list.push(entry) - 1;
    this.known.set(key, index);
    return index;
  }
}

function select(mux: Choices<Feed>, feed: Feed): number {
  const keys = strandsOf(feed).map(({ source, wiring }) =>
    source.kind === 'constant'
      ? `${source.value}`
      : `${sourceKey(source)} ${wiring.from ?? 0} ${wiring.keep} ${wiring.signTo}`,
  );
  return mux.indexOf(keys.join(), feed);
}

function resized(feed: Feed, bits: number): Feed {
  const { source, wiring } = feed;
  const type: IntType = { bits, signed: false };
  if (feed.below) {
    const strands = strandsOf(feed);
    const whole = { ...wiring.type, bits: sum(strands.map((each) => each.wiring.type.bits)) };
    const below = composedAll(strands, converted(straight(whole), type));
    const [top] = below.splice(-1);
    return below.length > 0 ? { ...top, below } : top;
  }
  if (source.kind !== 'constant') return { source, wiring: converted(wiring, type) };
  return { source: { kind: 'constant', value: wrap(source.value, type) }, wiring: straight(type) };
}

/** The subjects on each track that is in use, by track. */
function occupants({ items }: Pool, tracks: Tracks): [track: number, subjects: number[]][] {
  return [...groupBy(items.keys(), (item) => tracks[item])]
    .map(([track, members]): [number, number[]] => [
      track,
      members.map((item) => items[item].subject),
    ])
    .toSorted(([a], [b]) => a - b);
}

/** The bits that each operation drives in a datapath that holds its operands. */
function drivenBits({ timeline, pools }: Binding): Map<number, number> {
  return new Map(
    pools.flatMap(({ holds, items }) => {
      const tasks = holds === 'operations' ? items.map(({ subject }) => subject) : [];
      return operandBits(timeline.graph, tasks).map((bits, at) => [tasks[at], bits] as const);
    }),
  );
}

/** Wires up a bound design, and writes its controller. With `holds`, idle units stand still. */
export function buildDatapath(
  binding: Binding,
  classes: readonly UnitClass[],
  { holds }: Pick<Datapath, 'holds'> = {},
): Datapath {
  const { timeline, storage, pools, sharings, packing, swapped } = binding;
  const { graph, starts, lastRead, steps, blockSteps } = timeline;
  const router = new Router(timeline, storage);
  const parts = pools.flatMap((pool, at) =>
    occupants(pool, sharings[at].tracks).map(([track, subjects]) => ({
      pool,
      at,
      track,
      subjects,
    })),
  );
  const unitParts = parts.filter(({ pool }) => pool.holds === 'operations');
  const registerParts = parts.filter(({ pool }) => pool.holds === 'values');
  const indexOfSubject = (list: typeof parts): Map<number, number> =>
    new Map(
      list.flatMap(({ subjects }, index) => subjects.map((subject) => [subject, index] as const)),
    );
  const [unitOf, registerOf] = [indexOfSubject(unitParts), indexOfSubject(registerParts)];

  const feedOf = ({ origin, wiring }: Route): Feed => {
    if (origin.kind === 'constant') return { source: origin, wiring };
    const { kind, index } = origin;
    if (kind === 'input') return { source: { kind, index }, wiring };
    const place = (kind === 'value' ? registerOf : unitOf).get(index) ?? -1;
    return { source: { kind: kind === 'value' ? 'register' : 'unit', index: place }, wiring };
  };
  const conditionOf = ({ route, when }: RoutedTest): Condition => ({ feed: feedOf(route), when });

  const driven = holds ? drivenBits(binding) : undefined;
  const runs = buckets<Run>(steps + 1);
  const units = unitParts.map(({ pool, at, track, subjects }, unit): Unit => {
    const bits = greatest(
      subjects.map((task) => driven?.get(task) ?? widthOf(graph.operations[task])),
    );
    const portCount = greatest(subjects.map((task) => graph.operations[task].operands.length));
    const carrying = new Set(
      subjects.flatMap((task) =>
        takesCarry(graph.operations[task]) ? graph.operations[task].kind : [],
      ),
    );
    const functions = new Choices<UnitFunction>();
    const ports: Choices<Feed>[] = [];
    for (const operation of subjects.toSorted((a, b) => starts[a] - starts[b])) {
      const { kind, operands, guard } = graph.operations[operation];
      const start = starts[operation];
      const signed = readsSigned(graph.operations[operation], graph);
      const carries = carrying.has(kind);
      const [first, second, ...rest] = operands;
      const feeds = (swapped.includes(operation) ? [second, first, ...rest] : operands).map(
        (operand) => resized(feedOf(router.route(operand, start)), driven?.get(operation) ?? bits),
      );
      const spare = holds || carries ? portCount - feeds.length : 0;
      feeds.push(...filled(spare, ZERO));
      const runWith = (taken: readonly Feed[], tests: readonly Test[]): Run => ({
        unit,
        operation,
        ...(spare > 0 && { spare }),
        function: functions.indexOf(`${kind} ${signed}`, {
          kind,
          signed,
          ...(carries && { carries }),
        }),
        conditions: router.tests(tests, start).map(conditionOf),
        selects: taken.map((feed, port) =>
          select((ports[port] ??= new Choices()), resized(feed, bits)),
        ),
      });
      const ways =
        holds && skipsSide(graph, graph.operations[operation])
          ? [true, false].map((when) =>
              runWith(feeds.with(when ? 2 : 1, ZERO), [...guard, { condition: first, when }]),
            )
          : [runWith(feeds, guard)];
      for (let step = start; step <= lastRead[operation]; step++) runs[step].push(...ways);
    }
    const { cycles, pipelined } = classes[at];
    return {
      name: trackName(pool, track),
      bits,
      cycles,
      pipelined,
      functions: functions.list,
      ports: ports.map(({ list }) => list),
    };
  });

  const muxes = registerParts.map(() => new Choices<Feed>());
  const registers = registerParts.map(({ pool, track, subjects }, at): Register => {
    const values = subjects.map((subject) => storage.values[subject]);
    const bits = greatest(values.map((value) => value.bits));
    const { initial, bits: own = bits } = values.find((each) => each.initial !== undefined) ?? {};
    // Where toggles count, a reset value has zeros above it, as every value that is loaded has.
    const resetBits = holds ? own : bits;
    const { isFlag } = values[0];
    return {
      name: trackName(pool, track),
      bits,
      isFlag,
      feeds: muxes[at].list,
      initial: initial === undefined ? undefined : BigInt.asUintN(resetBits, initial),
      offset: isFlag ? undefined : packing?.offsetOfTrack[track],
    };
  });
  const loads = buckets<Load>(steps + 1);
  for (const { step, value, operand, guard } of storage.transfers) {
    const register = registerOf.get(value) ?? -1;
    const { bits } = storage.values[value];
    for (const choice of router.choices(operand, guard, step)) {
      const whole = { ...feedOf(choice), below: choice.below?.map(feedOf) };
      const feed = resized(resized(whole, bits), registers[register].bits);
      const { source, wiring } = feed;
      if (source.kind === 'register' && source.index === register && wiring.keep === bits) continue;
      loads[step].push({
        register,
        value,
        select: select(muxes[register], feed),
        conditions: choice.tests.map(conditionOf),
      });
    }
  }

  const control = indices(steps + 1).map((step): ControlWord => ({
    runs: runs[step],
    loads: loads[step],
    next: step + 1,
  }));
  const entryOf = (block: number): number => (block === DONE ? IDLE : blockSteps[block][0]);
  graph.blocks.forEach(({ next, branch }, block) => {
    const [, last] = blockSteps[block];
    const jump = branch && {
      ...conditionOf(router.tests([branch], last)[0]),
      to: entryOf(branch.to),
    };
    control[last] = { ...control[last], next: entryOf(next), branch: jump };
  });
  const outputs = graph.outputs.map(({ name, type, isReturn, operand }) => {
    return { name, type, isReturn, feed: feedOf(router.route(operand, steps + 1)) };
  });
  return {
    name: graph.name,
    inputs: graph.inputs,
    outputs,
    units,
    registers,
    control,
    bankBits: packing?.bits ?? 0,
    ...(holds && { holds }),
  };
}
