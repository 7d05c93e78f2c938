/**
 * Branch and bound on side relations (Peymandoust and De Micheli, 2003, algorithms 4.1 and 5.1).
 * Every node is completed to a mapping, and the node with the best one gets the next child. A branch is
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
  readonly root: Start;
  /** Children of the root, as are the guides. */
  readonly offers: readonly Start[];
  readonly guides: readonly (Start | Branch)[];
  /** Equal for nodes that are the same but for their names. */
  readonly keyOf: (decomposition: Decomposition) => string;
  readonly branchesOf: (decomposition: Decomposition) => readonly Branch[];
  readonly bulkOf: (decomposition: Decomposition) => number;
  readonly boundOf: (decomposition: Decomposition) => number;
  /** It need not try hard if it stays far behind the best mapping. */
  readonly complete: (decomposition: Decomposition, best?: Mapping) => Mapping | undefined;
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
  /** Those yet to be visited, once it is open. */
  children?: (Start | Branch)[];
}

/** So many children of the root are visited however long that takes, besides the offers. */
const LEAST_CHILDREN = 3;

/** Returns the mappings of all nodes. */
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

  const visit = (node: SearchNode, children?: Waiting['children']): void => {
    const { decomposition } = node;
    const number = seen.size;
    if (seen.add(space.keyOf(decomposition)).size === number) return;
    let bound = space.boundOf(decomposition);
    if (number > 0 && isHopeless(bound)) return record?.({ kind: 'prune', node, bound });
    const mapping = space.complete(decomposition, best);
    // A component may take in a side relation, which then is no value of its own.
    bound = Math.min(bound, mapping?.costs[goal] ?? Infinity);
    if (mapping && !space.isAccurate(mapping))
      return record?.({ kind: 'visit', node, bound, mapping, outcome: 'inaccurate' });
    const isBest = mapping && (!best || compareCosts(mapping.costs, best.costs, goal) < 0);
    if (isBest) best = mapping;
    if (mapping) found.push({ ...mapping, decomposition });
    waiting.push({ number, decomposition, bound, mapping, children });
    const outcome = isBest ? 'best' : mapping ? 'worse' : 'unbuildable';
    return record?.({ kind: 'visit', node, bound, mapping, outcome });
  };

  // A large input has work for only a few nodes, so the most promising come first.
  const ranked = (children: readonly (Start | Branch)[]): (Start | Branch)[] =>
    children.toSorted((a, b) => space.bulkOf(a.decomposition) - space.bulkOf(b.decomposition));
  const { root, offers, guides } = space;
  const ofRoot = ranked([...space.branchesOf(root.decomposition), ...guides]);
  visit(root, ofRoot.slice(LEAST_CHILDREN));
  for (const child of [...offers, ...ofRoot.slice(0, LEAST_CHILDREN)])
    visit({ ...child, parent: 0 });
  while (waiting.size > 0 && space.goesOn(seen.size)) {
    const next = waiting.pop();
    const { number, decomposition, bound } = next;
    if (number > 0 && isHopeless(bound)) {
      record?.({ kind: 'close', number });
      continue;
    }
    next.children ??= ranked(space.branchesOf(decomposition));
    const child = next.children.shift();
    if (next.children.length > 0) waiting.push(next);
    if (child) visit({ ...child, parent: number });
  }
  // The structure that the user wrote is tried even if the work has run out.
  const written = guides.find((guide) => guide.reason === 'guide' && guide.rewrites?.length === 0);
  if (written) visit({ ...written, parent: 0 });
  return found;
}
