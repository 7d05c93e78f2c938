/**
 * Finds the operations whose guards never hold together although no `else` says so, and marks them
 * as alternatives, so that they can share a unit in one step. Only proved pairs are marked.
 */
import {
  conditionKey,
  type Exclusions,
  type Exclusive,
  type Graph,
  type Test,
} from '../../behavior/graph';
import type { Ranges } from '../../behavior/ranges';
import { groupBy } from '../../core/arrays';
import type { Deadline } from '../../core/budget';
import { alternativesOf } from './alternatives';
import { GraphTerms } from './graph-terms';
import { GuardTree } from './guard-tree';

/** Pairs grow as the square of this. */
const MOST_GUARDS = 128;

export interface Marking {
  /** By operation. */
  readonly marks: readonly (Exclusive | undefined)[];
  /** The tests of each guard, by its number. */
  readonly guards: readonly (readonly Test[])[];
  readonly pairs: Exclusions['pairs'];
  /** Whether some pairs were left untried. */
  readonly isCut: boolean;
}

/** Operations compete for units only within a block and a class, so each such group is taken alone. */
export function markExclusions(
  graph: Graph,
  ranges: Ranges,
  classOf: (kind: string) => number,
  deadline: Deadline,
): Marking {
  const { operations } = graph;
  const tree = new GuardTree(new GraphTerms(graph, ranges), deadline);
  const guarded = [...operations.keys()].filter((task) => operations[task].guard.length > 0);
  const groups = groupBy(guarded, (task) => {
    const { block, kind } = operations[task];
    return `${block} ${classOf(kind)}`;
  });
  const guardKey = (task: number): string =>
    operations[task].guard
      .map(({ condition, when }) => `${conditionKey(condition)} ${when}`)
      .join();
  const tried = [...groups.values()].filter(
    (tasks) => new Set(tasks.map(guardKey)).size <= MOST_GUARDS,
  );
  const guardOf = new Map(tried.flat().map((task) => [task, tree.add(operations[task])]));

  const marks = operations.map((): Exclusive | undefined => undefined);
  const pairs = new Map<string, Exclusions['pairs'][number]>();
  let branches = 0;
  for (const tasks of tried) {
    const members = [...groupBy(tasks, (task) => guardOf.get(task) ?? 0)];
    let anyProved = false;
    const apart = members.map(([first]) =>
      members.map(([second]) => {
        const by = tree.whyApart(first, second);
        if (!by || by === 'written') return by;
        if (first < second) pairs.set(`${first} ${second}`, { first, second, by });
        anyProved = true;
        return 'proved';
      }),
    );
    if (!anyProved) continue;
    alternativesOf(apart, () => branches++).forEach((choices, at) => {
      const [guard, own] = members[at];
      for (const task of own) marks[task] = { guard, choices };
    });
  }
  return {
    marks,
    guards: tree.guards.map(({ tests }) => tests),
    pairs: [...pairs.values()],
    isCut: tried.length < groups.size || tree.budget.spent,
  };
}
