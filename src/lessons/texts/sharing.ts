/** After Abu Bakar, "Sharing and Binding for General Circuits". */
import type { Scene, Step } from '../lesson';

const schedule: Scene = { lab: 'hls', example: 'diffeq', stage: 'schedule' };
const units = { ...schedule, stage: 'units' };

export const steps: Step[] = [
  {
    title: 'Who runs when',
    scene: schedule,
    text: (f) =>
      `This solver for a differential equation has ${f.text('operations.length')} operations. Giving each its own hardware would be wasteful, since the schedule spreads them over ${f.figure('Latency')} and most units would stand idle. Operations of one kind can share a unit if they never run at the same time.`,
  },
  {
    title: 'Conflicts',
    scene: units,
    move: /conflicts with/,
    text: () =>
      'Two operations conflict if they need the same kind of unit in the same step, and the conflict graph joins them. To bind is to color that graph, with a color for each unit. This is the first move in which a neighbor already has the first color.',
  },
  {
    title: 'The fewest units',
    scene: units,
    text: (f) =>
      `Without branches, each operation is an interval of time. Coloring intervals in order of their start never wastes a color: a new one is needed only when all the others are busy at once. So ${f.figure('Multipliers')} multipliers and ${f.figure('ALUs')} ALUs are the fewest for this schedule.`,
  },
  {
    title: 'Registers are shared too',
    scene: { ...schedule, stage: 'registers' },
    text: (f) =>
      `A value lives from the step that makes it to the last that reads it, and values that live together conflict. The same method packs ${f.text('values.length')} values into ${f.figure('Registers')} registers. Sharing has a price: it takes ${f.figure('Mux inputs')} multiplexer inputs to steer the data.`,
  },
  {
    title: 'Branches break the pattern',
    scene: { lab: 'hls', example: 'chordless', stage: 'units' },
    text: (f) =>
      `Operations on alternative branches can share a unit even in one step. This conflict graph therefore has a cycle of ${f.text('conflictGraphs.mul.cycle.length')} with no chord, which intervals never form. Coloring such graphs is hard in general, and calls for a search or an integer program.`,
  },
  {
    title: 'Your turn',
    scene: { ...schedule, stage: 'try-bind', settings: { units: {}, cycles: { mul: 2 } } },
    text: (f) =>
      `Here is the differential equation again, but a multiplication now keeps its unit busy for longer, and so has more conflicts. Bind every operation. The best binding has ${f.text('best')} units in all.`,
  },
];
