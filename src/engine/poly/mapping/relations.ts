/** Adds a side relation to a decomposition, and simplifies the other definitions modulo it. */
import { simplify } from '../../algebra/ideal';
import {
  add,
  inRing,
  isZero,
  multiply,
  type Polynomial,
  polynomialOf,
} from '../../algebra/polynomial';
import { ringOf } from '../../algebra/ring';
import { leastBy } from '../../core/arrays';
import { Budget } from '../../core/budget';
import { bulkOf, compact, type Decomposition, type Definition, isWhole } from './decomposition';
import { extract, type ExtractRules } from './extract';

/** How a side relation was found. */
export type Reason =
  | 'series'
  | 'component'
  | 'inner'
  | 'factors'
  | 'output'
  | 'binomial'
  | 'product';

export interface Relation {
  readonly reason: Reason;
  /** Their names are `%0`, `%1`, … until they join a decomposition. */
  readonly definitions: Decomposition;
  /** What the new names make of multiples of some polynomials, to be tried in this order. */
  readonly patterns: readonly { readonly from: Polynomial; readonly to: Polynomial }[];
  readonly rules?: ExtractRules;
}

/** Longer polynomials get no normal form, which could be far longer still. */
const LONGEST_SIMPLIFIED = 120;
const NORMAL_FORM_WORK = 20_000;

export function placeholder(at: number): string {
  return `%${at}`;
}

function renamed(f: Polynomial, names: ReadonlyMap<string, string>): Polynomial {
  const variables = f.ring.variables.map((name) => names.get(name) ?? name);
  return compact(polynomialOf({ ...f.ring, variables }, f.terms));
}

function divided(
  f: Polynomial,
  { definitions, patterns, rules }: Relation,
  budget: Budget,
): Polynomial {
  const ring = ringOf([...f.ring.variables, ...definitions.map(({ name }) => name)], 'grlex');
  return patterns.reduce(
    (left, { from, to }) => {
      const { quotient, rest } = extract(left, inRing(from, ring), budget, rules);
      return isZero(quotient) ? left : add(rest, multiply(quotient, inRing(to, ring)));
    },
    inRing(f, ring),
  );
}

/** Which term of the relation leads decides what it removes, so each of its first variables gets a turn. */
function normalForms(f: Polynomial, relation: Definition, budget: Budget): Polynomial[] {
  const { variables } = relation.polynomial.ring;
  const mains = variables.slice(0, relation.polynomial.terms.length > 1 ? 2 : 1);
  return mains.flatMap((main) => {
    if (!budget.spend(60 + 8 * f.terms.length)) return [];
    const ring = ringOf([main, ...f.ring.variables.filter((name) => name !== main)], 'lex');
    const options = { budget: new Budget(NORMAL_FORM_WORK), order: ring.order };
    return simplify(inRing(f, ring), [relation], options) ?? [];
  });
}

/** The least bulky of f, its weak division and its normal forms. */
function simplest(f: Polynomial, relation: Relation, whole: boolean, budget: Budget): Polynomial {
  const { reason, definitions, patterns } = relation;
  const needed = patterns[0].from.ring.variables;
  if (!needed.every((name) => f.ring.variables.includes(name))) return f;
  const isReducing = reason === 'inner' || reason === 'binomial' || reason === 'output';
  const forms = [
    divided(f, relation, budget),
    ...(isReducing && f.terms.length <= LONGEST_SIMPLIFIED
      ? normalForms(f, definitions[0], budget)
      : []),
  ];
  return leastBy([f, ...forms.filter((form) => !whole || isWhole(form))], bulkOf) ?? f;
}

/** Nothing, if the relation simplifies no definition. Those that it leaves idle are kept. */
export function withRelation(
  decomposition: Decomposition,
  relation: Relation,
  freshName: () => string,
  whole: boolean,
  budget: Budget,
): Decomposition | undefined {
  const read = new Set(relation.definitions.flatMap(({ polynomial }) => polynomial.ring.variables));
  const start = decomposition.findLastIndex(({ name }) => read.has(name)) + 1;
  const later = decomposition.slice(start);
  const forms = later.map(({ polynomial }) => simplest(polynomial, relation, whole, budget));
  budget.spend(later.length);
  if (forms.every((form, at) => form === later[at].polynomial)) return undefined;

  const names = new Map(relation.definitions.map(({ name }) => [name, freshName()]));
  const added = relation.definitions.map(({ name, polynomial, via, ...rest }) => ({
    ...rest,
    name: names.get(name) ?? name,
    polynomial: renamed(polynomial, names),
    via: via && { ...via, operands: via.operands.map((operand) => names.get(operand) ?? operand) },
  }));
  const changed = later.map((definition, at) =>
    forms[at] === definition.polynomial
      ? definition
      : { ...definition, polynomial: renamed(forms[at], names), via: undefined },
  );
  return [...decomposition.slice(0, start), ...added, ...changed];
}
