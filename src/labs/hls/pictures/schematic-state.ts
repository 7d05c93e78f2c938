/** What the parts and wires of a schematic show in one cycle. */
import { type Datapath, type Feed, IDLE, strandsOf } from '../../../engine/rtl/datapath';
import type { HlsData } from '../data';
import type { RunState } from '../run-state';
import { operationSubject, signOf, valueSubject } from '../subjects';
import type { Part } from './schematic-layout';

/** What each inlet takes in this cycle. */
export function selectedFeeds(
  { units, registers, control, outputs }: Datapath,
  { cycle }: RunState,
): Map<string, Feed[]> {
  if (!cycle) return new Map(outputs.slice(0, 8).map(({ feed }, at) => [`output${at}`, [feed]]));
  const { runs, loads, branch } = control[cycle.step];
  const tested = [
    ...[...runs, ...loads].flatMap(({ conditions }) => conditions.slice(0, 1)),
    ...(branch ? [branch] : []),
  ];
  return new Map([
    ...cycle.runs.flatMap(({ run }) =>
      run.selects.map((choice, port): [string, Feed[]] => [
        `unit${run.unit}.${port}`,
        [units[run.unit].ports[port][choice]],
      ]),
    ),
    ...cycle.loads.map(({ load }): [string, Feed[]] => [
      `register${load.register}`,
      strandsOf(registers[load.register].feeds[load.select]),
    ]),
    ['controller', tested.map(({ feed }) => feed)],
  ]);
}

interface Face {
  readonly title: string;
  readonly detail?: string;
  /** On the wire that leaves it. */
  readonly result?: string;
  readonly track?: string;
  readonly subject?: string;
  readonly active?: boolean;
}

export function faceOf(
  { datapath, binding, run }: HlsData,
  state: RunState,
  { kind, index }: Part,
): Face {
  const { cycle } = state;
  if (kind === 'controller')
    return {
      title: 'controller',
      detail: cycle && cycle.step !== IDLE ? `step ${cycle.step}` : 'idle',
    };
  if (kind === 'input')
    return { title: datapath.inputs[index].name, detail: String(state.inputs[index]) };
  if (kind === 'output') {
    const values = cycle?.next === IDLE ? run?.results[cycle.run].outputs : undefined;
    return {
      title: datapath.outputs[index].name,
      detail: values && String(values[index]),
      active: !!values,
    };
  }
  if (kind === 'register') {
    const { name, offset, bits } = datapath.registers[index];
    const content = state.loading.get(index) ?? state.registers[index];
    const title = offset === undefined ? name : `${offset + bits - 1}:${offset}`;
    const detail = state.registers[index] && String(state.registers[index].number);
    return {
      title,
      detail,
      track: name,
      subject: content && valueSubject(binding, content.value),
      active: state.loading.has(index),
    };
  }
  const { name, functions } = datapath.units[index];
  const working = cycle?.runs.find((each) => each.run.unit === index)?.run;
  const signs = [...new Set(functions.map((each) => signOf(each.kind)))].join(' ');
  const { operations } = binding.timeline.graph;
  const held = state.held.get(index);
  const atRest = held === undefined ? signs : `holds ${operations[held].id}`;
  const detail = working
    ? `${operations[working.operation].id}: ${signOf(functions[working.function].kind)}`
    : atRest;
  const result = state.results.get(index)?.toString();
  return {
    title: name,
    detail,
    result,
    track: name,
    subject: working && operationSubject(working.operation),
    active: !!working,
  };
}
