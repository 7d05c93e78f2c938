/**
 * A compound condition as a DAG of AND, OR and NOT, whose leaves are simple conditions in the form
 * `difference relation 0` (Ghodrat, Givargis and Nicolau, 2006). Plain data.
 */
import type { Term, TermId } from '../rtl/proof/terms';
import type { Box, Truth } from './box';
import type { Condition } from './condition';
import { type Relation, RELATIONS } from './interval';
import { Expander, type Monomial } from './polynomial-form';

interface Common {
  /** The term that it stands for, unless it is only a part of one. */
  readonly term?: TermId;
  /** The truth that it has on the whole domain, if its normal form shows that. */
  readonly fixed?: Truth;
}

export interface Leaf extends Common {
  readonly kind: 'leaf';
  readonly relation: Relation;
  /** Its left side less its right side, written so that intervals stay tight. */
  readonly difference: TermId;
  /** The normal form of that difference. */
  readonly polynomial: readonly Monomial[];
  /** The variables that it reads, by their places in the domain. */
  readonly axes: readonly number[];
}

export interface Junction extends Common {
  readonly kind: 'and' | 'or' | 'not';
  readonly operands: readonly number[];
}

export type DagNode = Leaf | Junction;

export interface Dag {
  readonly terms: readonly Term[];
  readonly variables: readonly TermId[];
  readonly domain: Box;
  /** Each comes after its operands, and the last is the whole condition. */
  readonly nodes: readonly DagNode[];
}

export function operandsOf(node: DagNode): readonly number[] {
  return node.kind === 'leaf' ? [] : node.operands;
}

/** The leaves at and below a node, in order. */
export function leavesOf({ nodes }: Dag, root: number): Leaf[] {
  const below = new Set([root]);
  for (const node of below) for (const operand of operandsOf(nodes[node])) below.add(operand);
  return nodes.filter((node, at): node is Leaf => node.kind === 'leaf' && below.has(at));
}

/** The terms that some terms are made of, themselves included, operands first. */
export function coneOf(terms: readonly Term[], roots: readonly TermId[]): TermId[] {
  const cone = new Set(roots);
  for (const id of cone) for (const operand of terms[id].operands) cone.add(operand);
  return [...cone].sort((a, b) => a - b);
}

class DagBuilder {
  readonly nodes: DagNode[] = [];
  private readonly condition: Condition;
  private readonly expander: Expander;
  private readonly known = new Map<TermId, number>();

  constructor(condition: Condition) {
    this.condition = condition;
    this.expander = new Expander(condition.terms);
  }

  /** The node that holds where a term is not 0. */
  nodeOf(id: TermId): number {
    const node = this.known.get(id) ?? this.logicOf(id) ?? this.leafOf(id);
    this.known.set(id, node);
    return node;
  }

  /** Terms spell logic with choices, comparisons and bitwise operators on 0 and 1. */
  private logicOf(id: TermId): number | undefined {
    const { terms } = this.condition;
    const { kind, operands, wraps } = terms.list[id];
    if (kind === 'convert' && !wraps) return this.nodeOf(operands[0]);
    if (operands.length < 2 || !operands.every((operand) => terms.isBit(operand))) return undefined;
    const [a, b, c] = operands;
    if (kind === 'and' || kind === 'or') return this.join(kind, [a, b], id);
    if (kind === 'select') {
      if (terms.valueOf(c) === 0n) return this.join('and', [a, b], id);
      if (terms.valueOf(b) === 1n) return this.join('or', [a, c], id);
      return this.choice(a, this.nodeOf(b), this.nodeOf(c), id);
    }
    if (kind !== 'eq' && kind !== 'ne' && kind !== 'xor') return undefined;
    const [open, other] = terms.valueOf(a) === undefined ? [a, b] : [b, a];
    const value = terms.valueOf(other);
    if (value !== undefined)
      return (value === 1n) === (kind === 'eq') ? this.nodeOf(open) : this.join('not', [open], id);
    this.nodeOf(a);
    const [same, opposite] = [this.nodeOf(b), this.join('not', [b])];
    return kind === 'eq' ? this.choice(a, same, opposite, id) : this.choice(a, opposite, same, id);
  }

  private choice(test: TermId, yes: number, no: number, term: TermId): number {
    const ifTrue = this.add({ kind: 'and', operands: [this.nodeOf(test), yes] });
    const ifFalse = this.add({ kind: 'and', operands: [this.join('not', [test]), no] });
    return this.add({ kind: 'or', operands: [ifTrue, ifFalse], term });
  }

  private join(kind: Junction['kind'], operands: readonly TermId[], term?: TermId): number {
    return this.add({ kind, operands: operands.map((id) => this.nodeOf(id)), term });
  }

  private leafOf(term: TermId): number {
    const { terms, variables } = this.condition;
    const { kind, operands } = terms.list[term];
    const relation = RELATIONS.find((each) => each === kind);
    const sides = relation ? operands : [term, terms.constant(0n)];
    // Terms sort the sides of an equation, but people put its constant on the right.
    const isTurned = (kind === 'eq' || kind === 'ne') && terms.valueOf(sides[0]) !== undefined;
    const [left, right] = isTurned ? sides.toReversed() : sides;
    const form = this.expander.differenceOf(left, right);
    const cone = new Set(coneOf(terms.list, [form.difference]));
    const axes = variables.flatMap((variable, axis) => (cone.has(variable) ? axis : []));
    return this.add({ kind: 'leaf', relation: relation ?? 'ne', ...form, axes, term });
  }

  private add(node: DagNode): number {
    return this.nodes.push(node) - 1;
  }
}

export function dagOf(condition: Condition): Dag {
  const { terms, variables, root } = condition;
  const builder = new DagBuilder(condition);
  builder.nodeOf(root);
  const domain = variables.map((variable) => terms.list[variable].range);
  return { terms: terms.list, variables, domain, nodes: builder.nodes };
}
