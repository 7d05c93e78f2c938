/**
 * A condition on the terms of the datapath proof, in which equal subexpressions are one. Every term
 * wraps to its type, so arithmetic without bounds gets types that are wide enough never to wrap.
 */
import { type Operator, TESTS } from '../behavior/operators';
import { bitLength, hull, type Range, typeFor, unwrapped } from '../behavior/ranges';
import { BIT, type IntType } from '../behavior/types';
import { Budget } from '../core/budget';
import { InputError, type Span } from '../core/diagnostics';
import { grouped } from '../core/words';
import { type TermId, Terms } from '../rtl/proof/terms';
import { type Formula, MOST_BITS } from './formula';

export interface Condition {
  readonly terms: Terms;
  /** Their ranges make the domain. */
  readonly variables: readonly TermId[];
  /** The condition holds where this is not 0. */
  readonly root: TermId;
}

export function unboundedTerms(): Terms {
  return new Terms(new Budget(Infinity));
}

function tooWide(span?: Span): InputError {
  const message = `This can need more than ${grouped(MOST_BITS)} bits. Give its variables smaller ranges, such as n in [0, 63], or turn wrap-around on.`;
  return new InputError(message, span);
}

function widthOf(range: Range): number {
  return Math.max(...range.map((end) => bitLength(end < 0n ? -end : end)));
}

function typeThatHolds(kind: Operator, ranges: readonly Range[], span?: Span): IntType {
  const [a, b] = ranges;
  if (TESTS.has(kind)) return BIT;
  if (kind === 'shl' && b[1] > MOST_BITS) throw tooWide(span);
  if (kind === 'shl') return { bits: widthOf(a) + Math.max(0, Number(b[1])) + 1, signed: true };
  if (kind === 'shr') return typeFor(hull([...a, 0n]));
  if (kind === 'div') return { bits: widthOf(a) + 1, signed: true };
  return typeFor(unwrapped({ kind, type: BIT }, ranges) ?? a);
}

/** An operation that does not wrap. `span` is blamed if its result is beyond all limits. */
export function exactly(
  terms: Terms,
  kind: Operator,
  operands: readonly TermId[],
  span?: Span,
): TermId {
  const ranges = operands.map((id) => terms.list[id].range);
  const type = typeThatHolds(kind, ranges, span);
  if (span && type.bits > MOST_BITS) throw tooWide(span);
  return terms.operate(kind, type, operands);
}

/** Also gives the term of each step. */
export function conditionOf(formula: Formula): Condition & { readonly termOf: readonly TermId[] } {
  const terms = unboundedTerms();
  const variables = formula.variables.map(({ name, range }) =>
    terms.variable(name, typeFor(range), range),
  );
  const termOf: TermId[] = [];
  for (const step of formula.steps) {
    if (step.kind === 'constant') termOf.push(terms.constant(step.value));
    else if (step.kind === 'variable') termOf.push(variables[step.variable]);
    else if (step.kind === 'convert') termOf.push(terms.convert(termOf[step.operand], step.type));
    else {
      const { kind, type, span } = step;
      const operands = step.operands.map((operand) => termOf[operand]);
      termOf.push(
        type ? terms.operate(kind, type, operands) : exactly(terms, kind, operands, span),
      );
    }
  }
  return { terms, variables, root: termOf[termOf.length - 1], termOf };
}

/** A bit of some larger computation, and the truth that is asked of it. */
export type Assumption = readonly [bit: TermId, truth: boolean];

/**
 * The condition that all assumptions hold, on terms of its own. Beyond the `mostTerms` nearest
 * ones, a term becomes a free variable; what is impossible even then is impossible.
 */
export function conjunctionOf(
  { list }: Terms,
  assumptions: readonly Assumption[],
  mostTerms: number,
): Condition {
  const cone = new Set(assumptions.map(([bit]) => bit));
  const opened = new Set<TermId>();
  for (const id of cone) {
    if (opened.size === mostTerms) break;
    opened.add(id);
    for (const operand of list[id].operands) cone.add(operand);
  }
  const terms = unboundedTerms();
  const variables: TermId[] = [];
  const copies: TermId[] = [];
  for (const id of [...cone].sort((a, b) => a - b)) {
    const { kind, type, range, name = `t${id}` } = list[id];
    const operands = list[id].operands.map((operand) => copies[operand]);
    if (kind === 'constant') copies[id] = terms.constant(range[0]);
    else if (kind === 'variable' || !opened.has(id))
      variables.push((copies[id] = terms.variable(name, typeFor(range), range)));
    else if (kind === 'convert') copies[id] = terms.convert(operands[0], type);
    else copies[id] = terms.operate(kind, type, operands);
  }
  const root = assumptions
    .map(([bit, truth]) => (truth ? copies[bit] : exactly(terms, 'lnot', [copies[bit]])))
    .reduce((all, next) => exactly(terms, 'land', [all, next]), terms.constant(1n));
  return { terms, variables, root };
}
