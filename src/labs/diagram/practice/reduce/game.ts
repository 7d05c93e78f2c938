/** Reducing a decision tree. A move is `merge leaves`, `merge 5 6` or `drop 4`. */
import { clipped, counted } from '../../../../engine/core/words';
import type { Check, Design, JobContext, Mention, Result, Sentence } from '../../../lab';
import type { Advice, Game, Played } from '../../../practice/game';
import { withDone } from '../../../practice/handing-in';
import { unposable } from '../../../practice/unposable';
import { say } from '../../../sentence';
import { nodeSubject } from '../../bdd/drawing';
import { diagramFor } from '../posed';
import {
  applied,
  childrenOf,
  moveOf,
  nextRule,
  nodesOf,
  remainingRules,
  rowOf,
  type Rule,
  startOf,
  type State,
  type Tree,
  valueOf,
} from './rules';

function mention(tree: Tree, node: number): Mention {
  const value = valueOf(tree, node);
  return {
    text: value === undefined ? `node ${node}` : `the ${value}-leaf`,
    subject: nodeSubject(node),
  };
}

/** Two nodes that would have to be one. */
function apart(tree: Tree, first: number, second: number): Sentence {
  const value = valueOf(tree, first);
  return value !== undefined && value === valueOf(tree, second)
    ? say`two leaves, which are both ${value} but not yet one. Merge the leaves first`
    : say`${mention(tree, first)} and ${mention(tree, second)}`;
}

function ruleIn(move: string): Rule | undefined {
  const words = move.toLowerCase();
  if (/^(merge (the )?)?leaves$/.test(words)) return { kind: 'leaves' };
  const [, dropped] = /^drop (\d{1,9})$/.exec(words) ?? [];
  if (dropped) return { kind: 'drop', node: Number(dropped) };
  const pair = /^merge (\d{1,9}) (?:and |with )?(\d{1,9})$/.exec(words)?.slice(1).map(Number);
  return pair && { kind: 'merge', node: Math.min(...pair), other: Math.max(...pair) };
}

function mergeFault(tree: Tree, state: State, node: number, other: number): Sentence | undefined {
  const [one, two] = [mention(tree, node), mention(tree, other)];
  if (node === other) return say`${one} needs another node to merge with.`;
  if (rowOf(node) !== rowOf(other))
    return say`${one} and ${two} are on different levels. Only nodes that test the same variable merge.`;
  if (valueOf(tree, node) !== valueOf(tree, other))
    return say`${one} and ${two} have different values.`;
  const [own, others] = [childrenOf(state, node), childrenOf(state, other)];
  const edge = own.findIndex((child, at) => child !== others[at]);
  if (edge < 0) return undefined;
  return say`${one} and ${two} are not alike: for ${tree.variables[rowOf(node)]} = ${edge} they lead to ${apart(tree, own[edge], others[edge])}.`;
}

function faultOf(tree: Tree, state: State, rule: Rule): Sentence | undefined {
  if (rule.kind === 'leaves')
    return nextRule(tree, state)?.kind === 'leaves'
      ? undefined
      : ['no two leaves have the same value.'];
  const { node } = rule;
  for (const each of rule.kind === 'merge' ? [node, rule.other] : [node]) {
    if (!state.into[each]) return say`there is no node ${String(each)}.`;
    if (state.into[each] !== each)
      return say`node ${each} is gone, and ${mention(tree, state.into[each])} stands for it.`;
  }
  if (rule.kind === 'merge') return mergeFault(tree, state, node, rule.other);
  if (valueOf(tree, node) !== undefined) return ['a leaf is no test, so it cannot be dropped.'];
  const [low, high] = childrenOf(state, node);
  if (low === high) return undefined;
  return say`${mention(tree, node)} cannot be dropped: its edges lead to ${apart(tree, low, high)}.`;
}

/** Why a rule applies. */
function reasonFor(tree: Tree, state: State, rule: Rule): Sentence {
  if (rule.kind === 'leaves') return ['leaves with the same value are one'];
  const who = mention(tree, rule.node);
  if (rule.kind === 'drop')
    return say`both edges of ${who} lead to ${mention(tree, childrenOf(state, rule.node)[0])}`;
  const value = valueOf(tree, rule.node);
  return value === undefined
    ? say`${who} and node ${rule.other} test ${tree.variables[rowOf(rule.node)]}, and have the same two children`
    : say`both leaves are ${value}`;
}

function subjectOf(rule: Rule): string | undefined {
  return rule.kind === 'leaves' ? undefined : nodeSubject(rule.node);
}

function play(tree: Tree, state: State, move: string): Played<State> {
  const rule = ruleIn(move);
  if (!rule)
    return {
      sentence: [
        `“${clipped(move, 30)}” is no move. A move is like “merge leaves”, “merge 2 3”, “drop 2” or “done”.`,
      ],
    };
  const subject = subjectOf(rule);
  const fault = faultOf(tree, state, rule);
  if (fault) return { sentence: fault, subject };
  const verb = rule.kind === 'drop' ? 'Dropped' : 'Merged';
  return {
    state: applied(tree, state, rule),
    spelled: moveOf(rule),
    subject,
    sentence: say`${verb}: ${reasonFor(tree, state, rule)}.`,
  };
}

function advise(tree: Tree, state: State): Advice {
  const rules = remainingRules(tree, state);
  if (rules.length === 0) return { moves: [], why: ['no rule applies any more.'] };
  const moves = rules.map(moveOf);
  return {
    moves,
    subject: subjectOf(rules[0]),
    why: say`${moves[0]}, since ${reasonFor(tree, state, rules[0])}.`,
  };
}

/** Walks the diagram for each row of the truth table. */
function checkWalks({ variables, leaves }: Tree, { into }: State): Check {
  const wrong = leaves.findIndex((value, row) => {
    let node = into[1];
    while (node < leaves.length)
      node = into[2 * node + ((row >> (variables.length - 1 - rowOf(node))) & 1)];
    return leaves[node - leaves.length] !== value;
  });
  const detail = wrong < 0 ? `all ${leaves.length} rows` : `row ${wrong} differs`;
  return { name: 'Your diagram has the truth table of the tree', passed: wrong < 0, detail };
}

export async function pose(
  design: Design,
  context: JobContext,
): Promise<Game<Tree, State> | Result> {
  const result = await diagramFor(design, context);
  if (!result.output) return result;
  const { data, summary, marks, checks } = result.output;
  const { reduction, inputs, diagram, followed } = data;
  if (
    !reduction ||
    reduction.variables.length < 2 ||
    new Set(reduction.leaves).size === reduction.leaves.length
  )
    throw unposable('This decision tree leaves nothing to reduce.');
  const { leaves, fixed, moves } = reduction;
  const { name } = diagram.roots[followed];
  const tree = {
    name: fixed.length > 0 ? 'cofactor' : name,
    variables: reduction.variables.map((variable) => inputs[variable]),
    leaves,
  };
  const best = moves.filter(({ kind }) => kind === 'keep').length + new Set(leaves).size;
  const start = startOf(tree);
  const whole = nodesOf(start).length;
  return withDone({
    task: say`Reduce the decision tree of ${fixed.length > 0 ? 'a cofactor of ' : ''}${clipped(name, 30)} to the fewest nodes: merge those that are alike, and drop idle tests.`,
    summary,
    marks,
    goal: { measure: 'Nodes', best, bound: best },
    problem: tree,
    board: tree,
    start,
    length: remainingRules(tree, start).length,
    play: (state, move) => play(tree, state, move),
    advise: (state) => advise(tree, state),
    standing: (state) => ({
      complete: !nextRule(tree, state),
      progress: `${counted(whole - nodesOf(state).length, 'node')} gone`,
      value: nodesOf(state).length,
    }),
    verify: (state) => [...checks, checkWalks(tree, state)],
  });
}
