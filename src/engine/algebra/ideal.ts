/**
 * Simplification modulo side relations, and the ideals and orders whose Gröbner bases eliminate
 * variables or give a least common multiple (Cox, Little and O'Shea, ch. 2 to 4; Peymandoust and
 * De Micheli, 2003). All exact; what takes a budget gives undefined when that runs out.
 */
import { Budget } from '../core/budget';
import { divide } from './division';
import { type BasisOptions, groebnerBasis } from './groebner/buchberger';
import type { TermOrder } from './monomial';
import { inRing, multiply, type Polynomial, subtract, variableIn, variablesOf } from './polynomial';
import type { Ring } from './ring';
import { DEFAULT_WORK, withinBudget } from './work';

/** The remainder of f by the basis of the generators. It is 0 exactly if f lies in their ideal. */
function normalForm(
  f: Polynomial,
  generators: readonly Polynomial[],
  { budget = new Budget(DEFAULT_WORK), record }: BasisOptions = {},
): Polynomial | undefined {
  if (generators.length === 0) return f;
  const { basis, stopped } = groebnerBasis(generators, { budget, record });
  return stopped ? undefined : withinBudget(() => divide(f, basis, budget).remainder);
}

/** A new variable, and the polynomial that it stands for. It may use the names of other relations. */
export interface SideRelation {
  readonly name: string;
  readonly polynomial: Polynomial;
}

/** The polynomial that is 0 where the relation holds, in a ring that has its name. */
function relationIn(ring: Ring, { name, polynomial }: SideRelation): Polynomial {
  return subtract(inRing(polynomial, ring), variableIn(ring, name));
}

/**
 * Rewrites f in the names of the relations, as far as can be. The result lies in f's ring with the
 * names added last. By default, any monomial in the names alone is less than any other, so that f
 * comes out in the names alone whenever it is a polynomial in them.
 */
export function simplify(
  f: Polynomial,
  relations: readonly SideRelation[],
  options: BasisOptions & { readonly order?: TermOrder } = {},
): Polynomial | undefined {
  const names = relations.map(({ name }) => name);
  const others = f.ring.variables.filter((name) => !names.includes(name));
  const order = options.order ?? { eliminate: others.length };
  const ring = { ...f.ring, variables: [...others, ...names], order };
  const generators = relations.map((relation) => relationIn(ring, relation));
  return normalForm(inRing(f, ring), generators, options);
}

/** The ring with these variables first, in an order that eliminates them. */
export function eliminationRing(ring: Ring, names: readonly string[]): Ring {
  const variables = [...names, ...ring.variables.filter((name) => !names.includes(name))];
  return { ...ring, variables, order: { eliminate: names.length } };
}

/** Those polynomials that have none of their ring's first `count` variables. */
export function freeOfFirst(polynomials: readonly Polynomial[], count: number): Polynomial[] {
  return polynomials.filter((f) => variablesOf(f).every((variable) => variable >= count));
}

/**
 * t·f and (1 − t)·g, for a new first variable t. What is left of their ideal when t is eliminated
 * is the common multiples of f and g, so its basis is their least common multiple.
 */
export function commonMultipleIdeal(f: Polynomial, g: Polynomial): Polynomial[] {
  let name = 't';
  for (let count = 1; f.ring.variables.includes(name); count++) name = `t${count}`;
  const ring = eliminationRing(f.ring, [name]);
  const t = variableIn(ring, 0);
  const [left, right] = [inRing(f, ring), inRing(g, ring)];
  return [multiply(t, left), subtract(right, multiply(t, right))];
}
