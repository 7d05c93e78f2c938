/**
 * Substitution (Peymandoust and De Micheli, 2003, section VI-D): a line is simplified modulo the
 * side relations y = e of other lines, one at a time and all together. The result is kept if it
 * takes less area. Exact, and greedy.
 */
import { simplify } from '../../algebra/ideal';
import { totalDegree } from '../../algebra/polynomial';
import { leastBy } from '../../core/arrays';
import { Budget } from '../../core/budget';
import { areaOf, costOf } from '../cost';
import { dagOf } from '../dag';
import { Expander, exprOf } from '../expand';
import {
  type Expr,
  type Form,
  inOrderOfUse,
  type Line,
  mapOperands,
  namesIn,
  pruned,
} from '../expression';
import { hornerOf } from './horner';
import type { Rewrite, RewriteOptions } from './rewrite';

/** A basis of several relations can explode, so it has few of them, and a budget of its own. */
const MOST_TOGETHER = 4;
const BASIS_WORK = 100_000;

/** The lines that do not wait for this one, and that use only names that it uses. */
function relationsFor(line: Line, form: Form): Line[] {
  const names = new Set(namesIn(line.expr));
  const users = new Set([line.name]);
  return form.filter(({ name, expr }) => {
    const used = namesIn(expr);
    if (used.some((each) => users.has(each))) users.add(name);
    return !users.has(name) && used.every((each) => names.has(each));
  });
}

/** The formula, and each argument of a call in it, in the names of the others where that is smaller. */
function inTermsOf(others: readonly Line[], given: Expr, options: RewriteOptions): Expr {
  const { library, budget } = options;
  const insideCalls = (part: Expr): Expr =>
    mapOperands(part, (operand) =>
      part.kind === 'call' ? inTermsOf(others, operand, options) : insideCalls(operand),
    );
  const expr = insideCalls(given);
  const formulas = [expr, ...others.map((other) => other.expr)];
  const expander = new Expander([...new Set(formulas.flatMap(namesIn))], formulas);
  const f = expander.expand(expr);
  const relations = others
    .map((other) => ({ name: other.name, polynomial: expander.expand(other.expr) }))
    .filter(({ polynomial }) => totalDegree(polynomial) > 0);
  const isJoint = others.length > 1;
  if (!budget.spend(isJoint ? BASIS_WORK / 10 : 20 * f.terms.length * f.ring.variables.length))
    return expr;
  const simplified = simplify(f, relations, { budget: isJoint ? new Budget(BASIS_WORK) : budget });
  if (!simplified) return expr;
  const forms = [exprOf(simplified, expander.calls), hornerOf(simplified, [], expander.calls)];
  const using = forms.filter((form) => others.some(({ name }) => namesIn(form).includes(name)));
  return leastBy([expr, ...using], (form) => areaOf(form, library)) ?? expr;
}

/** The smallest formula for the line, among those that are smaller than its own. */
function cheaper(line: Line, form: Form, options: RewriteOptions): Expr | undefined {
  const others = relationsFor(line, form);
  const together = others.length > 1 ? [others.slice(0, MOST_TOGETHER)] : [];
  const offers = [...others.map((other) => [other]), ...together]
    .flatMap((chosen) => (options.budget.spent ? [] : inTermsOf(chosen, line.expr, options)))
    .filter((expr) => expr !== line.expr);
  return leastBy(offers, (expr) => areaOf(expr, options.library));
}

/** A `let` that nothing uses is on offer too, as long as building it does not raise the area. */
export const substitute: Rewrite = (given, options, record) => {
  const totalArea = (lines: Form): number => costOf(dagOf(lines), options.library).area;
  let form = given;
  // The later lines go first, so that of two equal lines the first stays.
  const waiting = pruned(given).map(({ name }) => name);
  while (options.budget.spend(20 * form.length)) {
    const line = form.find(({ name }) => name === waiting.at(-1));
    if (!line) break;
    const after = cheaper(line, form, options);
    const next = after && inOrderOfUse(form.with(form.indexOf(line), { ...line, expr: after }));
    if (!next || totalArea(next) > totalArea(form)) {
      waiting.pop();
      continue;
    }
    const names = namesIn(after).filter((used) => next.some(({ name }) => name === used));
    record?.({ kind: 'substitute', names, before: line.expr, after, form: () => pruned(next) });
    form = next;
  }
  return pruned(form);
};
