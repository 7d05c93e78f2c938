import { dataPool } from '../../engine/bind/demand';
import { verifyBinding, verifyPacking } from '../../engine/bind/verify';
import { counted } from '../../engine/core/words';
import type { Comparison } from '../../engine/rtl/compare';
import { verifySchedule } from '../../engine/schedule/verify';
import type { Synthesis } from '../../engine/synthesize';
import type { Check } from '../lab';
import type { Run } from './run';

export function checkOf(name: string, fault: string | undefined, detail?: string): Check {
  return { name, passed: fault === undefined, detail: fault ?? detail };
}

export function ruleChecks({ problem, schedule, binding }: Synthesis): Check[] {
  const { pools, sharings, packing } = binding;
  const data = dataPool(binding);
  const faults = pools.map((pool, at) => verifyBinding(pool, sharings[at].tracks));
  if (packing) {
    const offsets = sharings[data].tracks.map((track) => packing.offsetOfTrack[track]);
    faults.push(verifyPacking(pools[data], offsets, packing.bits));
  }
  return [
    checkOf('Schedule is legal', verifySchedule(problem, schedule.starts)),
    checkOf('Unit binding is legal', faults.slice(0, data).find(Boolean)),
    checkOf('Register binding is legal', faults.slice(data).find(Boolean)),
  ];
}

/** Fails, too, if no run ended: then nothing was tested. */
export function datapathCheck({ vectors, mismatch }: Comparison, { results }: Run): Check {
  const wrong = results.findIndex(
    ({ outputs, expected }) => expected && expected.join() !== outputs?.join(),
  );
  let fault =
    mismatch ??
    (wrong >= 0
      ? `on your inputs, run ${wrong + 1} gives other outputs than the source`
      : undefined);
  const tested = vectors.length + results.filter(({ expected }) => expected).length;
  if (tested === 0) fault ??= 'not tested, because no run ended';
  return checkOf(
    'Datapath matches the source',
    fault,
    `tested on ${counted(vectors.length || tested, 'input')}`,
  );
}
