/** The datapaths that are measured side by side. */
import { trackCount } from '../../../../engine/bind/pool';
import { filled } from '../../../../engine/core/arrays';
import { type Area, areaOf } from '../../../../engine/rtl/area';
import { buildDatapath } from '../../../../engine/rtl/build';
import type { Synthesis } from '../../../../engine/synthesize';
import type { HlsSettings } from '../../settings';
import type { Built, PowerInput } from '../study';

export type ContenderId = 'ordinary' | 'holding' | 'low-power' | 'subword';

export interface Contender extends Built {
  readonly id: ContenderId;
}

function rebuilt(built: Built, holds: boolean): Built {
  const { binding, problem } = built.synthesis;
  const datapath = buildDatapath(binding, problem.classes, { holds });
  return { ...built, synthesis: { ...built.synthesis, datapath } };
}

/** The ordinary binding comes twice, so that what holding saves is not credited to a binder. */
export async function contendersOf({ ordinary, boundBy }: PowerInput): Promise<Contender[]> {
  return [
    { ...rebuilt(ordinary, false), id: 'ordinary' },
    { ...rebuilt(ordinary, true), id: 'holding' },
    { ...(await boundBy('low-power')), id: 'low-power' },
    { ...(await boundBy('subword')), id: 'subword' },
  ];
}

export function gatesOf({ datapath, binding, problem }: Synthesis, settings: HlsSettings): Area {
  const units = problem.classes.flatMap(({ area }, pool) =>
    filled(trackCount(binding.sharings[pool].tracks), area * settings.unitCost),
  );
  return areaOf(datapath, { units, register: settings.registerCost, muxInput: settings.muxCost });
}
