/**
 * Tree-height reduction (Kuck, Muraoka and Chen, 1972), for the library's delays. Each sum and
 * product joins its two earliest operands first, which no other order of them beats. Then products
 * on the critical path are multiplied out as far as that pays, which is a heuristic.
 */
import { fraction, times } from '../../algebra/fraction';
import { leastBy } from '../../core/arrays';
import { Heap } from '../../core/heap';
import type { Recorder } from '../../core/moves';
import { arrivalsOf, pricesOf, tidy } from '../cost';
import { dagOfExpr } from '../dag';
import {
  constant,
  type Expr,
  negate,
  partsOf,
  powerOf,
  productOf,
  pruned,
  signOf,
  sumOf,
} from '../expression';
import {
  eachLine,
  eachOperand,
  type Place,
  type Rewrite,
  type RewriteMove,
  type RewriteOptions,
} from './rewrite';

const MOST_DISTRIBUTIONS = 64;
/** Multiplying out may make a formula this many times larger. */
const MOST_GROWTH = 8;

/** The terms of a sum and of the sums in it, with their signs. */
function termsOf(expr: Expr): Expr[] {
  const { isNegative, size } = signOf(expr);
  if (size.kind !== 'sum') return [expr];
  return size.terms.flatMap(termsOf).map((term) => (isNegative ? negate(term) : term));
}

/** The factors of a product and of the products in it. Signs and numbers become one constant. */
function factorsOf(expr: Expr): Expr[] {
  const factors: Expr[] = [];
  let scale = fraction(1n);
  const visit = (part: Expr): void => {
    if (part.kind === 'number') scale = times(scale, part.value);
    else if (part.kind === 'negate') [constant(-1n), part.operand].forEach(visit);
    else if (part.kind === 'product') part.factors.forEach(visit);
    else if (part.kind === 'power' && part.base.kind === 'name')
      for (let count = 0; count < part.exponent; count++) factors.push(part.base);
    else factors.push(part);
  };
  visit(expr);
  return [constant(scale), ...factors];
}

function joinTerms(a: Expr, b: Expr): Expr {
  if (!signOf(a).isNegative) return sumOf([a, b]);
  return signOf(b).isNegative ? negate(sumOf([negate(a), negate(b)])) : sumOf([b, a]);
}

function joinFactors(a: Expr, b: Expr): Expr {
  const isSquare = a.kind === 'name' && b.kind === 'name' && a.name === b.name;
  return isSquare ? powerOf(a, 2) : productOf([a, b]);
}

class Balancer {
  /** When the lines that are done are ready. */
  readonly late = new Map<string, number>();
  private readonly options: RewriteOptions;
  private readonly record?: Recorder<RewriteMove>;

  constructor(options: RewriteOptions, record?: Recorder<RewriteMove>) {
    this.options = options;
    this.record = record;
  }

  timeOf(expr: Expr): number {
    const dag = dagOfExpr(expr);
    this.options.budget.spend(dag.nodes.length);
    return tidy(arrivalsOf(dag, this.options.library, this.late)[dag.lines[0].node]);
  }

  /** From the leaves up. A part that would be no earlier stays as it is. */
  balance(expr: Expr, place: Place): Expr {
    const before = eachOperand(expr, place, (operand, inner) => this.balance(operand, inner));
    if ((before.kind !== 'sum' && before.kind !== 'product') || this.options.budget.spent)
      return before;
    const after = before.kind === 'sum' ? this.sum(termsOf(before)) : this.product(before);
    const [old, now] = [this.timeOf(before), this.timeOf(after)];
    if (now >= old) return before;
    this.record?.({ kind: 'balance', times: [old, now], before, after, form: () => place(after) });
    return after;
  }

  /** One step may gain nothing and the next a lot, so it goes on, and then back to the best. */
  distribute(expr: Expr, place: Place): Expr {
    const steps = [{ expr, time: this.timeOf(expr) }];
    const mostParts = MOST_GROWTH * partsOf(expr).length;
    while (steps.length <= MOST_DISTRIBUTIONS && !this.options.budget.spent) {
      const next = this.multipliedOut(steps[steps.length - 1].expr);
      if (!next || partsOf(next).length > mostParts) break;
      steps.push({ expr: next, time: this.timeOf(next) });
    }
    const best = leastBy(steps.keys(), (at) => steps[at].time) ?? 0;
    for (let at = 1; at <= best; at++) {
      const [{ expr: before, time: old }, { expr: after, time: now }] = steps.slice(at - 1);
      this.record?.({
        kind: 'distribute',
        times: [old, now],
        before,
        after,
        form: () => place(after),
      });
    }
    return steps[best].expr;
  }

  /** Takes the latest term that has a sum as a factor, and multiplies the latest such sum out. */
  private multipliedOut(expr: Expr): Expr | undefined {
    const terms = termsOf(expr);
    const latest = (parts: Expr[]): Expr | undefined =>
      leastBy(parts, (part) => -this.timeOf(part));
    const sumsIn = (term: Expr): Expr[] => factorsOf(term).filter(({ kind }) => kind === 'sum');
    const term = latest(terms.filter((each) => sumsIn(each).length > 0));
    const inner = term && latest(sumsIn(term));
    if (!term || !inner) return undefined;
    const factors = factorsOf(term);
    const products = termsOf(inner).map((part) =>
      this.product(productOf(factors.with(factors.indexOf(inner), part))),
    );
    const at = terms.indexOf(term);
    return this.sum([...terms.slice(0, at), ...products, ...terms.slice(at + 1)]);
  }

  private sum(terms: readonly Expr[]): Expr {
    return this.joined(terms, 'add', joinTerms);
  }

  private product(expr: Expr): Expr {
    const [scale, ...factors] = factorsOf(expr);
    const { isNegative, size } = signOf(scale);
    const needed = productOf([size, ...factors]);
    const tree =
      needed.kind === 'product' ? this.joined(needed.factors, 'multiply', joinFactors) : needed;
    return isNegative ? negate(tree) : tree;
  }

  /** Huffman's construction, with times of arrival for weights. */
  private joined(
    operands: readonly Expr[],
    operator: 'add' | 'multiply',
    join: typeof joinTerms,
  ): Expr {
    const { delay } = pricesOf(this.options.library)(operator);
    const ready = new Heap<{ expr: Expr; time: number; rank: number }>(
      (a, b) => a.time - b.time || a.rank - b.rank,
    );
    for (const [rank, expr] of operands.entries())
      ready.push({ expr, time: this.timeOf(signOf(expr).size), rank });
    while (ready.size > 1) {
      const [a, b] = [ready.pop(), ready.pop()].toSorted((x, y) => x.rank - y.rank);
      const time = tidy(Math.max(a.time, b.time) + delay);
      ready.push({ expr: join(a.expr, b.expr), time, rank: a.rank });
    }
    return ready.pop().expr;
  }
}

export const reduceHeight: Rewrite = (form, options, record) => {
  const balancer = new Balancer(options, record);
  return eachLine(pruned(form), ({ name, expr }, place) => {
    const result = balancer.distribute(balancer.balance(expr, place), place);
    balancer.late.set(name, balancer.timeOf(result));
    return result;
  });
};
