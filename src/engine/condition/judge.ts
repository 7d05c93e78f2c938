/** Evaluates a DAG on boxes: intervals for its leaves, and Kleene's logic above them. */
import type { Range } from '../behavior/ranges';
import { filled } from '../core/arrays';
import { Budget } from '../core/budget';
import type { TermId } from '../rtl/proof/terms';
import { type Box, joined, negated, type Truth, truthOf } from './box';
import { type Dag, type DagNode, type Leaf, operandsOf } from './dag';
import { enclose, signTest } from './interval';

/** The truth of a node, from those of the leaves. It skips what cannot matter. */
export function kleene(
  nodes: readonly DagNode[],
  at: number,
  truthOfLeaf: (leaf: Leaf) => Truth,
  known: (Truth | undefined)[] = [],
): Truth {
  const node = nodes[at];
  let truth = known[at] ?? node.fixed;
  if (truth) return truth;
  if (node.kind === 'leaf') truth = truthOfLeaf(node);
  else {
    truth = kleene(nodes, node.operands[0], truthOfLeaf, known);
    if (node.kind === 'not') truth = negated(truth);
    else if (truth !== truthOf(node.kind === 'or'))
      truth = joined(node.kind, truth, kleene(nodes, node.operands[1], truthOfLeaf, known));
  }
  known[at] = truth;
  return truth;
}

/** The leaves that keep a node unknown, going by the truths that `kleene` left in `known`. */
export function openLeaves(
  nodes: readonly DagNode[],
  root: number,
  known: readonly (Truth | undefined)[],
): Leaf[] {
  const open = new Set(known[root] === 'unknown' ? [root] : []);
  const leaves: Leaf[] = [];
  for (const at of open) {
    const node = nodes[at];
    if (node.kind === 'leaf') leaves.push(node);
    for (const operand of operandsOf(node)) if (known[operand] === 'unknown') open.add(operand);
  }
  return leaves;
}

export class Judge {
  readonly dag: Dag;
  /** Is charged about 1 for each term that is evaluated. */
  readonly budget: Budget;
  /** All the work so far. */
  work = 0;
  private readonly root: number;
  /** By term: its interval, which counts only if its round is the current one. */
  private readonly ranges: Range[];
  private readonly rounds: number[];
  private readonly costs: number[];
  private round = 0;
  /** The work of the last round, which the next one charges. */
  private unpaid = 0;
  private readonly truthOfLeaf = ({ relation, difference }: Leaf): Truth =>
    signTest(relation, this.rangeOf(difference));

  constructor(dag: Dag, budget = new Budget(Infinity), root = dag.nodes.length - 1) {
    this.dag = dag;
    this.budget = budget;
    this.root = root;
    this.ranges = dag.terms.map(({ range }) => range);
    this.rounds = dag.terms.map(({ operands }) => (operands.length === 0 ? Infinity : 0));
    this.costs = dag.terms.map(({ type }) => 1 + Math.floor((type.bits / 200) ** 1.5));
  }

  truthOn(box: Box): Truth {
    this.enter(box);
    return kleene(this.dag.nodes, this.root, this.truthOfLeaf);
  }

  /** The truth on a box, if one leaf were known to have this truth there. */
  truthAssuming(box: Box, assumed: Leaf, truth: Truth): Truth {
    this.enter(box);
    return kleene(this.dag.nodes, this.root, (leaf) =>
      leaf === assumed ? truth : this.truthOfLeaf(leaf),
    );
  }

  openLeavesOn(box: Box): Leaf[] {
    const known = filled<Truth | undefined>(this.root + 1, undefined);
    this.enter(box);
    kleene(this.dag.nodes, this.root, this.truthOfLeaf, known);
    return openLeaves(this.dag.nodes, this.root, known);
  }

  rangeOn(box: Box, term: TermId): Range {
    this.enter(box);
    return this.rangeOf(term);
  }

  spend(work: number): void {
    this.work += work;
    this.budget.spend(work);
  }

  private enter(box: Box): void {
    const { variables } = this.dag;
    this.round++;
    for (let axis = 0; axis < box.length; axis++) this.ranges[variables[axis]] = box[axis];
    this.spend(this.unpaid + 2 + (box.length >> 2));
    this.unpaid = 0;
  }

  private rangeOf(id: TermId): Range {
    if (this.rounds[id] < this.round) {
      const term = this.dag.terms[id];
      const { operands } = term;
      const a = this.rangeOf(operands[0]);
      const b = operands.length > 1 ? this.rangeOf(operands[1]) : a;
      this.ranges[id] = enclose(term, a, b, operands.length > 2 ? this.rangeOf(operands[2]) : a);
      this.rounds[id] = this.round;
      this.unpaid += this.costs[id];
    }
    return this.ranges[id];
  }
}
