/** What one job keeps for the next. */
import type { Deadline } from '../../engine/core/budget';
import type { JobContext } from '../lab';

/** Settings that feed only a run or a study, as they count when a synthesis is looked up. */
export const BESIDE_SYNTHESIS = { run: '', latencySeed: 0, ports: 0 };

/** The result of `work` from the last job, if its key was the same. */
export async function remembered<T>(
  { memory }: JobContext,
  name: string,
  key: unknown,
  work: () => Promise<T>,
): Promise<T> {
  const wanted = JSON.stringify(key);
  const last = memory?.get(name) as { key: string; value: T } | undefined;
  if (last?.key === wanted) return last.value;
  const value = await work();
  memory?.set(name, { key: wanted, value });
  return value;
}

export function timeNotes({ hit }: Deadline): string[] {
  return hit ? ['A search ran out of time, so a faster machine may show a better result.'] : [];
}
