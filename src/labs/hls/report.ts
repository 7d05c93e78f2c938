import { TRANSFER } from '../../engine/behavior/graph';
import { dataPool } from '../../engine/bind/demand';
import { groupBy } from '../../engine/core/arrays';
import { counted, listed } from '../../engine/core/words';
import { describeValues } from '../../engine/rtl/compare';
import type { Output } from '../lab';
import type { HlsData } from './data';
import { exclusionJson, exclusionText } from './exclusion/report';
import { storageCost, unitArea } from './figures';
import { placesOf } from './marks';
import { accepted } from './moves';
import { powerJson, powerText } from './power/report';
import { readRunValues } from './run-values';
import { paretoFront } from './studies/pareto';
import { unrolledJson, unrolledText } from './unrolled-report';

type Json = Record<string, unknown>;

const MOST_LISTED_STEPS = 60;

function unitsByName({ problem }: HlsData, units: readonly number[]): Record<string, number> {
  return Object.fromEntries(units.map((count, at) => [problem.classes[at].name, count]));
}

function studiesJson(data: HlsData): Json {
  const { studies, binding } = data;
  const [bits, order, memory] = [
    accepted(studies.bits),
    accepted(studies['any-order']),
    accepted(studies.memory),
  ];
  const sweep = studies['trade-offs'];
  const named = (variables: readonly number[]): string[] =>
    variables.map((at) => order?.dependences.variableNames[at] ?? '');
  return {
    bits: bits && Object.fromEntries(bits.panels.map((panel) => [panel.method, panel.bits])),
    anyOrder: order && {
      registers: order.registers,
      trials: order.trials,
      overwrittenRuns: { leftEdge: order.ordinary.failures, anyOrder: order.safe.failures },
      nodes: order.sets.map(({ liveIn, liveOut, liveParallel }, node) => {
        return {
          id: order.dependences.nodes[node].name,
          liveIn: named(liveIn),
          liveOut: named(liveOut),
          liveParallel: named(liveParallel),
        };
      }),
    },
    ...Object.fromEntries(
      memory?.parts.map(({ id, problem, fewest, served }) => {
        const rows = served.map(({ ports, things, bound }) => {
          return {
            ports,
            count: things.length,
            optimal: things.length >= bound,
            names: things.map((at) => problem.names[at]),
          };
        });
        return [
          id,
          {
            total: problem.names.length,
            fewest,
            fewestWired: id === 'memory' ? memory.wired.ports : undefined,
            served: rows,
          },
        ];
      }) ?? [],
    ),
    tradeOffs: sweep?.points.map((point) => {
      const { limits, latency, area, counts } = point;
      const pareto = paretoFront(sweep.points).includes(point);
      return { limits, latency, area, ...counts, units: unitsByName(data, counts.units), pareto };
    }),
    sharingCurves:
      sweep &&
      Object.fromEntries(
        sweep.curves.map((curve, pool) => [
          binding.pools[pool].name,
          curve.map(({ units, muxInputs }) => ({ units, muxInputs })),
        ]),
      ),
  };
}

export function toJson({ data }: Output<HlsData>): Json {
  const { problem, schedule, binding, counts, frames, settings, run, datapath } = data;
  const { graph } = binding.timeline;
  const places = placesOf(data);
  const decimal = (ports: readonly { name: string }[], values?: readonly bigint[]): Json | null =>
    values ? Object.fromEntries(ports.map(({ name }, at) => [name, String(values[at])])) : null;
  const registerTracks = binding.sharings[dataPool(binding)].tracks;
  const offsetOf = new Map(
    binding.pools[dataPool(binding)].items.map(({ subject }, item) => [
      subject,
      binding.packing?.offsetOfTrack[registerTracks[item]],
    ]),
  );
  return {
    latency: schedule.latency,
    optimal: data.optimal,
    goal: schedule.goal,
    bound: schedule.bound,
    ...counts,
    units: unitsByName(data, counts.units),
    unitArea: unitArea(data, counts),
    cost: storageCost(settings, counts),
    operations: graph.operations.flatMap(({ id, kind }, at) => {
      const timing = {
        start: schedule.starts[at],
        cycles: problem.cycles[at],
        asap: frames.earliest[at],
        alap: frames.latest[at],
      };
      return kind === TRANSFER ? [] : { id, kind, ...timing, unit: places.operations.get(at) };
    }),
    values: binding.storage.values.map(({ name, bits }, at) => ({
      name,
      bits,
      register: places.values.get(at),
      offset: offsetOf.get(at),
    })),
    conflictGraphs: Object.fromEntries(
      binding.pools.flatMap(({ name, items }, pool) => {
        const found = data.graphClasses[pool];
        const cycle =
          found?.kind === 'neither' ? found.cycle.map((item) => items[item].name) : undefined;
        return items.length > 0 ? [[name, { kind: found?.kind ?? 'unknown', cycle }]] : [];
      }),
    ),
    runs: settings.run
      ? run?.results.map(({ inputs, outputs, cycles }) => {
          return {
            inputs: decimal(datapath.inputs, inputs),
            outputs: decimal(datapath.outputs, outputs),
            cycles,
          };
        })
      : undefined,
    ...studiesJson(data),
    ...exclusionJson(data),
    ...unrolledJson(data),
    ...powerJson(data),
  };
}

function studiesText(data: HlsData): string[] {
  const { studies } = data;
  const [bits, order, memory] = [
    accepted(studies.bits),
    accepted(studies['any-order']),
    accepted(studies.memory),
  ];
  const lines = Object.values(studies).flatMap(
    (study: { declined?: string }) => study.declined ?? [],
  );
  if (bits)
    lines.push(
      `Bits by method: ${bits.panels.map((panel) => `${panel.method} ${panel.bits}`).join(', ')}`,
    );
  if (order) {
    const { unique, anyOrder, leftEdge, color } = order.registers;
    lines.push(
      `Registers: one per value ${unique}, any order ${anyOrder}, left edge ${leftEdge}, coloring ${color}`,
      `Of ${order.trials} runs with random latencies, left edge lost a value in ${order.ordinary.failures}, any order in ${order.safe.failures}`,
    );
  }
  const titles = { memory: 'Memory ports', writeBuses: 'Write buses', readBuses: 'Read buses' };
  for (const { id, problem, fewest, served } of memory?.parts.filter(({ fewest }) => fewest > 0) ??
    []) {
    const curve = served.map(({ ports, things }) => `${ports} → ${things.length}`).join(', ');
    lines.push(`${titles[id]}: ${fewest} serve all ${problem.names.length}; ${curve}`);
  }
  const points = studies['trade-offs']?.points ?? [];
  for (const { latency, area, counts } of paretoFront(points)) {
    const units = Object.entries(unitsByName(data, counts.units)).map((pair) => pair.join('='));
    lines.push(`Pareto point: ${counted(latency, 'step')}, area ${area} (${units.join(',')})`);
  }
  return lines;
}

export function toText({ data }: Output<HlsData>): string[] {
  const { schedule, binding, run, datapath, settings } = data;
  const { operations } = binding.timeline.graph;
  const places = placesOf(data);
  const steps = [...groupBy(operations.keys(), (at) => schedule.starts[at])].toSorted(
    ([a], [b]) => a - b,
  );
  const lines = steps.slice(0, MOST_LISTED_STEPS).map(([step, started]) => {
    const entries = started.map((at) =>
      places.operations.has(at)
        ? `${operations[at].id} on ${places.operations.get(at)}`
        : 'register transfers only',
    );
    return `step ${step}: ${listed(entries, 'and', 12)}`;
  });
  if (steps.length > MOST_LISTED_STEPS) lines.push('… --json lists every operation');
  for (const { inputs, outputs, cycles } of (settings.run && run?.results) || []) {
    const end = outputs
      ? `${describeValues(datapath.outputs, outputs)} after ${counted(cycles, 'cycle')}`
      : 'a loop that does not end';
    lines.push(`${describeValues(datapath.inputs, inputs)} gives ${end}`);
  }
  const scope = `Bounds on units hold for this latency, and on registers for ${settings.registers === 'any-order' ? 'all orders' : 'this schedule'}.`;
  return [
    scope,
    '',
    ...lines,
    ...exclusionText(data),
    ...new Set(studiesText(data)),
    ...unrolledText(data),
    ...powerText(data),
  ];
}

/** What a terminal user must be told, and the app shows beside the input boxes. */
export function faults({ data }: Output<HlsData>): string[] {
  const { run, settings, datapath } = data;
  const known = new Set(datapath.inputs.map(({ name }) => name));
  const strangers = [...readRunValues(settings.run).keys()].filter((name) => !known.has(name));
  return [
    ...(run?.faults.values() ?? []),
    ...strangers.map((name) => `--run names ${name}, which is not an input.`),
  ];
}
