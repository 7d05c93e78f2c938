import type { Circuit } from '../../engine/circuit/circuit';
import { sum } from '../../engine/core/arrays';
import { Deadline } from '../../engine/core/budget';
import { factor, type Factoring, type Strategy } from '../../engine/factor/factor';
import type { Shape } from '../../engine/factor/matrix';
import type { JobContext } from '../lab';
import { crewOf } from './crew';
import type { Trial } from './data';
import type { FactorSettings } from './settings';

const USUAL_SECONDS = 60;
/** Each trial is the best of this many runs, since the first ones also compile the code. */
const RUNS = 3;
/** Once its runs have taken this long, compiling is a small part of them, and a trial ends. */
const ENOUGH_MS = 1000;
const PARALLEL: readonly Strategy[] = ['l-shaped', 'partitioned', 'replicated'];

function densityOf({ rows, columns, entries }: Shape): number {
  return entries / (rows * columns || 1);
}

/** Roy and Banerjee's equation 3, from the densities of the whole matrix and of the Ls. */
export function predictedSpeedUp(workers: number, whole: number, ofL: number): number {
  return workers ** 2 / (1 + (ofL * (workers - 1)) / (2 * whole * workers)) ** 2;
}

/** Times the serial run, and each parallel strategy on 2, 4, … workers, as far as time allows. */
export async function measureSpeedUp(
  sums: Circuit,
  settings: FactorSettings,
  context: JobContext,
  show: (trials: readonly Trial[]) => void,
): Promise<Trial[]> {
  const { extract, search, ownership, timeLimit } = settings;
  const deadline = new Deadline(timeLimit ?? USUAL_SECONDS);
  const timed = async (strategy: Strategy, workers: number): Promise<[Factoring, number]> => {
    let [best, spent] = [Infinity, 0];
    for (let run = 1; ; run++) {
      const crew = strategy === 'serial' ? undefined : await crewOf(context, workers);
      const start = performance.now();
      const made = await factor(sums, { extract, search, ownership, strategy, crew, deadline });
      const ms = performance.now() - start;
      [best, spent] = [Math.min(best, ms), spent + ms];
      if (run === RUNS || spent > ENOUGH_MS || deadline.hit) return [made, best];
    }
  };
  const [serial, serialMs] = await timed('serial', 1);
  const trials: Trial[] = [];
  const note = (strategy: Strategy, workers: number, made: Factoring, ms: number): void => {
    const { literals } = made.network;
    const whole = serial.shape ? densityOf(serial.shape) : 0;
    const ofL = sum(made.sharing?.shapes.map(densityOf) ?? []) / workers;
    const isL = strategy === 'l-shaped' && whole > 0;
    trials.push({
      strategy,
      workers,
      literals,
      milliseconds: ms,
      speedUp: serialMs / ms,
      loss: (literals - serial.network.literals) / (serial.network.literals || 1),
      predicted: isL ? predictedSpeedUp(workers, whole, ofL) : undefined,
    });
    show([...trials]);
  };
  if (!deadline.hit) note('serial', 1, serial, serialMs);
  const counts = new Set([2, 4, 6].filter((count) => count < settings.workers));
  for (const workers of counts.add(Math.max(2, settings.workers))) {
    for (const strategy of PARALLEL) {
      if (deadline.passed()) return trials;
      const [made, ms] = await timed(strategy, workers);
      if (!deadline.hit) note(strategy, workers, made, ms);
    }
  }
  return trials;
}
