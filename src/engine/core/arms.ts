/**
 * The alternatives of a design, as a tree. Arm 0 always runs. Any other arm is one side of a
 * branch inside its parent, which comes before it; at most one arm of a branch runs.
 */
export interface Arm {
  readonly parent: number;
  readonly branch: number;
}

export const NO_BRANCHES: readonly Arm[] = [{ parent: 0, branch: 0 }];

export function areExclusive(arms: readonly Arm[], first: number, second: number): boolean {
  for (let a = first; a > 0; a = arms[a].parent) {
    for (let b = second; b > 0; b = arms[b].parent) {
      if (a !== b && arms[a].branch === arms[b].branch) return true;
    }
  }
  return false;
}

/** The heaviest set of `members` that one run can have: of each branch, the heavier arm's. */
export function fullestPath<T>(
  arms: readonly Arm[],
  members: readonly T[],
  armOf: (member: T) => number,
  weightOf: (member: T) => number = () => 1,
): readonly T[] {
  if (arms.length === 1 || members.length < 2) return members;
  const load = new Map([[0, 0]]);
  const add = (arm: number, weight: number): unknown =>
    load.set(arm, (load.get(arm) ?? 0) + weight);
  for (const member of members) {
    for (let arm = armOf(member); !load.has(arm); arm = arms[arm].parent) load.set(arm, 0);
    add(armOf(member), weightOf(member));
  }
  const innermostFirst = [...load.keys()].toSorted((a, b) => b - a).slice(0, -1);
  const chosen = new Map<number, number>();
  for (const arm of innermostFirst) {
    const { parent, branch } = arms[arm];
    const gain = (load.get(arm) ?? 0) - (load.get(chosen.get(branch) ?? -1) ?? 0);
    if (gain <= 0) continue;
    chosen.set(branch, arm);
    add(parent, gain);
  }
  const runs = new Set([0]);
  for (const arm of innermostFirst.toReversed()) {
    if (runs.has(arms[arm].parent) && chosen.get(arms[arm].branch) === arm) runs.add(arm);
  }
  return members.filter((member) => runs.has(armOf(member)));
}
