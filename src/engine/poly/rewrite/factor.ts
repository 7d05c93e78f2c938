/**
 * Factoring (Peymandoust and De Micheli, 2003, section VI-B). A polynomial becomes the product of
 * its irreducible factors over the rationals. What is irreducible is split into parts that do
 * factor, where that saves area. The forms are exact; the choice among splits is a heuristic.
 */
import { factorize } from '../../algebra/factor/factorize';
import type { Polynomial } from '../../algebra/polynomial';
import { leastBy } from '../../core/arrays';
import type { Recorder } from '../../core/moves';
import { costOf } from '../cost';
import { dagOfExpr } from '../dag';
import { type Call, exprOf } from '../expand';
import { constant, type Expr, powerOf, productOf } from '../expression';
import { hornerOf } from './horner';
import type { Place, Rewrite, RewriteMove, RewriteOptions } from './rewrite';
import { type Split, splitsOf } from './splits';
import { eachPolynomial } from './sum-of-products';

/** Work is counted in terms, and looking at one takes about this many elementary steps. */
const STEPS_PER_TERM = 40;

class Factorer {
  private readonly calls: readonly Call[];
  private readonly options: RewriteOptions;
  private readonly record?: Recorder<RewriteMove>;

  constructor(calls: readonly Call[], options: RewriteOptions, record?: Recorder<RewriteMove>) {
    this.calls = calls;
    this.options = options;
    this.record = record;
  }

  /** A whole line is factored whatever that costs, and a part of it only where it pays. */
  shape(f: Polynomial, place: Place, isWhole: boolean): Expr {
    const plain = exprOf(f, this.calls);
    if (f.terms.length < 2) return plain;
    const { budget } = this.options;
    budget.spend((STEPS_PER_TERM + f.ring.variables.length) * f.terms.length);
    const product = this.productOf(f);
    // With no work left, variables can still be taken out of the terms that have them.
    if (!product && budget.spent)
      return hornerOf(f, [], this.calls, { record: this.record, place });
    const split =
      (isWhole && product) || this.cheapest(plain, [...(product ? [product] : []), ...splitsOf(f)]);
    if (!split) return plain;

    const { step, parts, join } = split;
    const forms = parts.map((part) => exprOf(part, this.calls));
    const after = join(forms);
    this.record?.({ ...step, before: plain, after, form: () => place(after) });
    for (const [at, part] of parts.entries())
      forms[at] = this.shape(part, (inner) => place(join(forms.with(at, inner))), false);
    return join(forms);
  }

  /** The split that promises the least area, if that is less than the sum of products takes. */
  private cheapest(plain: Expr, splits: readonly Split[]): Split | undefined {
    return leastBy([undefined, ...splits], (split) =>
      this.areaOf(split ? this.estimate(split) : plain),
    );
  }

  private productOf(f: Polynomial): Split | undefined {
    const { budget } = this.options;
    if (f.terms.length < 2 || budget.spent) return undefined;
    const { unit, factors } = factorize(f, { budget });
    if (factors.length === 1 && factors[0].multiplicity === 1) return undefined;
    return {
      step: { kind: 'factorize' },
      parts: factors.map(({ polynomial }) => polynomial),
      join: (forms) =>
        productOf([
          constant(unit),
          ...forms.map((form, at) => powerOf(form, factors[at].multiplicity)),
        ]),
    };
  }

  /** The split with each part in the better of two quick forms: Horner's, and that of its factors. */
  private estimate({ step, parts, join }: Split): Expr {
    const nested = (f: Polynomial): Expr => hornerOf(f, [], this.calls);
    const quick = (f: Polynomial): Expr => {
      if (!this.options.budget.spend(f.ring.variables.length * f.terms.length))
        return exprOf(f, this.calls);
      const product = step.kind === 'factorize' ? undefined : this.productOf(f);
      const forms = [nested(f), ...(product ? [product.join(product.parts.map(nested))] : [])];
      return leastBy(forms, (form) => this.areaOf(form)) ?? forms[0];
    };
    return join(parts.map(quick));
  }

  private areaOf(expr: Expr): number {
    const dag = dagOfExpr(expr);
    this.options.budget.spend(STEPS_PER_TERM * dag.nodes.length);
    return costOf(dag, this.options.library).area;
  }
}

export const factor: Rewrite = (form, options, record) =>
  eachPolynomial(
    form,
    (f, calls, place) => new Factorer(calls, options, record).shape(f, place, true),
    record,
  );
