import { type Arm, NO_BRANCHES } from '../core/arms';
import { type Choice, conditionKey, type Graph, type Operation, type Test } from './graph';

type Guarded = Pick<Operation, 'guard' | 'exclusive'>;

/** Whether two guards never hold together, because they test one condition in opposite ways. */
export function excludes(a: readonly Test[], b: readonly Test[]): boolean {
  return a.some(({ condition, when }) =>
    b.some(
      (test) => test.when !== when && conditionKey(test.condition) === conditionKey(condition),
    ),
  );
}

/** Whether two operations never run together, by their guards or by proof. */
export function areAlternatives(a: Guarded, b: Guarded): boolean {
  const parts = ([branch, arm]: Choice): boolean =>
    !!b.exclusive?.choices.some((other) => other[0] === branch && other[1] !== arm);
  return excludes(a.guard, b.guard) || !!a.exclusive?.choices.some(parts);
}

function choicesOf({ guard, exclusive }: Guarded): readonly (readonly [string | number, number])[] {
  return exclusive?.choices ?? guard.map(({ condition, when }) => [conditionKey(condition), +when]);
}

/** The tree of arms, and the arm of each site. Two `if`s on one condition are one branch. */
export function armsOf(
  sites: readonly (Guarded & Pick<Operation, 'block'>)[],
): [readonly Arm[], number[]] {
  const arms = [...NO_BRANCHES];
  const known = new Map<string, number>();
  const armOf = sites.map((site) =>
    choicesOf(site).reduce((parent, [tested, side]) => {
      const key = `${site.block} ${parent} ${tested}`;
      const branch = known.get(key) ?? arms.length;
      const arm = known.get(`${key} ${side}`) ?? arms.push({ parent, branch }) - 1;
      known.set(key, branch).set(`${key} ${side}`, arm);
      return arm;
    }, 0),
  );
  const anyRivals = arms.some(({ branch }, arm) => branch !== arm);
  return anyRivals ? [arms, armOf] : [NO_BRANCHES, armOf.map(() => 0)];
}

/** Whether two operations of a class lie under different `if`s, which a proof may find exclusive. */
export function hasUnrelatedGuards(
  operations: readonly Operation[],
  classOf: (kind: string) => number,
): boolean {
  const firstTested = new Map<string, string>();
  return operations.some(({ block, kind, guard }) => {
    let place = guard.length > 0 ? `${block} ${classOf(kind)}` : '';
    return guard.some(({ condition, when }) => {
      const tested = conditionKey(condition);
      if ((firstTested.get(place) ?? tested) !== tested) return true;
      firstTested.set(place, tested);
      place += ` ${tested} ${when}`;
      return false;
    });
  });
}

/**
 * Whether it is a `select` that ends a branch, so that the side it does not take may have no value.
 * A datapath that holds its operands puts zeros there, and not what some register was left with.
 */
export function skipsSide(
  { operations, merges }: Graph,
  { kind, operands, guard }: Operation,
): boolean {
  return (
    kind === 'select' &&
    operands.some(
      ({ source }) =>
        (source.kind === 'op' || source.kind === 'merge') &&
        (source.kind === 'op' ? operations : merges)[source.index].guard.length > guard.length,
    )
  );
}
