/**
 * Expands the difference of two terms into an exact polynomial. Its unknowns, the atoms, are the
 * variables and whatever is no polynomial in them: a quotient, a choice, a sum that can wrap. Atoms
 * that the datapath proof's normal forms show to be equal, modulo the word, count as one.
 */
import {
  add,
  constantIn,
  multiply,
  opposite,
  type Polynomial,
  subtract,
  totalDegree,
  variableIn,
} from '../algebra/polynomial';
import { ringOf } from '../algebra/ring';
import { abs } from '../algebra/fraction';
import { fits, hull } from '../behavior/ranges';
import { filled, groupBy, sum } from '../core/arrays';
import { Budget } from '../core/budget';
import { NormalForms } from '../rtl/proof/normal-form';
import { OutOfWork, type TermId, Terms } from '../rtl/proof/terms';
import { exactly } from './condition';

const LEADER_WORK = 300_000;
/** In exponents that are added or compared, for all the differences of a condition. */
const EXPANSION_WORK = 4_000_000;
const MOST_MONOMIALS = 2000;
const MOST_DEGREE = 200;

const RING_OPERATORS = new Set(['convert', 'add', 'sub', 'mul', 'neg', 'not']);
const OPAQUE_OPERATORS = new Set(['div', 'rem', 'and', 'or', 'xor', 'shl', 'shr']);

export interface Monomial {
  readonly coefficient: bigint;
  /** Ascending, each as often as its power. */
  readonly atoms: readonly TermId[];
}

/** The terms that a term is a polynomial in, and that polynomial. */
type Rule = readonly [operands: readonly TermId[], make: (...values: Polynomial[]) => Polynomial];

/** For each term, the first that is proved equal to it; a constant goes before all others. */
function leadersOf({ list }: Terms): TermId[] {
  if (!list.some(({ kind, wraps }) => wraps === true || OPAQUE_OPERATORS.has(kind))) return [];
  const copy = new Terms(new Budget(LEADER_WORK));
  for (const term of list) copy.list.push(term);
  try {
    const forms = new NormalForms(copy);
    const constants = [...list.keys()].filter((id) => list[id].kind === 'constant');
    const constantOf = new Map(constants.map((id) => [forms.leaderOf(id), id]));
    return list.map((_, id) => constantOf.get(forms.leaderOf(id)) ?? forms.leaderOf(id));
  } catch (error) {
    if (error instanceof OutOfWork) return [];
    throw error;
  }
}

export class Expander {
  private readonly terms: Terms;
  private readonly leaders: readonly TermId[];
  private readonly regroupings = new Map<TermId, TermId>();
  private readonly budget = new Budget(EXPANSION_WORK);

  constructor(terms: Terms) {
    this.terms = terms;
    this.leaders = leadersOf(terms);
  }

  /**
   * An interval grows too wide when an atom occurs more than once. So `difference` is the expanded
   * polynomial or the difference as it was written, whichever names its atoms less often.
   */
  differenceOf(left: TermId, right: TermId): { difference: TermId; polynomial: Monomial[] } {
    const { terms } = this;
    const given = terms.valueOf(right) === 0n ? left : exactly(terms, 'sub', [left, right]);
    const polynomial = this.expand(given);
    const written = this.regrouped(given);
    if (!polynomial)
      return { difference: written, polynomial: [{ coefficient: 1n, atoms: [written] }] };
    const occurrences = sum(polynomial.map(({ atoms }) => new Set(atoms).size));
    const isLinear = polynomial.every(({ atoms }) => atoms.length < 2);
    const isBetter = occurrences < this.occurrencesIn(written, new Map()) + Number(isLinear);
    return { difference: isBetter ? this.termOf(polynomial) : written, polynomial };
  }

  private leaderOf(id: TermId): TermId {
    return this.leaders[id] ?? id;
  }

  /** Undefined for an atom. */
  private ruleFor(id: TermId): Rule | undefined {
    const { terms } = this;
    const { kind, wraps } = terms.list[id];
    const operands = terms.list[id].operands.map((operand) => this.leaderOf(operand));
    if (wraps) return undefined;
    const count = kind === 'shl' ? terms.valueOf(operands[1]) : undefined;
    if (count !== undefined) return [[operands[0], terms.constant(1n << count)], multiply];
    if (kind === 'rem') return this.remainderRule(operands);
    if (!RING_OPERATORS.has(kind)) return undefined;
    if (kind === 'not') return [[terms.constant(-1n), operands[0]], subtract];
    if (operands.length === 1) return [operands, kind === 'neg' ? opposite : (same) => same];
    return [operands, kind === 'add' ? add : kind === 'sub' ? subtract : multiply];
  }

  /** a % b is a − b · (a / b), which helps if the condition has that quotient too. */
  private remainderRule([a, b]: readonly TermId[]): Rule | undefined {
    const { list } = this.terms;
    const quotients = hull([-1n, ...list[a].range.flatMap((end) => [end, -end])]);
    const quotient = list.findIndex(
      ({ kind, operands, type, wraps }) =>
        kind === 'div' &&
        (!wraps || fits(quotients, type)) &&
        this.leaderOf(operands[0]) === a &&
        this.leaderOf(operands[1]) === b,
    );
    if (quotient < 0) return undefined;
    return [[a, b, this.leaderOf(quotient)], (x, y, q) => subtract(x, multiply(y, q))];
  }

  /** Undefined if the polynomial is too large. */
  private expand(written: TermId): Monomial[] | undefined {
    const { list } = this.terms;
    const root = this.leaderOf(written);
    const rules = new Map([[root, this.ruleFor(root)]]);
    for (const rule of rules.values())
      for (const id of rule?.[0] ?? []) if (!rules.has(id)) rules.set(id, this.ruleFor(id));
    const atoms = [...rules.keys()]
      .filter((id) => !rules.get(id) && list[id].kind !== 'constant')
      .sort((a, b) => a - b);
    const ring = ringOf(atoms.map(String), 'grlex');
    const known = new Map<TermId, Polynomial | undefined>();
    const polynomialOf = (id: TermId): Polynomial | undefined => {
      const [operands, make] = rules.get(id) ?? [];
      if (list[id].kind === 'constant') return constantIn(ring, list[id].range[0]);
      if (!operands || !make) return variableIn(ring, atoms.indexOf(id));
      if (known.has(id)) return known.get(id);
      known.set(id, undefined);
      const values = operands.flatMap((operand) => polynomialOf(operand) ?? []);
      const sizes = values.map(({ terms }) => terms.length);
      const work = (make === multiply ? sizes[0] * sizes[1] : sum(sizes)) * (4 + atoms.length);
      if (values.length < operands.length || !this.budget.spend(work)) return undefined;
      const made = make(...values);
      const isSmall = made.terms.length <= MOST_MONOMIALS && totalDegree(made) <= MOST_DEGREE;
      if (isSmall) known.set(id, made);
      return known.get(id);
    };
    return polynomialOf(root)?.terms.map(({ coefficient, monomial }) => ({
      coefficient: coefficient.numerator,
      atoms: monomial.flatMap((exponent, at) => filled(exponent, atoms[at])),
    }));
  }

  private occurrencesIn(id: TermId, known: Map<TermId, number>): number {
    const { kind, operands, wraps } = this.terms.list[id];
    const isPlain = !wraps && RING_OPERATORS.has(kind);
    if (!isPlain) return Number(kind !== 'constant');
    const distinct = kind === 'mul' ? [...new Set(operands)] : operands;
    const count = known.get(id) ?? sum(distinct.map((each) => this.occurrencesIn(each, known)));
    known.set(id, count);
    return count;
  }

  private times(a: TermId, b: TermId): TermId {
    return exactly(this.terms, 'mul', [a, b]);
  }

  /** Equal factors make squares, whose intervals are never negative. */
  private productOf(factors: readonly TermId[]): TermId {
    const power = (base: TermId, exponent: number): TermId => {
      if (exponent === 1) return base;
      const root = power(base, exponent >> 1);
      return exponent % 2 === 0 ? this.times(root, root) : this.times(this.times(root, root), base);
    };
    return [...groupBy(factors, (factor) => factor)]
      .map(([base, { length }]) => power(base, length))
      .reduce((a, b) => this.times(a, b));
  }

  /** The same value, with the equal factors of each product brought together. */
  private regrouped(id: TermId): TermId {
    const { list } = this.terms;
    const { kind, operands, wraps } = list[id];
    const known = this.regroupings.get(id);
    if (known !== undefined || wraps || (kind !== 'add' && kind !== 'sub' && kind !== 'mul'))
      return known ?? id;
    const factors = [...operands];
    for (let at = 0; kind === 'mul' && at < factors.length && factors.length < MOST_DEGREE;) {
      const factor = list[factors[at]];
      if (factor.kind === 'mul' && !factor.wraps) factors.splice(at, 1, ...factor.operands);
      else at++;
    }
    const parts = factors.map((factor) => this.regrouped(factor));
    const made = kind === 'mul' ? this.productOf(parts) : exactly(this.terms, kind, parts);
    this.regroupings.set(id, made);
    return made;
  }

  /** With positive constants, which make the fewest gates. */
  private termOf(polynomial: readonly Monomial[]): TermId {
    const { terms } = this;
    let total: TermId | undefined;
    for (const { coefficient, atoms } of polynomial) {
      const size = abs(coefficient);
      const product = this.productOf(
        size === 1n && atoms.length > 0 ? atoms : [...atoms, terms.constant(size)],
      );
      if (total === undefined)
        total = coefficient < 0n ? exactly(terms, 'neg', [product]) : product;
      else total = exactly(terms, coefficient < 0n ? 'sub' : 'add', [total, product]);
    }
    return total ?? terms.constant(0n);
  }
}
