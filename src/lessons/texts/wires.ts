/** After Su, Xue and Hong, "Allocation and Its Model". */
import type { Scene, Step } from '../lesson';

const joint: Scene = { lab: 'hls', example: 'joint', stage: 'units' };
const blind = { ...joint, settings: { binder: 'left-edge' } };
const clustered = { ...joint, settings: { binder: 'cluster' } };

export const steps: Step[] = [
  {
    title: 'Wires cost too',
    scene: { ...blind, stage: 'datapath' },
    move: 'start',
    text: (f) =>
      `Left edge has bound this design with the fewest units and registers, but without a look at where the data comes from. Every further source of a port needs a multiplexer input, and there are ${f.figure('Mux inputs')} of them. At ${f.text('settings.registerCost')} for a register and ${f.text('settings.muxCost')} for an input, that costs ${f.text('cost')}.`,
  },
  {
    title: 'Clustering',
    scene: clustered,
    move: /joins/,
    text: () =>
      'Which unit suits an operation depends on the registers of its operands, and the other way round. So clustering binds both in one pass. Each move takes the operation or value that can be placed most cheaply, given the wires that exist so far.',
  },
  {
    title: 'Greedy, and so not the best',
    scene: clustered,
    beside: [blind],
    text: (f, before) =>
      `The multiplexer inputs go ${f.fall('muxInputs', before)}. But clustering never takes a move back, so the last items pay for the bargains of the first. On another design it can even lose to a binder that ignores the wires.`,
  },
  {
    title: 'One program for everything',
    scene: { ...joint, stage: 'datapath' },
    move: 'start',
    beside: [clustered],
    text: (f, before) =>
      `An integer program has a variable for each choice of unit, register and wire, and so sees all their effects at once. It brings the cost ${f.fall('cost', before)}, with ${f.figure('Mux inputs')} multiplexer inputs. Its time grows so fast with the design that large ones need the heuristic.`,
  },
  {
    title: 'Your turn',
    scene: { lab: 'hls', example: 'cluster', stage: 'datapath', settings: { binder: 'left-edge' } },
    move: 'start',
    text: (f) =>
      `Left edge gives this larger design ${f.figure('Mux inputs')} multiplexer inputs. Find a “Unit binder” in the settings that needs fewer. Does clustering?`,
    task: {
      settings: ['binder', 'registers'],
      lacks: (now, before) =>
        now.number('muxInputs') < before.number('muxInputs')
          ? undefined
          : `this binding has ${now.text('muxInputs')} multiplexer inputs.`,
      solution: { settings: { binder: 'best' } },
      outcome: (now, before) =>
        `The inputs go ${now.fall('muxInputs', before)}, on the same schedule.`,
    },
  },
];
