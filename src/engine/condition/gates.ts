/**
 * A condition as gates, for what boxes cannot decide: the SAT solver finds a point or proves that
 * there is none. Exact when it finishes.
 */
import { typeFor } from '../behavior/ranges';
import { wrap } from '../behavior/types';
import { Aig, imageOf } from '../circuit/aig';
import type { Circuit, Literal } from '../circuit/circuit';
import { Builder, HIGH, LOW, not } from '../circuit/generators/builder';
import { sum } from '../core/arrays';
import type { Budget } from '../core/budget';
import { type Bus, isLess, operatorGates, resized } from '../rtl/proof/operator-gates';
import type { Term, TermId } from '../rtl/proof/terms';
import { constantBus } from '../rtl/proof/to-gates';
import { AigSolver } from '../sat/aig-solver';
import type { Point } from './box';
import { coneOf, type Dag, leavesOf } from './dag';
import { type Side, SIDES } from './witnesses';

export interface Search {
  readonly outcome: 'satisfiable' | 'unsatisfiable' | 'unknown';
  readonly conflicts: number;
  readonly point?: Point;
}

export function termsOf(dag: Dag): TermId[] {
  const differences = leavesOf(dag, dag.nodes.length - 1).map(({ difference }) => difference);
  return coneOf(dag.terms, [...dag.variables, ...differences]);
}

export function isProduct({ kind }: Term): boolean {
  return kind === 'mul' || kind === 'div' || kind === 'rem';
}

export function bitsOf({ range }: Term): number {
  return typeFor(range).bits;
}

/** About how many gates `circuitOf` would make. */
export function gatesNeeded(dag: Dag): number {
  const { terms } = dag;
  const rowsOf = (term: Term): number => {
    if (term.kind === 'shl' || term.kind === 'shr') return Math.log2(term.type.bits);
    if (!isProduct(term)) return 1;
    const widths = term.operands.map((id) => bitsOf(terms[id]));
    const hasConstant = term.operands.some((id) => terms[id].kind === 'constant');
    return term.kind !== 'mul' ? 2 * widths[0] : hasConstant ? Math.min(...widths) : term.type.bits;
  };
  const operations = termsOf(dag).flatMap((id) => (terms[id].operands[1] >= 0 ? terms[id] : []));
  return sum(operations.map((term) => 5 * term.type.bits * rowsOf(term)));
}

/** Its inputs are the bits of the variables, and its outputs the true and the false points. */
export function circuitOf(dag: Dag): Circuit {
  const { terms, variables, domain, nodes } = dag;
  const gates = new Builder();
  const buses: Bus[] = [];
  for (const id of termsOf(dag)) {
    const { kind, type, range, operands } = terms[id];
    const { bits, signed } = typeFor(range);
    gates.prefix = `t${id}.`;
    if (kind === 'constant') buses[id] = constantBus(range[0]);
    else if (kind === 'variable') buses[id] = { word: gates.inputWord(`v${id}`, bits), signed };
    else {
      const inputs = operands.map((operand) => buses[operand]);
      const word = operatorGates(gates, kind, type, inputs);
      buses[id] = { word: resized({ word, signed: false }, bits), signed };
    }
  }
  const literals: Literal[] = [];
  for (const node of nodes) {
    const read = (operand: number): Literal => literals[operand];
    if (node.fixed) literals.push(node.fixed === 'true' ? HIGH : LOW);
    else if (node.kind === 'leaf') {
      const sides = [buses[node.difference], constantBus(0n)];
      literals.push(operatorGates(gates, node.relation, { bits: 1, signed: false }, sides)[0]);
    } else if (node.kind === 'not') literals.push(not(read(node.operands[0])));
    else literals.push(gates[node.kind](node.kind, ...node.operands.map(read)));
  }
  const bounds = variables.flatMap((id, axis) => {
    const [least, most] = domain[axis].map(constantBus);
    return [not(isLess(gates, buses[id], least)), not(isLess(gates, most, buses[id]))];
  });
  const [holds, inDomain] = [literals[literals.length - 1], gates.and('domain', ...bounds)];
  return gates.finish('condition', [
    { name: 'true', literal: gates.and('true', inDomain, holds) },
    { name: 'false', literal: gates.and('false', inDomain, not(holds)) },
  ]);
}

export function pointOf({ domain }: Dag, pattern: readonly boolean[]): Point {
  let at = 0;
  return domain.map(typeFor).map((type) => {
    const bits = pattern.slice(at, (at += type.bits));
    return wrap(BigInt(`0b${bits.map(Number).reverse().join('')}`), type);
  });
}

export function searchBySat(dag: Dag, circuit: Circuit, side: Side, budget: Budget): Search {
  const aig = new Aig(circuit.inputs.length);
  const goal = imageOf(aig.addCircuit(circuit), circuit.outputs[SIDES.indexOf(side)].literal);
  const finding = new AigSolver(aig, budget).satisfyAny([[goal]]);
  const point = finding.outcome === 'satisfiable' ? pointOf(dag, finding.pattern) : undefined;
  return { outcome: finding.outcome, conflicts: finding.effort.conflicts, point };
}
