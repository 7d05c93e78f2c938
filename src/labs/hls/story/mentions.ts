import { trackName } from '../../../engine/bind/pool';
import type { Moments } from '../../../engine/bind/timeline';
import { clipped, counted, stepRange } from '../../../engine/core/words';
import { PART } from '../../../engine/schedule/problem';
import type { Mention, Sentence } from '../../lab';
import { say } from '../../sentence';
import type { HlsData } from '../data';
import { colorOf, formulaOf, itemSubject, operationSubject, trackSubject } from '../subjects';

export function operation({ problem }: HlsData, task: number): Mention {
  return { text: clipped(problem.tasks[task].id, 40), subject: operationSubject(task) };
}

/** "v6 (3 × y)". */
export function introduced(data: HlsData, task: number): Sentence {
  return say`${operation(data, task)} (${formulaOf(data.binding.timeline.graph, task)})`;
}

export function item({ binding }: HlsData, pool: number, index: number): Mention {
  return {
    text: clipped(binding.pools[pool].items[index].name, 40),
    subject: itemSubject(binding, pool, index),
  };
}

export function track({ binding }: HlsData, pool: number, index: number): Mention {
  const text = trackName(binding.pools[pool], index);
  return { text, subject: trackSubject(text), color: colorOf(binding, pool, index) };
}

const UNIT_NOUNS = new Map(
  Object.entries({ mul: 'multiplier', alu: 'ALU', r: 'register', flag: 'flag' }),
);

/** What one track of a class or pool is called. */
export function noun(name: string): string {
  if (name.endsWith(PART)) return `narrow ${noun(name.slice(0, -PART.length))}`;
  return UNIT_NOUNS.get(name) ?? `${name} unit`;
}

/** "2 multipliers and 1 ALU", for the classes that are in use and limited. */
export function allocation({ problem }: HlsData, units: readonly number[]): string {
  const parts = problem.classes.flatMap(({ name, area }, at) =>
    area > 0 && units[at] < Infinity && problem.resources[at].tasks.length > 0
      ? counted(units[at], noun(name))
      : [],
  );
  return parts.join(' and ') || 'the pinned units';
}

export function whenIn({ schedule }: HlsData, [first, last]: Moments): string {
  const [from, to] = [Math.ceil(first / 2), Math.floor(last / 2)];
  if (from > to) return to === 0 ? 'at the start' : `at the end of step ${to}`;
  if (from > schedule.latency) return 'between runs';
  return to > schedule.latency ? `from step ${from} on` : `in ${stepRange(from, to)}`;
}
