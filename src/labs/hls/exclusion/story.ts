import type { Exclusions } from '../../../engine/behavior/graph';
import type { BindMove } from '../../../engine/bind/moves';
import { overlap, type Pool, trackName } from '../../../engine/bind/pool';
import type { Sentence } from '../../lab';
import { say } from '../../sentence';
import type { BindState } from '../bind-state';
import type { HlsData } from '../data';
import { item } from '../story/mentions';

const PROVERS = { form: 'their normal form', boxes: 'interval analysis', sat: 'the SAT solver' };

interface ProvedSharing {
  readonly other: number;
  readonly conditions: readonly string[];
  readonly by: Exclusions['pairs'][number]['by'];
}

/** The items that have the track of this one at the same time, on the strength of a proof. */
function provedSharings(
  { binding }: HlsData,
  { items }: Pool,
  tracks: readonly number[],
  index: number,
): ProvedSharing[] {
  const { guards = [], pairs = [] } = binding.timeline.graph.exclusions ?? {};
  const own = items[index].exclusive?.guard;
  return items.flatMap(({ exclusive }, other) => {
    if (!own || !exclusive || tracks[other] !== tracks[index]) return [];
    const [low, high] = [own, exclusive.guard].sort((a, b) => a - b);
    const pair =
      overlap(items[index], items[other]) &&
      pairs.find(({ first, second }) => first === low && second === high);
    return pair ? { other, conditions: [guards[own], guards[exclusive.guard]], by: pair.by } : [];
  });
}

type Named = ProvedSharing & { readonly operations: readonly string[]; readonly unit: string };

export function sharingsOf(data: HlsData): Named[] {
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

function reasonText({ conditions: [own, other], by }: ProvedSharing): string {
  return `${PROVERS[by]} proves that “${own}” and “${other}” are never true together, even with wrap-around`;
}

export function sharingText(sharing: Named): string {
  return `${sharing.operations.join(' and ')} share ${sharing.unit} in one step: ${reasonText(sharing)}.`;
}

/** What to add to the last move of a binder that places no operation by itself. */
export function whySharedInAll(data: HlsData, moves: readonly BindMove[]): Sentence {
  if (moves.some(({ kind }) => kind === 'assign' || kind === 'cluster')) return [];
  return sharingsOf(data)
    .slice(0, 1)
    .map((first) => ` ${sharingText(first)}`);
}

/** What to add to a move that puts an operation on a unit which is busy in that very step. */
export function whyShared(data: HlsData, { current, focus, tracks }: BindState): Sentence {
  if (!focus || (current?.kind !== 'assign' && current?.kind !== 'cluster')) return [];
  const { pool } = focus;
  const [sharing] = provedSharings(data, data.binding.pools[pool], tracks[pool], focus.item);
  if (!sharing) return [];
  return say` No else parts it from ${item(data, pool, sharing.other)}, but ${reasonText(sharing)}.`;
}
