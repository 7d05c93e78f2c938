/**
 * The conditions of a graph as terms, with its casts and its wrap-around. A condition counts as
 * computed even where its own guard fails, which is sound: a guard holds its outer tests too.
 */
import { type Graph, type Operand, valueKey, type ValueRef } from '../../behavior/graph';
import { isOperator } from '../../behavior/operators';
import { type Ranges, typeFor } from '../../behavior/ranges';
import type { TermId, Terms } from '../../rtl/proof/terms';
import { wired } from '../../rtl/proof/unroll';
import { unboundedTerms } from '../condition';

/** What lies deeper behind a condition counts as any value in its range. */
const MOST_DEPTH = 200;

export class GraphTerms {
  readonly terms: Terms = unboundedTerms();
  private readonly graph: Graph;
  private readonly ranges: Ranges;
  private readonly known = new Map<string, TermId>();

  constructor(graph: Graph, ranges: Ranges) {
    this.graph = graph;
    this.ranges = ranges;
  }

  /** The bit that the controller tests. */
  bitOf(condition: Operand, depth = 0): TermId {
    return this.terms.lowBit(this.termOf(condition, depth));
  }

  private termOf({ source, wiring }: Operand, depth: number): TermId {
    if (source.kind === 'constant') return this.terms.constant(source.value);
    const term = this.known.get(valueKey(source)) ?? this.valueOf(source, depth + 1);
    this.known.set(valueKey(source), term);
    return wired(this.terms, wiring, term);
  }

  private valueOf(source: ValueRef, depth: number): TermId {
    const { terms, graph } = this;
    const read = (operand: Operand): TermId => this.termOf(operand, depth);
    if (source.kind === 'merge' && depth < MOST_DEPTH) {
      const { condition, yes, no } = graph.merges[source.index];
      return terms.choose(this.bitOf(condition, depth), read(yes), read(no));
    }
    if (source.kind === 'op' && depth < MOST_DEPTH) {
      const { kind, type, operands } = graph.operations[source.index];
      if (isOperator(kind)) return terms.operate(kind, type, operands.map(read));
    }
    const range = this.ranges.ofValue(source);
    return terms.variable(valueKey(source), typeFor(range), range);
  }
}
