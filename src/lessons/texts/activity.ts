/** After Kruse, Schmidt, Jochens and Nebel, "Lower Bounds on the Switching Activity in Scheduled Data Flow Graphs with Resource Constraints". */
import type { Scene, Step } from '../lesson';

const bounds: Scene = { lab: 'hls', example: 'activity', stage: 'power' };
const search = { ...bounds, stage: 'search', settings: { binder: 'low-power' } };
const MUL = 'activityBounds.mul';

export const steps: Step[] = [
  {
    title: 'Power depends on the neighbors',
    scene: bounds,
    move: /Above the diagonal/,
    text: (f) =>
      `A unit burns power when its input bits change, so what counts is which operations follow each other on it. The matrix holds the mean number of changing bits for each pair of the ${f.text(`${MUL}.items.length`)} multiplications, over ${f.text('activityRuns')} simulated runs.`,
  },
  {
    title: 'A binding is a set of cycles',
    scene: bounds,
    move: /This binding is/,
    text: (f) =>
      `A unit runs its operations in order, and then starts again on the next input. That is a cycle through the matrix, with exactly one arc that leads back in time. The ordinary binding’s ${f.text(`${MUL}.units`)} cycles add up to ${f.text(`${MUL}.activity`)} toggles a run. How much could another binding save?`,
  },
  {
    title: 'Drop the hard part',
    scene: bounds,
    move: /assignment bound/,
    text: (f) =>
      `Allow any cycles at all, and the cheapest cover is an assignment problem, which is solved quickly. Every binding is such a cover, so none beats its ${f.text(`${MUL}.assignment`)}. The bound is weak: the cover uses more backward arcs than there are units.`,
  },
  {
    title: 'Put a price on it',
    scene: bounds,
    move: /The ILP/,
    text: (f) =>
      `Charge y for each backward arc, and refund y for each unit. A real binding’s cost stays the same, so every y gives a bound, and y is moved toward the best. That reaches ${f.text(`${MUL}.lagrangian`)}. An integer program that counts the backward arcs exactly gives ${f.text(`${MUL}.ilp`)}.`,
  },
  {
    title: 'From bound to binding',
    scene: search,
    beside: [bounds],
    text: (f, before) =>
      `A tight bound lets a search discard most bindings unseen. With the same schedule and the same units, the toggles at all unit inputs go ${f.fall('activity', before)} a run. The bound was ${f.text('activityBound')}.`,
  },
  {
    title: 'Your turn',
    scene: { ...search, stage: 'units' },
    text: (f) =>
      `The bound of ${f.text('activityBound')} holds only for what the matrix assumes: this schedule, these units, and each operand at its own input. Change the settings to get below it.`,
    task: {
      settings: ['swapOperands', 'units', 'scheduler', 'priority', 'latency'],
      lacks: (now, before) =>
        now.number('activity') < before.number('activityBound')
          ? undefined
          : `this design has ${now.text('activity')} toggles a run.`,
      solution: { settings: { swapOperands: true } },
      outcome: (now) =>
        `${now.text('activity')} toggles a run. That is another problem, with another bound: ${now.text('activityBound')}.`,
    },
  },
];
