import { counted, grouped } from '../../../engine/core/words';
import type { Telling } from '../../lab';
import type { Trial } from '../data';
import { STRATEGY_LABELS } from '../settings';

export function trialInWords(trial: Trial): string {
  const { strategy, workers, milliseconds, literals, speedUp, loss, predicted } = trial;
  const took = milliseconds < 10 ? milliseconds.toFixed(1) : grouped(Math.round(milliseconds));
  if (strategy === 'serial')
    return `The serial run takes ${took} ms, and leaves ${counted(literals, 'literal')}.`;
  const price =
    loss === 0
      ? 'as many literals'
      : `${Math.abs(100 * loss).toFixed(1)}% ${loss > 0 ? 'more' : 'fewer'} literals`;
  const formula =
    predicted === undefined ? '' : ` The paper’s formula gives ${predicted.toFixed(2)}.`;
  return `${STRATEGY_LABELS[strategy]}, on ${workers} workers: ${took} ms, a speed-up of ${speedUp.toFixed(2)}, with ${price}.${formula}`;
}

export function tellSpeedUp(trials: readonly Trial[], move: number): Telling {
  const opening =
    'Each strategy is timed on this machine, as the best of up to three runs. Workers beyond its cores only take turns.';
  return { sentence: [move === 0 ? opening : trialInWords(trials[move - 1])] };
}
