/** What one job keeps for the next. */
import type { Deadline } from '../../engine/core/budget';

/** Settings that feed only a run or a study, as they count when a synthesis is looked up. */
export const BESIDE_SYNTHESIS = { run: '', latencySeed: 0, ports: 0 };

export function timeNotes({ hit }: Deadline): string[] {
  return hit ? ['A search ran out of time, so a faster machine may show a better result.'] : [];
}
