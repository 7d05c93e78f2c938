import { type Arm, NO_BRANCHES } from '../core/arms';
import { conditionKey, type Site, type Test } from './graph';

/** Whether two guards never hold together, because they test one condition in opposite ways. */
export function excludes(a: readonly Test[], b: readonly Test[]): boolean {
  return a.some(({ condition, when }) =>
    b.some(
      (test) => test.when !== when && conditionKey(test.condition) === conditionKey(condition),
    ),
  );
}

/** The tree of arms, and the arm of each site. Two `if`s on one condition are one branch. */
export function armsOf(
  sites: readonly Pick<Site, 'block' | 'guard'>[],
): [readonly Arm[], number[]] {
  const arms = [...NO_BRANCHES];
  const known = new Map<string, number>();
  const armOf = sites.map(({ block, guard }) =>
    guard.reduce((parent, { condition, when }) => {
      const key = `${block} ${parent} ${conditionKey(condition)}`;
      const branch = known.get(`${key} ${!when}`) ?? arms.length;
      const arm = known.get(`${key} ${when}`) ?? arms.push({ parent, branch }) - 1;
      known.set(`${key} ${when}`, arm);
      return arm;
    }, 0),
  );
  const anyRivals = arms.some(({ branch }, arm) => branch !== arm);
  return anyRivals ? [arms, armOf] : [NO_BRANCHES, armOf.map(() => 0)];
}
