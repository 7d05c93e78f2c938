/**
 * Arranges guards, of which some pairs exclude each other, as a tree of branches and arms, which is
 * what the schedulers and binders understand. This is the decomposition of a cograph (Corneil,
 * Lerchs and Stewart Burlingham, 1981). Where the pairs make no such tree, some are given up.
 */
import type { Choice } from '../../behavior/graph';
import { leastBy } from '../../core/arrays';

/** `written`: two arms of one `if`. Those alone always make a tree, and are never given up. */
export type Apartness = 'written' | 'proved' | undefined;

type Relation = (a: number, b: number) => unknown;

function componentsOf(members: readonly number[], areJoined: Relation): number[][] {
  const left = new Set(members);
  const components: number[][] = [];
  for (const seed of left) {
    const component = [seed];
    left.delete(seed);
    for (const member of component)
      for (const other of left)
        if (areJoined(member, other) && left.delete(other)) component.push(other);
    components.push(component);
  }
  return components;
}

/** Keeps one set of mutually exclusive guards, and gives up its proved pairs with the others. */
function loosen(members: readonly number[], apart: Apartness[][]): void {
  const provedOf = (a: number): number[] => members.filter((b) => apart[a][b] === 'proved');
  const seed = leastBy(members, (member) => provedOf(member).length || Infinity) ?? members[0];
  const clique = [seed];
  for (const other of [...provedOf(seed), ...members])
    if (clique.every((member) => apart[member][other])) clique.push(other);
  const outward = clique.flatMap((a) =>
    provedOf(a).flatMap((b) => (clique.includes(b) ? [] : [[a, b]])),
  );
  for (const [a, b] of outward.length > 0 ? outward : provedOf(seed).map((other) => [seed, other]))
    apart[a][b] = apart[b][a] = undefined;
}

/** For each guard, the arms that lead to it. Branches are numbered by `newBranch`. */
export function alternativesOf(
  given: readonly (readonly Apartness[])[],
  newBranch: () => number,
): Choice[][] {
  const apart = given.map((row) => [...row]);
  const choices = given.map((): Choice[] => []);
  const pending = [[...given.keys()]];
  for (let members = pending.pop(); members; members = pending.pop()) {
    if (members.length < 2) continue;
    const unrelated = componentsOf(members, (a, b) => apart[a][b]);
    const arms = unrelated.length > 1 ? [] : componentsOf(members, (a, b) => !apart[a][b]);
    if (arms.length > 1) {
      const branch = newBranch();
      arms.forEach((arm, at) => arm.forEach((member) => choices[member].push([branch, at])));
    } else if (unrelated.length === 1) loosen(members, apart);
    pending.push(...(arms.length > 1 ? arms : unrelated));
  }
  return choices;
}
