/**
 * A decision tree under reduction. Nodes keep their numbers in the tree: the root is 1, and n
 * began with the children 2n and 2n + 1.
 */
import { indices } from '../../../../engine/core/arrays';
import type { Open } from '../../../practice/handing-in';

export interface Tree {
  readonly name: string;
  /** From the top down. */
  readonly variables: readonly string[];
  readonly leaves: readonly string[];
}

export interface State extends Open {
  /** For each node, the one that now stands for it: itself, while it is there. */
  readonly into: readonly number[];
}

export type Rule =
  | { readonly kind: 'leaves' }
  | { readonly kind: 'drop'; readonly node: number }
  /** `node` is the one that stays. */
  | { readonly kind: 'merge'; readonly node: number; readonly other: number };

export function startOf({ leaves }: Tree): State {
  return { into: indices(2 * leaves.length) };
}

export function rowOf(node: number): number {
  return 31 - Math.clz32(node);
}

export function nodesOf({ into }: State): number[] {
  return indices(into.length).filter((node) => node > 0 && into[node] === node);
}

/** Undefined for a decision node. */
export function valueOf({ leaves }: Tree, node: number): string | undefined {
  return leaves[node - leaves.length];
}

export function childrenOf({ into }: State, node: number): number[] {
  return into.slice(2 * node, 2 * node + 2);
}

export function applied(tree: Tree, state: State, rule: Rule): State {
  const { leaves } = tree;
  const heirOf = (node: number): number => {
    if (rule.kind === 'merge') return node === rule.other ? rule.node : node;
    if (rule.kind === 'drop') return node === rule.node ? childrenOf(state, node)[0] : node;
    const value = valueOf(tree, node);
    return value === undefined ? node : leaves.length + leaves.indexOf(value);
  };
  return { into: state.into.map(heirOf) };
}

/** A rule that applies, as low in the diagram as there is one. */
export function nextRule(tree: Tree, state: State): Rule | undefined {
  const nodes = nodesOf(state);
  const tests = nodes.filter((node) => node < tree.leaves.length);
  if (nodes.length - tests.length > new Set(tree.leaves).size) return { kind: 'leaves' };
  const firsts = new Map<string, number>();
  for (const node of tests.toSorted((a, b) => rowOf(b) - rowOf(a))) {
    const [low, high] = childrenOf(state, node);
    if (low === high) return { kind: 'drop', node };
    const key = [rowOf(node), low, high].join();
    const first = firsts.get(key);
    if (first) return { kind: 'merge', node: first, other: node };
    firsts.set(key, node);
  }
  return undefined;
}

/** Every rule from here to the reduced diagram, from the bottom up. */
export function remainingRules(tree: Tree, state: State): Rule[] {
  const rule = nextRule(tree, state);
  return rule ? [rule, ...remainingRules(tree, applied(tree, state, rule))] : [];
}

export function moveOf(rule: Rule): string {
  if (rule.kind === 'leaves') return 'merge leaves';
  if (rule.kind === 'drop') return `drop ${rule.node}`;
  return `merge ${Math.min(rule.node, rule.other)} ${Math.max(rule.node, rule.other)}`;
}
