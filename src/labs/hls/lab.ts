import { looksLikeDot } from '../../engine/formats/sniff';
import { withExercises } from '../exercises';
import type { Lab } from '../lab';
import { CONTROL_EXAMPLES } from './examples/control';
import { FILTER_EXAMPLES } from './examples/filters';
import { PAPER_EXAMPLES } from './examples/papers';
import { POWER_EXAMPLES } from './examples/power';
import { POWER_STAGES } from './power/stages';
import { SUBWORD_EXAMPLES } from './power/subword/examples';
import { EXERCISES } from './practice/exercises';
import { schema } from './settings';

const lab: Lab = {
  id: 'hls',
  title: 'Schedule and bind',
  summary: 'schedule and bind C or a DOT graph, and build a checked datapath',
  extensions: ['.c', '.h', '.dot', '.gv', '.txt'],
  // Bare statements could as well be equations, so for them the file's name decides.
  recognizes: (text) => looksLikeDot(text) || /^#(include|pragma) /m.test(text),
  schema,
  stages: [
    { id: 'graph', title: 'Graph' },
    { id: 'schedule', title: 'Schedule' },
    { id: 'units', title: 'Units' },
    { id: 'registers', title: 'Registers' },
    { id: 'datapath', title: 'Datapath' },
    { id: 'verilog', title: 'Verilog' },
    ...POWER_STAGES,
    { id: 'gates', title: 'Gates', onDemand: true },
    { id: 'proof', title: 'Proof', onDemand: true },
    { id: 'bits', title: 'Bits', onDemand: true },
    { id: 'any-order', title: 'Any order', onDemand: true },
    { id: 'memory', title: 'Ports', onDemand: true },
    { id: 'trade-offs', title: 'Trade-offs', onDemand: true },
  ],
  outputs: {
    verilog: 'the datapath of a C source as Verilog',
    testbench: 'a self-checking testbench for that Verilog',
    gates: 'a loop-free datapath as gates: .v, .blif, .aig, .aag or .eqn',
    lp: 'the ILP of --binder ilp or joint-ilp as an LP file',
  },
  examples: [
    ...FILTER_EXAMPLES,
    ...CONTROL_EXAMPLES,
    ...PAPER_EXAMPLES,
    ...POWER_EXAMPLES,
    ...SUBWORD_EXAMPLES,
  ],
};

export const hls = withExercises(lab, EXERCISES);
