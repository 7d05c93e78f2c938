/** After González Rodríguez, "Reducción de la actividad de conmutación a nivel de subpalabra en síntesis de alto nivel". */
import type { Facts } from '../facts';
import type { Scene, Step } from '../lesson';

const paper: Scene = { lab: 'hls', example: 'subword', stage: 'subword' };
const lanes: Scene = { lab: 'hls', example: 'lanes', stage: 'subword' };
const wider: Scene = {
  ...lanes,
  replace: [
    'int8_t a, int8_t b,\n           int8_t c, int8_t d',
    'int12_t a, int12_t b,\n           int12_t c, int12_t d',
  ],
};

const ordinary = (f: Facts): string => f.text('subword.trials.0.toggles');
const lowLane = (f: Facts): number => Math.min(...f.numbers('subword.units', 'bits'));

export const steps: Step[] = [
  {
    title: 'Bits have habits',
    scene: paper,
    move: /gets a letter/,
    text: (f) =>
      `The bits of a word do not behave alike: high ones often rest while low ones flicker. The stimulus is sorted into ${f.text('subword.windows.length')} windows, and in each a bit gets a letter for its share of ones, drawn as a bar. Operands with like letters should toggle little when they follow each other on a unit.`,
  },
  {
    title: 'Cut out what recurs',
    scene: paper,
    move: /most common pattern/,
    text: (f) =>
      `Whole words seldom match, but parts of them do. The most common pattern is ${f.text('subword.commonPatterns.0.bits')} bits wide and occurs ${f.text('subword.commonPatterns.0.occurrences.length')} times. The operations that hold it are cut, so that those fragments can share a narrow unit.`,
  },
  {
    title: 'A cut has a price',
    scene: paper,
    text: (f) =>
      `A cut sum needs only a carry. A cut product needs the cross terms of its halves and additions to gather them, which the paper’s example leaves out. With all of them built, this design has ${f.text('activity')} toggles a run, against ${ordinary(f)} with whole words.`,
  },
  {
    title: 'Where it pays',
    scene: lanes,
    text: (f) =>
      `Here narrow sums share adders with wide totals, so the high bits swing between a sign and a total. Cut into lanes at bit ${lowLane(f)}, the narrow sums stay in the low lane and the high one rests. With that and a new schedule, the toggles go from ${ordinary(f)} to ${f.text('activity')} a run.`,
  },
  {
    title: 'Your turn',
    scene: { ...wider, stage: 'graph', settings: { binder: 'auto' } },
    text: () =>
      'The inputs are wider now. The low lane should be just wide enough for a sum of all four of them. How many bits is that?',
    task: {
      about: wider,
      answer: lowLane,
      why: (f) =>
        `Each level of additions adds a bit, and the search cuts at ${lowLane(f)}. The toggles go from ${ordinary(f)} to ${f.text('activity')}.`,
    },
  },
];
