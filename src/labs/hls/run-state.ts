import { wrap } from '../../engine/behavior/types';
import { trackName } from '../../engine/bind/pool';
import type { Datapath } from '../../engine/rtl/datapath';
import type { Cycle } from '../../engine/rtl/simulate';
import type { HlsData } from './data';
import type { Run } from './run';

export interface Content {
  readonly value: number;
  readonly number: bigint;
}

/** The datapath during one clock cycle, before the edge that ends it. */
export interface RunState {
  readonly cycle?: Cycle & { readonly run: number };
  readonly inputs: readonly bigint[];
  readonly registers: readonly (Content | undefined)[];
  /** What the registers that load in this cycle are about to take. */
  readonly loading: ReadonlyMap<number, Content>;
  /** The result of each unit that works in this cycle, or that delivers from its pipeline. */
  readonly results: ReadonlyMap<number, bigint>;
  /** In a datapath that holds operands, the operation that each unit ran last. */
  readonly held: ReadonlyMap<number, number>;
}

export function resultOfRun(
  { binding }: HlsData,
  { signed }: Run,
  { run, result }: Cycle['runs'][number],
): bigint {
  const { bits } = binding.timeline.graph.operations[run.operation].type;
  return wrap(result, { bits, signed: signed.operations[run.operation] });
}

/** The slices of the bank that lose their bits when `register` is written. */
function overlapping({ registers }: Datapath, register: number): number[] {
  const { offset: low, bits: width } = registers[register];
  if (low === undefined) return [];
  return registers.flatMap(({ offset = Infinity, bits }, at) =>
    offset < low + width && low < offset + bits ? at : [],
  );
}

export function runStateAt(data: HlsData, run: Run, move: number): RunState {
  const { datapath, binding } = data;
  const { values } = binding.storage;
  const contentOf = (value: number, bits: bigint): Content => {
    return {
      value,
      number: wrap(bits, { bits: values[value].bits, signed: run.signed.values[value] }),
    };
  };
  const registers = datapath.registers.map((): Content | undefined => undefined);
  const places = binding.pools.flatMap((pool, at) =>
    pool.items.map((item, index) => ({ pool, item, track: binding.sharings[at].tracks[index] })),
  );
  for (const { pool, item, track } of places) {
    const initial = pool.holds === 'values' ? values[item.subject].initial : undefined;
    if (initial !== undefined)
      registers[datapath.registers.findIndex(({ name }) => name === trackName(pool, track))] =
        contentOf(item.subject, initial);
  }
  const cycles = run.cycles.moves;
  const held = new Map<number, number>();
  for (const { runs, loads } of cycles.slice(0, Math.max(0, move - 1))) {
    if (datapath.holds) for (const each of runs) held.set(each.run.unit, each.run.operation);
    for (const { load, bits } of loads) {
      for (const other of overlapping(datapath, load.register)) registers[other] = undefined;
      registers[load.register] = contentOf(load.value, bits);
    }
  }
  const cycle = cycles[move - 1];
  const results = new Map<number, bigint>();
  datapath.units.forEach(({ pipelined, cycles: length }, unit) => {
    const working = cycles[move - (pipelined ? length : 1)]?.runs.find(
      (each) => each.run.unit === unit,
    );
    if (working) results.set(unit, resultOfRun(data, run, working));
  });
  const loading = new Map(
    cycle?.loads.map(({ load, bits }) => [load.register, contentOf(load.value, bits)]),
  );
  return { cycle, inputs: run.results[cycle?.run ?? 0].inputs, registers, loading, results, held };
}
