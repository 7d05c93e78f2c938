/** Turns the moves of a search into the tree that is drawn. */
import type { Polynomial } from '../../../engine/algebra/polynomial';
import { counted } from '../../../engine/core/words';
import type { SearchMove, SearchNode } from '../../../engine/poly/mapping/search';
import { REWRITE_TITLES } from '../rewrite/part';
import type { Equation, Tree, TreeMove, TreeNode } from './data';
import { shownOf } from './drawing';
import { pretty, valueText } from './words';

const MOST_TERMS = 16;
const MOST_EQUATIONS = 24;
const MOST_MOVES = 300;

export function equationOf(name: string, { ring, terms }: Polynomial): Equation {
  return { name, polynomial: { ring, terms: terms.slice(0, MOST_TERMS) }, length: terms.length };
}

function labelOf(node: SearchNode, added: readonly Equation[]): string {
  if (node.reason === 'expanded') return 'Multiplied out';
  if (node.reason === 'offer') return 'Reduced form';
  if (node.reason === 'greedy') return `Greedy: ${counted(added.length, 'relation')}`;
  if (node.reason === 'guide' || node.reason === 'written') {
    const titles = (node.rewrites ?? []).map((name) => REWRITE_TITLES[name]);
    return titles.length > 0 ? `Rewrite: ${titles.join(', ').toLowerCase()}` : 'As written';
  }
  return pretty(added.map((one) => `${one.name} = ${valueText(one)}`).join(', '), 90);
}

function nodeOf(move: Exclude<SearchMove, { kind: 'close' }>, parent?: SearchNode): TreeNode {
  const { node, bound } = move;
  const isStart = ['expanded', 'written', 'offer', 'guide', 'greedy'].includes(node.reason);
  const inherited = new Set(isStart ? [] : parent?.decomposition.map(({ name }) => name));
  const equations = node.decomposition.map(({ name, polynomial, fn, isOutput }) => ({
    ...equationOf(name, polynomial),
    fn,
    isOutput,
    isNew: !inherited.has(name),
  }));
  const relations = equations.filter(({ isOutput }) => !isOutput);
  const added = relations.filter(({ isNew }) => isNew);
  return {
    parent: node.parent,
    reason: node.reason,
    label: labelOf(node, added),
    bound,
    outcome: move.kind === 'prune' ? 'pruned' : move.outcome,
    mapping: move.kind === 'visit' && move.mapping ? shownOf(move.mapping) : undefined,
    relations: relations.filter(({ isNew }, at) => at < MOST_EQUATIONS || (isNew && !isStart)),
    outputs: equations.filter(({ isOutput }) => isOutput).slice(0, MOST_EQUATIONS),
  };
}

export function treeOf(made: readonly SearchMove[]): Tree {
  const searched: SearchNode[] = [];
  const nodes: TreeNode[] = [];
  const moves: TreeMove[] = [];
  let best: number | undefined;
  for (const move of made.slice(0, MOST_MOVES)) {
    if (move.kind === 'close') {
      moves.push({ kind: 'close', node: move.number, best });
      continue;
    }
    const node = nodes.push(nodeOf(move, searched.at(move.node.parent ?? 0))) - 1;
    searched.push(move.node);
    if (nodes[node].outcome === 'best') best = node;
    moves.push({ kind: 'reach', node, best });
  }
  if (made.length > 0 && made.length <= MOST_MOVES)
    moves.push({ kind: 'end', node: best ?? 0, best });
  return { nodes, moves };
}
