/** After González Rodríguez, "Reducción de la actividad de conmutación a nivel de subpalabra en síntesis de alto nivel". */
import type { Facts } from '../facts';
import type { Scene, Step } from '../lesson';

const paper: Scene = { lab: 'hls', example: 'subword', stage: 'subword' };
const lanes: Scene = { lab: 'hls', example: 'lanes', stage: 'subword' };

const ordinary = (f: Facts): string => f.text('subword.trials.0.toggles');
const lowLane = (f: Facts): number => Math.min(...f.texts('subword.units', 'bits').map(Number));

/** The number of fragments that the last operation, a product, is cut into. */
function piecesOfLast(f: Facts): number {
  const wholes = f.texts('subword.fragments', 'of');
  const last = f.texts('subword.patterns', 'id').at(-1);
  return wholes.filter((whole) => whole === last).length;
}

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
    scene: { ...paper, stage: 'graph', settings: { binder: 'auto' } },
    text: () =>
      'Back to the first design. Both factors of its last product are cut into a high and a low half. Into how many operations does that turn the product, multiplications and additions together?',
    task: {
      about: paper,
      answer: piecesOfLast,
      why: (f) =>
        `Each half meets each half of the other factor, and all those products must be summed: ${piecesOfLast(f)} operations.`,
    },
  },
];
