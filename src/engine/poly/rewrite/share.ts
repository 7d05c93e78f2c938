/**
 * Shared subexpressions, across all lines. What is written twice gets a name, whatever the order
 * of its operands. Then pairs of factors or of terms that meet twice get one, the pair that saves
 * most area first. Exact, but greedy: another choice of pairs may save more.
 */
import { fractionText } from '../../algebra/fraction';
import { groupBy, leastBy } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { pricesOf } from '../cost';
import {
  allNames,
  type Expr,
  type Form,
  inOrderOfUse,
  mapOperands,
  named,
  nameSupply,
  negate,
  operandsOf,
  partsOf,
  powerOf,
  productOf,
  pruned,
  signOf,
  sumOf,
} from '../expression';
import type { Rewrite, RewriteOptions } from './rewrite';

/** Something to compute once. */
interface Candidate {
  readonly expr: Expr;
  readonly uses: number;
  /** Gives a part that holds it the name in its place, and leaves any other part alone. */
  readonly replace: (part: Expr, name: Expr) => Expr;
}

/** An operand of a sum with its coefficient, ±1, or of a product with its exponent. */
interface Operand {
  readonly expr: Expr;
  readonly key: number;
  readonly weight: number;
}

/** Numbers formulas, so that those that differ only in the order of operands have one number. */
class Keys {
  private readonly byShape = new Map<string, number>();
  private readonly known = new WeakMap<Expr, number>();

  of(expr: Expr): number {
    let key = this.known.get(expr);
    if (key !== undefined) return key;
    const operands = operandsOf(expr).map((operand) => this.of(operand));
    const shape = `${expr.kind} ${detailOf(expr)} ${operands.toSorted((a, b) => a - b).join()}`;
    key = this.byShape.get(shape) ?? this.byShape.size;
    this.byShape.set(shape, key);
    this.known.set(expr, key);
    return key;
  }

  operandsOf(expr: Expr): Operand[] {
    const operand = (part: Expr, weight: number): Operand => ({
      expr: part,
      key: this.of(part),
      weight,
    });
    if (expr.kind === 'sum')
      return expr.terms
        .map(signOf)
        .map(({ isNegative, size }) => operand(size, isNegative ? -1 : 1));
    const factors = (expr.kind === 'product' ? expr.factors : [expr]).map((factor) =>
      factor.kind === 'power' ? operand(factor.base, factor.exponent) : operand(factor, 1),
    );
    return [...groupBy(factors, ({ key }) => key).values()].map((equal) => ({
      ...equal[0],
      weight: equal.reduce((total, { weight }) => total + weight, 0),
    }));
  }
}

function detailOf(expr: Expr): string | number {
  if (expr.kind === 'number') return fractionText(expr.value);
  if (expr.kind === 'name') return expr.name;
  if (expr.kind === 'power') return expr.exponent;
  return expr.kind === 'call' ? expr.fn : '';
}

/** The outermost formula that is written twice. Powers of names are left to the pairs. */
function repeatedPart(parts: readonly Expr[], keys: Keys): Candidate | undefined {
  const wholes = parts.filter(
    (part) =>
      part.kind !== 'negate' &&
      operandsOf(part).length > 0 &&
      !(part.kind === 'power' && part.base.kind === 'name'),
  );
  const equal = [...groupBy(wholes, (part) => keys.of(part)).values()].findLast(
    ({ length }) => length > 1,
  );
  if (!equal) return undefined;
  const key = keys.of(equal[0]);
  return {
    expr: equal[0],
    uses: equal.length,
    replace: (part, name) => (keys.of(part) === key ? name : part),
  };
}

function pairOfFactors(a: Operand, b: Operand, keys: Keys): Omit<Candidate, 'uses'> {
  const replace: Candidate['replace'] = (part, name) => {
    if (part.kind !== 'product' && part.kind !== 'power') return part;
    const factors = keys.operandsOf(part);
    const [first, second] = [a, b].map(({ key }) => factors.find((each) => each.key === key));
    const uses = first && second ? usesOfFactors(first, second) : 0;
    if (uses === 0) return part;
    const left = factors.map((each) =>
      powerOf(each.expr, each.weight - uses * (Number(each === first) + Number(each === second))),
    );
    return productOf([...left, powerOf(name, uses)]);
  };
  return {
    expr: a.key === b.key ? powerOf(a.expr, 2) : { kind: 'product', factors: [a.expr, b.expr] },
    replace,
  };
}

function usesOfFactors(a: Operand, b: Operand): number {
  return a === b ? Math.floor(a.weight / 2) : Math.min(a.weight, b.weight);
}

/** a − b also serves for b − a, and a + b for −a − b. */
function pairOfTerms(a: Operand, b: Operand, keys: Keys): Omit<Candidate, 'uses'> {
  const signed = (expr: Expr, weight: number): Expr => (weight < 0 ? negate(expr) : expr);
  const sign = a.weight * b.weight;
  const replace: Candidate['replace'] = (part, name) => {
    if (part.kind !== 'sum') return part;
    const terms = keys.operandsOf(part);
    for (const first of terms.filter(({ key }) => key === a.key)) {
      const second = terms.find(
        (each) => each !== first && each.key === b.key && each.weight * first.weight === sign,
      );
      if (!second) continue;
      const others = terms.filter((each) => each !== second);
      return sumOf(others.map((each) => signed(each === first ? name : each.expr, each.weight)));
    }
    return part;
  };
  return { expr: { kind: 'sum', terms: [a.expr, signed(b.expr, sign)] }, replace };
}

/** The pairs of operands that meet more than once in the groups, with how often. */
function meetings(
  groups: readonly Operand[][],
  isSum: boolean,
  budget: Budget,
): { a: Operand; b: Operand; uses: number }[] {
  const counts = groupBy(groups.flat(), ({ key }) => key);
  const pairs = new Map<string, { a: Operand; b: Operand; uses: number }>();
  for (const group of groups) {
    const operands = group
      .filter(({ key, weight }) => weight > 1 || (counts.get(key)?.length ?? 0) > 1)
      .toSorted((x, y) => x.key - y.key);
    if (!budget.spend(operands.length ** 2)) return [];
    const met = new Set<string>();
    for (const [at, a] of operands.entries()) {
      for (const b of operands.slice(isSum ? at + 1 : at)) {
        const id = `${a.key} ${b.key} ${isSum && a.weight * b.weight}`;
        const uses = isSum ? Number(!met.has(id)) : usesOfFactors(a, b);
        met.add(id);
        pairs.set(id, { a, b, uses: uses + (pairs.get(id)?.uses ?? 0) });
      }
    }
  }
  return [...pairs.values()].filter(({ uses }) => uses > 1);
}

function repeatedPair(
  parts: readonly Expr[],
  keys: Keys,
  { library, budget }: RewriteOptions,
): Candidate | undefined {
  const factors = new Set(parts.flatMap((part) => (part.kind === 'product' ? part.factors : [])));
  const products = parts.filter(
    (part) => part.kind === 'product' || (part.kind === 'power' && !factors.has(part)),
  );
  const sums = parts.filter(({ kind }) => kind === 'sum');
  const pairs = [products, sums].flatMap((among) => {
    const isSum = among === sums;
    const { area } = pricesOf(library)(isSum ? 'add' : 'multiply');
    return meetings(
      among.map((part) => keys.operandsOf(part)),
      isSum,
      budget,
    ).map((pair) => ({ ...pair, isSum, saved: (pair.uses - 1) * area }));
  });
  const best = leastBy(pairs, ({ saved }) => -saved);
  return (
    best && { uses: best.uses, ...(best.isSum ? pairOfTerms : pairOfFactors)(best.a, best.b, keys) }
  );
}

/** From the top down, so that a power is taken together with the product that it stands in. */
function replacedIn(expr: Expr, candidate: Candidate, name: Expr): Expr {
  return mapOperands(candidate.replace(expr, name), (operand) =>
    replacedIn(operand, candidate, name),
  );
}

export const share: Rewrite = (given, options, record) => {
  let form: Form = pruned(given);
  const keys = new Keys();
  const freshName = nameSupply('t', allNames(given));
  for (;;) {
    const parts = form.flatMap(({ expr }) => partsOf(expr));
    if (!options.budget.spend(10 * parts.length)) return form;
    const candidate = repeatedPart(parts, keys) ?? repeatedPair(parts, keys, options);
    if (!candidate) return form;
    const { expr: shared, uses } = candidate;
    const home = form.find(({ expr }) => keys.of(expr) === keys.of(shared));
    const name = home?.name ?? freshName();
    const lines = form.map((line) =>
      line === home ? line : { ...line, expr: replacedIn(line.expr, candidate, named(name)) },
    );
    const next = inOrderOfUse(home ? lines : [...lines, { name, expr: shared, isOutput: false }]);
    record?.({ kind: 'share', name, uses, before: named(name), after: shared, form: () => next });
    form = next;
  }
};
