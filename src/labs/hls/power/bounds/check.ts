import { sum } from '../../../../engine/core/arrays';
import { counted } from '../../../../engine/core/words';
import { countToggles } from '../../../../engine/power/toggles';
import { buildDatapath } from '../../../../engine/rtl/build';
import type { Stimulus } from '../../../../engine/stimulus/stimulus';
import type { Synthesis } from '../../../../engine/synthesize';
import type { Check } from '../../../lab';
import { checkOf } from '../../checks';
import type { BoundedPool } from './study';

/** Runs the wires of the datapath, which know nothing of the matrix. */
export function predictionCheck(
  { binding, problem }: Pick<Synthesis, 'binding' | 'problem'>,
  stimulus: Stimulus,
  pools: readonly BoundedPool[],
): Check {
  const datapath = buildDatapath(binding, problem.classes, { holds: true });
  const { units, registers } = countToggles(datapath, stimulus);
  const atUnits = units.map(({ name, inputs }) => ({ name, toggles: inputs }));
  const faults = pools.flatMap(({ name, holds, toggles, label }) => {
    const parts = holds === 'operations' ? atUnits : registers;
    const own = parts.filter((part) => part.name.replace(/\d+$/, '') === name);
    const found = sum(own.map((part) => part.toggles));
    return found === toggles ? [] : `${label}: ${toggles} predicted, ${found} counted`;
  });
  const detail = `on ${counted(stimulus.length, 'run')}`;
  return checkOf('Predicted toggles are those of the datapath', faults.at(0), detail);
}
