/**
 * The partition of each node of a DAG, from the leaves up (Ghodrat, Givargis and Nicolau, 2006,
 * section V). AND and OR cut their operands' boxes against each other, through an R-tree.
 */
import { Budget, type Deadline } from '../core/budget';
import type { Recorder } from '../core/moves';
import { type Cell, intersection, joined, negated } from './box';
import type { Dag } from './dag';
import { Judge } from './judge';
import { merge } from './merge';
import type { BoxMove, NodeMove } from './moves';
import { partition } from './partition';
import { RTree } from './r-tree';

/** For all leaves together. */
const LEAF_WORK = 600_000;
const LEAF_BOXES = 1500;
/** For all other nodes together. */
const OVERLAPS = 12_000;

/** Undefined if there are more than `most` overlaps. */
export function overlay(
  kind: 'and' | 'or',
  left: readonly Cell[],
  right: readonly Cell[],
  most: number,
  record?: Recorder<BoxMove>,
): Cell[] | undefined {
  const tree = new RTree(right);
  const cells: Cell[] = [];
  for (const cell of left) {
    const before = tree.tests;
    const met = tree.overlapping(cell.box);
    const parts = met.map(({ box, truth }) => ({
      box: intersection(cell.box, box),
      truth: joined(kind, cell.truth, truth),
    }));
    if (cells.length + parts.length > most) return undefined;
    for (const part of parts) cells.push(part);
    const search = { left: cell, right: met, tests: tree.tests - before, among: right.length };
    record?.({ kind: 'overlap', ...search, from: [], to: parts });
  }
  return cells;
}

export function partitionNodes(
  dag: Dag,
  deadline?: Deadline,
  recordLeaves?: Recorder<NodeMove>,
  recordJunctions?: Recorder<NodeMove>,
): (readonly Cell[])[] {
  const { nodes, domain } = dag;
  const leaves = nodes.filter(({ kind }) => kind === 'leaf').length;
  const most = Math.ceil(OVERLAPS / Math.max(2, nodes.length - leaves));
  const partitions: (readonly Cell[])[] = [];
  const partitionOf = (at: number, tell?: Recorder<BoxMove>): readonly Cell[] => {
    const node = nodes[at];
    if (node.fixed) {
      const whole = [{ box: domain, truth: node.fixed }];
      tell?.({ kind: 'fixed', from: [], to: whole });
      return whole;
    }
    if (node.kind === 'leaf') {
      const judge = new Judge(dag, new Budget(LEAF_WORK / leaves, deadline));
      return partition(judge, node, LEAF_BOXES / Math.max(2, leaves), tell);
    }
    const [left, right] = node.operands.map((operand) => partitions[operand]);
    if (node.kind === 'not') {
      const flipped = left.map(({ box, truth }) => ({ box, truth: negated(truth) }));
      tell?.({ kind: 'negate', from: [], to: flipped });
      return flipped;
    }
    const searches: BoxMove[] = [];
    const cells = overlay(node.kind, left, right, most, tell && ((move) => searches.push(move)));
    if (cells) {
      for (const move of searches) tell?.(move);
      return merge(cells, tell);
    }
    const whole: Cell[] = [{ box: domain, truth: 'unknown' }];
    tell?.({ kind: 'crowded', most, from: [], to: whole });
    return whole;
  };
  nodes.forEach(({ kind }, node) => {
    const record = kind === 'leaf' ? recordLeaves : recordJunctions;
    partitions.push(partitionOf(node, record && ((move) => record({ ...move, node }))));
  });
  return partitions;
}
