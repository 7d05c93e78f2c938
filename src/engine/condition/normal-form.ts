/**
 * Decides what the polynomials of a DAG decide by themselves. Leaves whose differences are multiples
 * of one polynomial, up to a constant, ask about one number, their subject. Its few telling values
 * are tried, for each subject as if it were free of the others. A node that has one truth under all
 * of them has it on the whole domain. Sound, but not complete.
 */
import { floorOf, fraction, gcd } from '../algebra/fraction';
import type { Range } from '../behavior/ranges';
import { groupBy } from '../core/arrays';
import { Budget } from '../core/budget';
import type { Recorder } from '../core/moves';
import type { TermId } from '../rtl/proof/terms';
import { type Truth, within } from './box';
import { type Dag, type DagNode, type Leaf, leavesOf } from './dag';
import { signTest } from './interval';
import { Judge, kleene, openLeaves } from './judge';
import { boundedBySquares } from './squares';

/** For the whole condition, and again for all nodes below it together. */
const WORK = 200_000;

export type FormMove = { readonly node: number; readonly fixed?: Truth } & (
  | { readonly kind: 'leaf'; readonly values: Range; readonly bySquares: boolean }
  /** `subjects` counts the different polynomials of its `leaves`. */
  | { readonly kind: 'junction'; readonly subjects: number; readonly leaves: number }
);

/** A leaf's difference is scale · subject + offset, and lies within `values`. */
interface Threshold {
  readonly subject: string;
  readonly scale: bigint;
  readonly offset: bigint;
  readonly values: Range;
}

function thresholdOf({ polynomial }: Leaf, values: Range): Threshold {
  const varying = polynomial.filter(({ atoms }) => atoms.length > 0);
  const offset = polynomial.find(({ atoms }) => atoms.length === 0)?.coefficient ?? 0n;
  if (varying.length === 0) return { subject: '', scale: 1n, offset, values: [offset, offset] };
  const content = varying.reduce((common, { coefficient }) => gcd(common, coefficient), 0n);
  const scale = varying[0].coefficient < 0n ? -content : content;
  const subject = varying.map(({ coefficient, atoms }) => `${coefficient / scale}*${atoms.join()}`);
  return { subject: subject.join(' '), scale, offset, values };
}

/** A value of the subject from each stretch on which none of these leaves changes. */
function tellingValues(thresholds: readonly Threshold[]): bigint[] {
  const near = thresholds.flatMap(({ scale, offset, values }) =>
    [0n, ...values].flatMap((value) => {
      const root = floorOf(fraction(value - offset, scale));
      return [root - 1n, root, root + 1n];
    }),
  );
  const isPossible = (value: bigint): boolean =>
    thresholds.every(({ scale, offset, values }) => {
      const difference = scale * value + offset;
      return within(difference, values) === difference;
    });
  return [...new Set(near)].filter(isPossible);
}

/** The one truth that a node can have, if the search shows that within its budget. */
function onlyTruth(
  nodes: readonly DagNode[],
  root: number,
  thresholds: ReadonlyMap<TermId, Threshold>,
  valuesOf: ReadonlyMap<string, readonly bigint[]>,
  budget: Budget,
): Truth | undefined {
  const chosen = new Map<string, bigint>();
  const truthOfLeaf = ({ difference, relation }: Leaf): Truth => {
    const { subject = '', scale = 0n, offset = 0n } = thresholds.get(difference) ?? {};
    const value = chosen.get(subject);
    if (value === undefined) return 'unknown';
    return signTest(relation, [scale * value + offset, scale * value + offset]);
  };
  let only: Truth | undefined;
  const agrees = (): boolean => {
    const known: Truth[] = [];
    const truth = kleene(nodes, root, truthOfLeaf, known);
    if (truth !== 'unknown') return truth === (only ??= truth);
    const [{ difference }] = openLeaves(nodes, root, known);
    const subject = thresholds.get(difference)?.subject ?? '';
    const all = valuesOf.get(subject)?.every((value) => {
      chosen.set(subject, value);
      return budget.spend(root + 1) && agrees();
    });
    chosen.delete(subject);
    return !!all;
  };
  return agrees() ? only : undefined;
}

/** The same DAG, with `fixed` set on the nodes that are decided. */
export function withNormalForms(dag: Dag, record?: Recorder<FormMove>): Dag {
  const judge = new Judge(dag);
  const thresholds = new Map<TermId, Threshold>();
  const bySquares = new Set<TermId>();
  for (const leaf of dag.nodes.filter((node) => node.kind === 'leaf')) {
    const plain = judge.rangeOn(dag.domain, leaf.difference);
    const values = boundedBySquares(leaf.polynomial, plain);
    if (values !== plain) bySquares.add(leaf.difference);
    thresholds.set(leaf.difference, thresholdOf(leaf, values));
  }
  const groups = groupBy(thresholds.values(), ({ subject }) => subject);
  const valuesOf = new Map([...groups].map(([subject, all]) => [subject, tellingValues(all)]));

  const nodes = [...dag.nodes];
  nodes.forEach((given, node) => {
    const budget = new Budget(node === nodes.length - 1 ? WORK : WORK / nodes.length);
    const fixed = onlyTruth(nodes, node, thresholds, valuesOf, budget);
    nodes[node] = { ...given, fixed };
    if (given.kind === 'leaf') {
      const { values = [0n, 0n] } = thresholds.get(given.difference) ?? {};
      record?.({ kind: 'leaf', node, fixed, values, bySquares: bySquares.has(given.difference) });
    } else if (record && (fixed ?? node === nodes.length - 1)) {
      const leaves = leavesOf(dag, node).map(({ difference }) => thresholds.get(difference));
      const subjects = new Set(leaves.map((each) => each?.subject)).size;
      record({ kind: 'junction', node, fixed, subjects, leaves: leaves.length });
    }
  });
  return { ...dag, nodes };
}
