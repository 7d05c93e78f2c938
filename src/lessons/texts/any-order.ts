/** After Castellana and Ferrandi, "Scheduling Independent Liveness Analysis for Register Binding in High Level Synthesis". */
import type { Scene, Step } from '../lesson';

const safe: Scene = { lab: 'hls', example: 'any-order', stage: 'any-order' };
const scheduled = { ...safe, stage: 'registers', settings: { registers: 'left-edge' } };
const wider: Scene = {
  ...safe,
  replace: ['n5: b = b1 + 2;', 'n5: b = b1 + 2;\nn6: c1 = k * 7;\nn7: c = c1 + 3;'],
};

export const steps: Step[] = [
  {
    title: 'Sharing that trusts the schedule',
    scene: scheduled,
    text: (f) =>
      `Under a fixed schedule, ${f.text('values.length')} values fit in ${f.figure('Registers')} registers, since it is known when each is last read. But let an operation take a varying time, as a memory access does, and start each one as soon as its operands are ready. Then no such timetable exists.`,
  },
  {
    title: 'Liveness without steps',
    scene: safe,
    move: /fixed point/,
    text: () =>
      'Only the dependences still order the operations. Liveness is worked out backwards along them, until no set changes: a value is alive after an operation if a later one reads it. So far this is a compiler’s analysis, and it sees each chain alone.',
  },
  {
    title: 'Parallel operations',
    scene: safe,
    move: /is parallel to/,
    text: () =>
      'Two operations are parallel if no path leads from one to the other. Either may finish first, so what one leaves alive conflicts with all that is alive around the other. These are the conflicts that ordinary liveness misses.',
  },
  {
    title: 'The test',
    scene: safe,
    text: (f) =>
      `With those conflicts the design needs ${f.text('anyOrder.registers.anyOrder')} registers: more than the schedule’s ${f.text('anyOrder.registers.leftEdge')}, and fewer than the ${f.text('anyOrder.registers.unique')} of one for each value. In ${f.text('anyOrder.trials')} runs with random latencies, the schedule’s binding overwrites a live value in ${f.text('anyOrder.overwrittenRuns.leftEdge')}, and this one in ${f.text('anyOrder.overwrittenRuns.anyOrder')}.`,
  },
  {
    title: 'Your turn',
    scene: { ...wider, stage: 'graph', settings: scheduled.settings },
    text: () =>
      'A third chain now reads k. The figures are those of a fixed schedule. How many registers does the design need to be safe in any order? Think of which values can be alive at one moment, and of whether k may share with any.',
    task: {
      about: wider,
      answer: (f) => f.number('anyOrder.registers.anyOrder'),
      why: (f) =>
        `It takes ${f.text('anyOrder.registers.anyOrder')}: one for each chain, and one for k, since any chain may be the last to read it.`,
    },
  },
];
