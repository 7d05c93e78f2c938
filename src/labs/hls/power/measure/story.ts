import { counted } from '../../../../engine/core/words';
import type { Mention, Pseudocode, Sentence, Telling } from '../../../lab';
import { say, series } from '../../../sentence';
import { type Told, told } from '../../studies/unrolled';
import {
  changeOf,
  designSubject,
  meanText,
  type Measured,
  TITLES,
  totalOf,
  type Which,
} from './figures';

const CODE: Pseudocode = {
  title: 'Counting toggles',
  lines: [
    'for the training stimulus, and then for the other:',
    '  for each finished datapath:',
    '    for each clock cycle of each run:',
    '      let every wire settle, in idle units too',
    '      count the bits that differ from the cycle before',
    'compare the toggles, the areas and the latencies',
  ],
};

const named = ({ id }: Measured): Mention => ({ text: TITLES[id], subject: designSubject(id) });

/** "12.5% fewer than", "as many as". */
function compared(value: number, base: number, less = 'fewer', same = 'as many as'): string {
  const change = changeOf(value, base);
  if (change === 0) return value === base ? same : `about ${same}`;
  const share = Number.isFinite(change) ? `${Math.abs(change)}% ` : '';
  return `${share}${change < 0 ? less : 'more'} than`;
}

function tellDesign(designs: readonly Measured[], at: number): Sentence {
  const [design, rival] = [designs[at], designs[at - 1]];
  const { training, area, latency } = design;
  const toggles = say`${named(design)}: ${meanText(training.totals.unitInputs, training)} toggles a run at the unit inputs`;
  if (!rival)
    return say`${toggles}. An idle unit still follows the first input of its multiplexers, and computes for nothing.`;
  const against = compared(training.totals.unitInputs, rival.training.totals.unitInputs);
  const size = compared(totalOf(area), totalOf(rival.area), 'less', 'the same as');
  if (design.id === 'holding')
    return say`${toggles}, ${against} without holding. The registers that hold the operands toggle too, and the area is ${size} before.`;
  const freedom = design.id === 'subword' ? ' It may also reschedule, and swap operands.' : '';
  const steps =
    latency === rival.latency
      ? ''
      : `, and it takes ${counted(latency, 'step')}, not ${rival.latency}`;
  return say`${toggles}, ${against} ${named(rival)} has. Its area is ${size} that one's${steps}.${freedom}`;
}

function tellOther(designs: readonly Measured[], title: string): Sentence {
  const changes = designs.slice(2).map((design, at) => {
    const rival = designs[at + 1];
    return say`${named(design)} has ${compared(design.other.totals.unitInputs, rival.other.totals.unitInputs)} ${named(rival)}`;
  });
  return say`No binder has seen ${title}. At the unit inputs, ${changes[0]}; ${changes[1]}.`;
}

function tellVerdict(designs: readonly Measured[]): Sentence {
  /** All that share the least cost. */
  const best = (cost: (design: Measured) => number): Sentence => {
    const least = Math.min(...designs.map(cost));
    const winners = designs.filter((design) => cost(design) === least);
    return winners.length === designs.length
      ? ['all alike']
      : series(winners.map((design) => [named(design)]));
  };
  const atInputs = best(({ other }) => other.totals.unitInputs);
  const overall = best(({ other }) => totalOf(other.totals));
  return say`Fewest toggles on the other stimulus, at the unit inputs: ${atInputs}. On all wires: ${overall}. Least area: ${best(({ area }) => totalOf(area))}.`;
}

/** A move for each datapath on the training stimulus, one for the other stimulus, and the verdict. */
export function tellMeasurement(designs: readonly Measured[], titles: Record<Which, string>): Told {
  const first = say`Four datapaths for one source are simulated on ${counted(designs[0].training.runs, 'run')} of ${titles.training}, and the toggles of every wire are counted.`;
  const moves: Telling[] = [
    ...designs.map(({ id }, at) => ({
      sentence: tellDesign(designs, at),
      subject: designSubject(id),
      lines: [1, 2, 3, 4],
    })),
    { sentence: tellOther(designs, titles.other), lines: [0] },
    { sentence: tellVerdict(designs), lines: [5] },
  ];
  return told({ sentence: first, code: CODE }, moves, (telling) => ({ ...telling, code: CODE }));
}
