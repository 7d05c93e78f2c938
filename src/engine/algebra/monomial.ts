/** Monomials and the orders on them (Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, ch. 2). */

/** The exponent of each variable of a ring. */
export type Monomial = readonly number[];

/**
 * `lex` compares exponents from the first variable on. `grlex` compares total degrees first.
 * `grevlex` does too, and breaks ties for the smaller exponent in the last variable. An elimination
 * order compares the first `eliminate` variables by grevlex, and only then the others.
 */
export type TermOrder = 'lex' | 'grlex' | 'grevlex' | { readonly eliminate: number };

export function degreeOf(monomial: Monomial): number {
  let degree = 0;
  for (const exponent of monomial) degree += exponent;
  return degree;
}

export function monomialProduct(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, at) => exponent + b[at]);
}

export function monomialQuotient(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, at) => exponent - b[at]);
}

export function monomialLcm(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, at) => Math.max(exponent, b[at]));
}

export function monomialDivides(divisor: Monomial, multiple: Monomial): boolean {
  return divisor.every((exponent, at) => exponent <= multiple[at]);
}

function lex(a: Monomial, b: Monomial): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}

function grlex(a: Monomial, b: Monomial): number {
  return degreeOf(a) - degreeOf(b) || lex(a, b);
}

function grevlex(a: Monomial, b: Monomial, from = 0, to = a.length): number {
  let excess = 0;
  let lastDifference = 0;
  for (let at = from; at < to; at++) {
    excess += a[at] - b[at];
    if (a[at] !== b[at]) lastDifference = b[at] - a[at];
  }
  return excess || lastDifference;
}

/** The comparison is positive if its first monomial is the greater. */
export function comparisonOf(order: TermOrder): (a: Monomial, b: Monomial) => number {
  if (typeof order === 'string') return { lex, grlex, grevlex }[order];
  return (a, b) => grevlex(a, b, 0, order.eliminate) || grevlex(a, b, order.eliminate);
}
