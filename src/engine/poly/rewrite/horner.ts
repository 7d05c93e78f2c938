/**
 * Horner's form in several variables (Peymandoust and De Micheli, 2003, section VI-C): p = r + xᵏ·q
 * with no x in r, and the same inside r and q. Exact. The order of the variables decides the cost.
 */
import type { Polynomial } from '../../algebra/polynomial';
import { filled, leastBy } from '../../core/arrays';
import type { Recorder } from '../../core/moves';
import { type Call, exprOf, variableExpr } from '../expand';
import { type Expr, powerOf, productOf, sumOf } from '../expression';
import type { Place, Rewrite, RewriteMove } from './rewrite';
import { eachPolynomial } from './sum-of-products';

/** For each variable, the number of terms that have it. */
export function usesIn({ ring, terms }: Polynomial): number[] {
  const uses = filled(ring.variables.length, 0);
  for (const { monomial } of terms)
    for (let at = 0; at < uses.length; at++) if (monomial[at] > 0) uses[at]++;
  return uses;
}

/** f = rest + variable^exponent · quotient, with the exponent as high as it can be. */
export function pullOut(
  { ring, terms }: Polynomial,
  variable: number,
): { rest: Polynomial; exponent: number; quotient: Polynomial } {
  const having = terms.filter(({ monomial }) => monomial[variable] > 0);
  const exponent = having.reduce(
    (least, { monomial }) => Math.min(least, monomial[variable]),
    Infinity,
  );
  const lowered = having.map(({ coefficient, monomial }) => ({
    coefficient,
    monomial: monomial.with(variable, monomial[variable] - exponent),
  }));
  return {
    rest: { ring, terms: terms.filter(({ monomial }) => monomial[variable] === 0) },
    exponent,
    quotient: { ring, terms: lowered },
  };
}

/** A sum that takes in the terms of the sums among its parts. */
export function flatSum(parts: readonly Expr[]): Expr {
  return sumOf(parts.flatMap((part) => (part.kind === 'sum' ? part.terms : part)));
}

/**
 * Variables that `order` does not name come after those that it does: in each part, the one in the
 * most terms first.
 */
export function hornerOf(
  polynomial: Polynomial,
  order: readonly string[] = [],
  calls: readonly Call[] = [],
  { record, place: start = () => [] }: { record?: Recorder<RewriteMove>; place?: Place } = {},
): Expr {
  const { variables } = polynomial.ring;
  const chosen = order.map((name) => variables.indexOf(name)).filter((at) => at >= 0);
  const nested = (f: Polynomial, place: Place): Expr => {
    const uses = usesIn(f);
    const variable = chosen.find((at) => uses[at] > 1) ?? leastBy(uses.keys(), (at) => -uses[at]);
    if (variable === undefined || uses[variable] < 2) return exprOf(f, calls);
    const { rest, exponent, quotient } = pullOut(f, variable);
    const power = powerOf(variableExpr(variables[variable], calls), exponent);
    const whole = (r: Expr, q: Expr): Expr => flatSum([r, productOf([q, power])]);
    if (record) {
      const [before, r, q] = [f, rest, quotient].map((part) => exprOf(part, calls));
      const after = whole(r, q);
      record({
        kind: 'pull-out',
        variable: variables[variable],
        before,
        after,
        form: () => place(after),
      });
    }
    const q = nested(quotient, (part) => place(whole(exprOf(rest, calls), part)));
    return whole(
      nested(rest, (part) => place(whole(part, q))),
      q,
    );
  };
  return nested(polynomial, start);
}

export const horner: Rewrite = (form, { order }, record) =>
  eachPolynomial(form, (f, calls, place) => hornerOf(f, order, calls, { record, place }), record);
