import { trackName } from '../../../engine/bind/pool';
import type { HlsData } from '../data';
import { type ProvedSharing, provedSharings, reasonText } from './story';

const MOST_LISTED = 20;

type Named = ProvedSharing & { readonly operations: readonly string[]; readonly unit: string };

function sharingsOf(data: HlsData): Named[] {
  const { pools, sharings, timeline } = data.binding;
  if (!timeline.graph.exclusions) return [];
  return pools.flatMap((pool, at) =>
    pool.items.flatMap(({ name }, index) =>
      provedSharings(data, pool, sharings[at].tracks, index)
        .filter(({ other }) => other > index)
        .map((sharing) => ({
          ...sharing,
          operations: [name, pool.items[sharing.other].name],
          unit: trackName(pool, sharings[at].tracks[index]),
        })),
    ),
  );
}

export function exclusionJson(data: HlsData): Record<string, unknown> {
  const exclusions = sharingsOf(data).map(({ operations, unit, conditions, by }) => {
    return { operations, unit, conditions, by };
  });
  return { exclusions: exclusions.length > 0 ? exclusions : undefined };
}

export function exclusionText(data: HlsData): string[] {
  return sharingsOf(data)
    .slice(0, MOST_LISTED)
    .map(
      (each) =>
        `${each.operations.join(' and ')} share ${each.unit} in one step: ${reasonText(each)}.`,
    );
}
