export interface Cycle {
  readonly members: readonly number[];
  /** A cycle can be a track only if it has one. */
  readonly backward: number;
}

/** The cycles of a cover, given as each item's successor, in the order of their first items. */
export function cyclesOf(next: readonly number[]): Cycle[] {
  const seen = new Set<number>();
  return next.flatMap((_, first) => {
    const members: number[] = [];
    for (let item = first; !seen.has(item); item = next[item]) {
      seen.add(item);
      members.push(item);
    }
    const backward = members.filter((item) => next[item] <= item).length;
    return members.length > 0 ? { members, backward } : [];
  });
}
