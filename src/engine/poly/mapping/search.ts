/**
 * Branch and bound on side relations (Peymandoust and De Micheli, 2003, algorithms 4.1 and 5.1).
 * Every node is completed to a mapping, and the node with the best one is opened first. A branch is
 * pruned when its side relations alone must cost more than the best mapping. Only promising
 * relations are tried, so the search is a heuristic.
 */

import { Heap } from '../../core/heap';
import type { Recorder } from '../../core/moves';
import type { RewriteName } from '../rewrite/rewrites';
import type { Branch } from './branches';
import type { Decomposition } from './decomposition';
import { compareCosts, type Goal } from './goals';
import type { Mapping } from './network';

/** A node that comes from a form, rather than from a side relation. */
export interface Start {
  /** `offer` is another form of the outputs that the user allows; `guide` is a rewritten one. */
  readonly reason: 'expanded' | 'written' | 'offer' | 'guide';
  readonly rewrites?: readonly RewriteName[];
  readonly decomposition: Decomposition;
}

export type SearchNode = (Start | Branch) & { readonly parent?: number };

/** Nodes are numbered in the order of their `visit` and `prune` moves. */
export type SearchMove =
  | {
      readonly kind: 'visit';
      readonly node: SearchNode;
      readonly bound: number;
      /** None if the library cannot build the node. */
      readonly mapping?: Mapping;
      readonly outcome: 'best' | 'worse' | 'unbuildable' | 'inaccurate';
    }
  | { readonly kind: 'prune'; readonly node: SearchNode; readonly bound: number }
  /** The bound of a waiting node has been passed since. */
  | { readonly kind: 'close'; readonly number: number };

export interface SearchSpace {
  readonly starts: readonly (Start | Branch)[];
  /** Equal for nodes that are the same but for their names. */
  readonly keyOf: (decomposition: Decomposition) => string;
  readonly branchesOf: (decomposition: Decomposition) => readonly Branch[];
  readonly boundOf: (decomposition: Decomposition) => number;
  readonly complete: (decomposition: Decomposition) => Mapping | undefined;
  readonly isAccurate: (mapping: Mapping) => boolean;
  /** Whether there is work left, after so many nodes. */
  readonly goesOn: (nodes: number) => boolean;
}

export interface Found extends Mapping {
  /** What it was completed from. The plain mapping has none. */
  readonly decomposition?: Decomposition;
}

interface Waiting {
  readonly number: number;
  readonly decomposition: Decomposition;
  readonly bound: number;
  readonly mapping?: Mapping;
}

/** The mappings of all nodes. The first start is the root, and the others are its children. */
export function searchRelations(
  space: SearchSpace,
  goal: Goal,
  plain: Mapping | undefined,
  record?: Recorder<SearchMove>,
): Found[] {
  const found: Found[] = [];
  const seen = new Set<string>();
  const waiting = new Heap<Waiting>(
    (a, b) =>
      (a.mapping && b.mapping
        ? compareCosts(a.mapping.costs, b.mapping.costs, goal)
        : Number(!a.mapping) - Number(!b.mapping)) || b.number - a.number,
  );
  let best = plain;
  const isHopeless = (bound: number): boolean => bound > (best?.costs[goal] ?? Infinity);

  const visit = (node: SearchNode): void => {
    const { decomposition } = node;
    const number = seen.size;
    if (seen.add(space.keyOf(decomposition)).size === number) return;
    const bound = space.boundOf(decomposition);
    if (number > 0 && isHopeless(bound)) return record?.({ kind: 'prune', node, bound });
    const mapping = space.complete(decomposition);
    if (mapping && !space.isAccurate(mapping))
      return record?.({ kind: 'visit', node, bound, mapping, outcome: 'inaccurate' });
    const isBest = mapping && (!best || compareCosts(mapping.costs, best.costs, goal) < 0);
    if (isBest) best = mapping;
    if (mapping) found.push({ ...mapping, decomposition });
    waiting.push({ number, decomposition, bound, mapping });
    const outcome = isBest ? 'best' : mapping ? 'worse' : 'unbuildable';
    return record?.({ kind: 'visit', node, bound, mapping, outcome });
  };

  const [root, ...others] = space.starts;
  const goesOn = (): boolean => space.goesOn(seen.size);
  visit(root);
  while (waiting.size > 0 && goesOn()) {
    const { number, decomposition, bound } = waiting.pop();
    if (number > 0 && isHopeless(bound)) {
      record?.({ kind: 'close', number });
      continue;
    }
    const branches = space.branchesOf(decomposition);
    // The starts come early, since a large input has work for only a few nodes.
    const children =
      number > 0 ? branches : [...branches.slice(0, 1), ...others, ...branches.slice(1)];
    for (const child of children) if (goesOn()) visit({ ...child, parent: number });
  }
  return found;
}
