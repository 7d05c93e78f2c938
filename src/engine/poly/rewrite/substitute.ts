/**
 * Substitution (Peymandoust and De Micheli, 2003, section VI-D): a line is simplified modulo the
 * side relation y = e of another line, by repeated division by e. The result is kept if it takes
 * less area. Exact, and greedy.
 */
import { divide } from '../../algebra/division';
import {
  addAll,
  isZero,
  multiply,
  type Polynomial,
  totalDegree,
  variableIn,
} from '../../algebra/polynomial';
import { leastBy } from '../../core/arrays';
import { costOf } from '../cost';
import { dagOfExpr } from '../dag';
import { Expander, exprOf } from '../expand';
import { type Expr, type Form, inOrderOfUse, type Line, namesIn, pruned } from '../expression';
import { hornerOf } from './horner';
import type { Rewrite, RewriteOptions } from './rewrite';

/** r₀ + r₁·y + r₂·y² + …, where f = r₀ + r₁·e + r₂·e² + …. */
function inPowersOf(f: Polynomial, e: Polynomial, name: string): Polynomial {
  const parts: Polynomial[] = [];
  for (let left = f; !isZero(left);) {
    const { quotients, remainder } = divide(left, [e]);
    parts.push(multiply(remainder, variableIn(f.ring, name, parts.length)));
    left = quotients[0];
  }
  return addAll(f.ring, parts);
}

/** The line's name, and those of all that wait for it. The form is in order of use. */
function usersOf(form: Form, line: Line): Set<string> {
  const users = new Set([line.name]);
  for (const { name, expr } of form)
    if (namesIn(expr).some((used) => users.has(used))) users.add(name);
  return users;
}

/** The line's formula in terms of the other's name, if that is smaller. */
function cheaperWith(
  line: Line,
  other: Line,
  { library, budget }: RewriteOptions,
): Expr | undefined {
  const names = namesIn(line.expr);
  if (!namesIn(other.expr).every((name) => names.includes(name))) return undefined;
  const expander = new Expander([...new Set([...names, other.name])], [line.expr, other.expr]);
  const [f, e] = [line, other].map(({ expr }) => expander.expand(expr));
  const work = f.terms.length * (f.terms.length + e.terms.length) * (names.length + totalDegree(f));
  if (totalDegree(e) === 0 || !budget.spend(work)) return undefined;
  const simplified = inPowersOf(f, e, other.name);
  const forms = [exprOf(simplified, expander.calls), hornerOf(simplified, [], expander.calls)];
  const area = (expr: Expr): number => costOf(dagOfExpr(expr), library).area;
  const best = leastBy([line.expr, ...forms], area);
  return best && best !== line.expr && namesIn(best).includes(other.name) ? best : undefined;
}

export const substitute: Rewrite = (given, options, record) => {
  let form = pruned(given);
  // The later lines go first, so that of two equal lines the first stays.
  for (const { name } of form.toReversed()) {
    for (let isChanged = true; isChanged;) {
      const line = form.find((each) => each.name === name);
      if (!line || !options.budget.spend(20 * form.length)) return pruned(form);
      const users = usersOf(form, line);
      const offers = form.flatMap((other) => {
        const expr =
          !users.has(other.name) && options.budget.spend(100) && cheaperWith(line, other, options);
        return expr ? { expr, other } : [];
      });
      const best = leastBy(offers, ({ expr }) => costOf(dagOfExpr(expr), options.library).area);
      isChanged = !!best;
      if (!best) continue;
      const { expr: after, other } = best;
      const next = inOrderOfUse(
        form.map((each) => (each === line ? { ...line, expr: after } : each)),
      );
      record?.({
        kind: 'substitute',
        name: other.name,
        before: line.expr,
        after,
        form: () => next,
      });
      form = next;
    }
  }
  return pruned(form);
};
