/** Expansion: each output as a sum of products of the inputs, with like terms added up. Exact. */
import type { Polynomial } from '../../algebra/polynomial';
import type { Recorder } from '../../core/moves';
import { type Call, Expander, expandForm } from '../expand';
import { type Expr, type Form, inputsOf, namesIn, operandsOf, pruned, signOf } from '../expression';
import { eachLine, eachOperand, type Place, type Rewrite, type RewriteMove } from './rewrite';

function termCount(expr: Expr): number {
  const { size } = signOf(expr);
  return size.kind === 'sum' ? size.terms.reduce((count, term) => count + termCount(term), 0) : 1;
}

/** The move from a formula to its sum of products, if that does more than change the order. */
function stepTo(before: Expr, after: Expr): 'multiply-out' | 'collect' | undefined {
  const hasSum = (part: Expr): boolean =>
    part.kind === 'sum' || (part.kind !== 'call' && operandsOf(part).some(hasSum));
  const { size } = signOf(before);
  if (
    (size.kind === 'sum' ? size.terms : [size]).some(
      (term) => termCount(term) === 1 && hasSum(term),
    )
  )
    return 'multiply-out';
  return termCount(after) < termCount(before) ? 'collect' : undefined;
}

export const expand: Rewrite = (given, _options, record) => {
  const form = pruned(given);
  // This is the quick way to learn that the form passes a limit.
  expandForm(form);
  const expander = new Expander(
    inputsOf(form),
    form.map(({ expr }) => expr),
  );
  const formulas = new Map<string, Expr>();
  const expanded = (expr: Expr, place: Place): Expr => {
    const formula = expr.kind === 'name' && formulas.get(expr.name);
    if (formula)
      record?.({
        kind: 'eliminate',
        name: expr.name,
        before: expr,
        after: formula,
        form: () => place(formula),
      });
    if (operandsOf(expr).length === 0) return formula || expr;
    const before = eachOperand(expr, place, expanded);
    if (before.kind === 'negate') return before;
    const after = expander.multipliedOut(before);
    const kind = stepTo(before, after);
    if (kind) record?.({ kind, before, after, form: () => place(after) });
    return after;
  };
  const lines = eachLine(form, ({ name, expr }, place) => {
    const result = expander.multipliedOut(expanded(expr, place));
    formulas.set(name, result);
    return result;
  });
  return pruned(lines);
};

/** Gives a polynomial another form. Its sum of products stands in `place`. */
export type Shaper = (polynomial: Polynomial, calls: readonly Call[], place: Place) => Expr;

/** Reshapes each line by itself, with other lines as variables, and each argument of a call. */
export function eachPolynomial(form: Form, shape: Shaper, record?: Recorder<RewriteMove>): Form {
  const insideCalls = (expr: Expr, place: Place): Expr =>
    eachOperand(expr, place, expr.kind === 'call' ? reshaped : insideCalls);
  const reshaped = (expr: Expr, place: Place): Expr => {
    const before = insideCalls(expr, place);
    const expander = new Expander(namesIn(before), [before]);
    const polynomial = expander.expand(before);
    if (record) {
      const after = expander.multipliedOut(before);
      const kind = stepTo(before, after);
      if (kind) record({ kind, before, after, form: () => place(after) });
    }
    return shape(polynomial, expander.calls, place);
  };
  return pruned(eachLine(pruned(form), ({ expr }, place) => reshaped(expr, place)));
}
