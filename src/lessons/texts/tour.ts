/** One polynomial through five labs. Each design is what the lab before it hands on. */
import type { Scene, Step } from '../lesson';

const mapped: Scene = {
  lab: 'poly',
  source: { name: 'cubic.poly', text: 'f = a^3 - a^2*b + a*b^2 - b^3\n' },
  settings: { moduloBits: 6 },
  stage: 'network',
};
const scheduled: Scene = {
  lab: 'hls',
  from: mapped,
  settings: { units: { mul: 1, alu: 1 }, scheduler: 'list' },
  stage: 'schedule',
};
const gates = { ...scheduled, stage: 'gates' };
const factored: Scene = { lab: 'factor', from: gates, stage: 'extract' };

export const steps: Step[] = [
  {
    title: 'A polynomial',
    scene: { ...mapped, stage: 'search' },
    move: 'start',
    text: (f) =>
      `This tour turns one formula into gates, and proves them right. It works on words of ${f.text('moduloBits')} bits, so that the pictures stay small. With a component for each operation as it is written, the formula takes ${f.text('plain.components')} of them, and the area of ${f.text('plain.area')} adders.`,
  },
  {
    title: 'Mapping',
    scene: mapped,
    text: (f) =>
      `Algebra finds another way to write the same function, and covers it with components of a library: ${f.text('components')} of them, with an area of ${f.text('area')}. Next, this network is handed on as a C function. Outside a lesson, a button beside the stages does that for any design.`,
  },
  {
    title: 'Scheduling',
    scene: scheduled,
    text: (f) =>
      `The function has ${f.text('operations.length')} operations, and we allow it a single multiplier and a single ALU. Scheduling gives each operation a clock step, after those that it depends on and when its unit is free. That takes ${f.figure('Latency')}.`,
  },
  {
    title: 'Binding',
    scene: { ...scheduled, stage: 'registers' },
    text: (f) =>
      `Binding gives each operation its unit, and each result a register to wait in. Values that are never alive together can share one, so ${f.text('values.length')} values need ${f.figure('Registers')} registers.`,
  },
  {
    title: 'The datapath',
    scene: { ...scheduled, stage: 'datapath' },
    move: /In step 2/,
    text: (f) =>
      `Whatever is shared needs multiplexers, here with ${f.figure('Mux inputs')} inputs, and a controller that sets them in each step. This is the hardware, in mid-run. The Verilog stage has it as text.`,
  },
  {
    title: 'Gates',
    scene: gates,
    beside: [factored],
    text: (_, next) =>
      `To reason about a whole run at once, the steps are laid side by side: each use of a unit becomes a copy of its gates, and each register becomes wires. That gives a circuit of ${next.text('nodesBefore')} gates with no clock.`,
  },
  {
    title: 'Factoring',
    scene: factored,
    text: (f) =>
      `Factoring looks for logic that the circuit has more than once, and shares it. The ${f.text('literalsBefore')} literals become ${f.text('literalsAfter')}. Adders and multipliers are lean already, so the large gain was the one made on the formula.`,
  },
  {
    title: 'Did factoring keep the function?',
    scene: { lab: 'equiv', from: factored, settings: { method: 'sat' }, stage: 'method' },
    text: (f) =>
      `The factored circuit is set beside the one before. SAT sweeping proves inner wires equal and merges them, from the inputs on. After ${f.figure('Merges')} merges the outputs are the same nodes. The verdict: ${f.figure('Verdict').toLowerCase()}.`,
  },
  {
    title: 'Do the gates compute the polynomial?',
    scene: { lab: 'arith', from: gates, stage: 'rewrite' },
    text: (f) =>
      `One link is left, from the gates back to ${f.formula('settings.spec')}. Take the left side less the right, and replace the gates by their polynomials. After ${f.figure('Substitutions')} substitutions the remainder is ${f.text('remainder')}. So the factored circuit computes the formula, in these bits, for every input.`,
  },
  {
    title: 'Your turn',
    scene: { ...scheduled, stage: 'try-schedule' },
    text: (f) =>
      `Take one of these jobs over: schedule the mapped polynomial on its two units. The best schedule takes ${f.text('best')} steps. The other lessons in the Learn menu each go deeper into one method.`,
  },
];
