import type { Binder } from '../../engine/bind/binding';
import type { RegisterMethod } from '../../engine/bind/registers';
import type { Priority } from '../../engine/schedule/list';
import type { Scheduler } from '../../engine/schedule/schedule';
import { type Field, fieldsWith, type Schema, type SettingsOf, TIME_LIMIT } from '../settings';
import { classLabel, readClasses } from './library';
import { POWER_BINDERS, POWER_FIELDS, type PowerBinder } from './power/settings';
import { STIMULUS_FIELDS } from './power/stimulus/settings';
import { SUBWORD_FIELDS } from './power/subword/settings';

const SCHEDULERS: Record<Scheduler, string> = {
  asap: 'As soon as possible',
  alap: 'As late as possible',
  list: 'List',
  force: 'Force-directed',
  exact: 'Exact',
};

export const PRIORITIES: Record<Priority, string> = {
  path: 'Longest path to the end',
  mobility: 'Least mobility',
  successors: 'Most successors',
  order: 'Order in the source',
};

const SHARING = {
  auto: 'Left edge, then exact',
  'left-edge': 'Left edge',
  'greedy-color': 'Color the conflict graph',
  color: 'Color it exactly',
  clique: 'Partition into cliques',
};

const BINDERS: Record<Binder | PowerBinder, string> = {
  ...SHARING,
  ilp: 'Solve an ILP',
  cluster: 'Cluster, with the wires',
  'joint-ilp': 'Joint ILP, with the wires',
  best: 'Best: local search',
  ...POWER_BINDERS,
};

const REGISTERS: Record<RegisterMethod, string> = {
  ...SHARING,
  auto: 'Automatic',
  'bit-packed': 'Pack by the bit (CMC-h)',
  'bit-best': 'Pack by the bit, exactly',
  'any-order': 'Safe under any order',
};

export const USUAL_WIDTH = 16;

const price = { kind: 'number', least: 0, most: 10_000, place: 'rare' } as const;

const fields = {
  units: {
    kind: 'row-numbers',
    label: 'At most',
    help: 'The most units of each class; latency is then minimized',
    least: 0,
    most: 999,
    empty: 'any',
  },
  cycles: {
    kind: 'row-numbers',
    label: 'Cycles',
    help: 'The steps that an operation of each class takes',
    least: 1,
    most: 64,
    empty: '1',
  },
  pipelined: {
    kind: 'row-toggles',
    label: 'Pipelined',
    help: 'The classes whose units take a new operation in every step',
  },
  area: {
    kind: 'row-numbers',
    label: 'Area',
    help: 'The area of one unit of each class',
    least: 1,
    most: 100_000,
    empty: '1',
    place: 'rare',
  },
  latency: {
    kind: 'number',
    label: 'Most steps',
    help: 'The most steps; with no unit limits, unit area is then minimized',
    least: 1,
    most: 100_000,
    initial: null,
    empty: 'any',
  },
  scheduler: {
    kind: 'choice',
    label: 'Scheduler',
    help: 'How operations get their steps',
    options: SCHEDULERS,
    initial: 'exact',
  },
  priority: {
    kind: 'choice',
    label: 'Priority',
    help: 'Which ready operation list scheduling starts first',
    options: PRIORITIES,
    initial: 'path',
    when: ({ scheduler }) => scheduler === 'list',
  },
  binder: {
    kind: 'choice',
    label: 'Unit binder',
    help: 'How operations get their units; cluster, joint-ilp, best and low-power bind the registers too',
    options: BINDERS,
    initial: 'auto',
  },
  registers: {
    kind: 'choice',
    label: 'Registers',
    help: 'How values get their registers',
    options: REGISTERS,
    initial: 'auto',
  },
  ...POWER_FIELDS,
  classes: {
    kind: 'text',
    label: 'Own classes',
    help: 'More unit classes, each with its operations',
    initial: '',
    example: 'adder=add+sub,shift=shl+shr',
    place: 'rare',
  },
  inputs: {
    kind: 'choice',
    label: 'Inputs',
    help: 'Whether units read the input ports all along, or registers take them at the start',
    options: { held: 'Held by the caller', latched: 'Latched at the start' },
    initial: 'held',
    place: 'rare',
  },
  width: {
    kind: 'number',
    label: 'Word (bits)',
    help: 'The width of bare statements and of DOT graphs',
    least: 2,
    most: 64,
    initial: USUAL_WIDTH,
    place: 'rare',
  },
  narrow: {
    kind: 'toggle',
    label: 'Narrow widths',
    help: 'Give units and registers only the bits that can matter',
    initial: true,
    place: 'rare',
  },
  mergeCommon: {
    kind: 'toggle',
    label: 'Merge repeats',
    help: 'Make one operation of equal subexpressions',
    initial: false,
    place: 'rare',
  },
  exclusion: {
    kind: 'toggle',
    label: 'Prove exclusion',
    help: 'Let operations share a unit in one step if their conditions are proved exclusive',
    initial: true,
    formerly: false,
    place: 'rare',
  },
  unitCost: {
    ...price,
    label: 'Unit cost',
    help: 'Gates for each bit of a unit of area 1',
    initial: 20,
  },
  registerCost: {
    ...price,
    label: 'Register cost',
    help: 'Gates for each bit of a register',
    initial: 8,
  },
  muxCost: {
    ...price,
    label: 'Mux input cost',
    help: 'Gates for each bit of a multiplexer input',
    initial: 2,
  },
  wireCost: {
    ...price,
    label: 'Wire cost',
    help: 'The cost of a wire, for cluster, joint-ilp and best',
    initial: 0,
  },
  ports: {
    kind: 'number',
    label: 'Ports or buses',
    help: 'A count of ports and buses that the memory study must include',
    least: 1,
    most: 999,
    initial: null,
    empty: '1 to 8',
    place: 'rare',
  },
  seed: {
    kind: 'number',
    label: 'Seed',
    help: 'Seeds the local searches',
    least: 0,
    most: 2 ** 31,
    initial: 1,
    place: 'rare',
  },
  timeLimit: TIME_LIMIT,
  run: {
    kind: 'text',
    label: 'Run',
    help: 'Inputs for the cycle-by-cycle run; several values make several runs',
    initial: '',
    example: 'x=1 2 3,y=-4',
    place: 'hidden',
  },
  latencySeed: {
    kind: 'number',
    label: 'Latency seed',
    help: 'Seeds the random latencies of the any-order study',
    least: 0,
    most: 2 ** 31,
    initial: 1,
    place: 'hidden',
  },
} as const satisfies Record<string, Field>;

export type HlsSettings = SettingsOf<typeof fields>;

export const schema: Schema = {
  fields: {
    ...fields,
    ...fieldsWith({ section: 'Power: stimulus and measurement' }, STIMULUS_FIELDS),
    ...fieldsWith({ section: 'Power: subword binding' }, SUBWORD_FIELDS),
  },
  rows: ({ classes }) =>
    readClasses(typeof classes === 'string' ? classes : '').names.map((name) => ({
      name,
      label: classLabel(name),
    })),
};
