import type { Exclusions } from '../../../engine/behavior/graph';
import { overlap, type Pool } from '../../../engine/bind/pool';
import type { Sentence } from '../../lab';
import { say } from '../../sentence';
import type { BindState } from '../bind-state';
import type { HlsData } from '../data';
import { item } from '../story/mentions';

const PROVERS = { form: 'their normal form', boxes: 'interval analysis', sat: 'the SAT solver' };

export interface ProvedSharing {
  readonly other: number;
  readonly conditions: readonly string[];
  readonly by: Exclusions['pairs'][number]['by'];
}

/** The items that have the track of this one at the same time, on the strength of a proof. */
export function provedSharings(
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

export function reasonText({ conditions: [own, other], by }: ProvedSharing): string {
  return `${PROVERS[by]} proves that “${own}” and “${other}” are never true together, even with wrap-around`;
}

/** What to add to a move that puts an operation on a unit which is busy in that very step. */
export function whyShared(data: HlsData, { current, focus, tracks }: BindState): Sentence {
  if (!focus || (current?.kind !== 'assign' && current?.kind !== 'cluster')) return [];
  const { pool } = focus;
  const [sharing] = provedSharings(data, data.binding.pools[pool], tracks[pool], focus.item);
  if (!sharing) return [];
  return say` No else parts it from ${item(data, pool, sharing.other)}, but ${reasonText(sharing)}.`;
}
