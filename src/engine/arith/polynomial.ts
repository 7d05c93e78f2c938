/**
 * Exact polynomials over bits, with integer coefficients. Since x·x = x, each function from bits
 * to the integers (or to the integers modulo 2^n) has exactly one such polynomial.
 */
import { isNegated, type Literal, netOf } from '../circuit/circuit';
import { type Term, TermTable, union } from './term-table';

export type { Monomial, Term } from './term-table';

/** Plain data, and canonical: by degree, then by variables; no coefficient is 0. */
export type Polynomial = readonly Term[];

function byMonomial({ variables: a }: Term, { variables: b }: Term): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}

/** Plain copies of terms with distinct monomials, in canonical order. */
export function sorted(terms: readonly Term[]): Polynomial {
  return terms.map(({ variables, coefficient }) => ({ variables, coefficient })).sort(byMonomial);
}

/** Adds up any terms. With `bits`, here and below, coefficients are taken modulo 2^bits. */
export function reduce(terms: Iterable<Term>, bits?: number): Polynomial {
  return sorted(new TermTable(bits).addAll(terms).entries());
}

export function constant(value: bigint): Polynomial {
  return value === 0n ? [] : [{ variables: [], coefficient: value }];
}

export function variable(index: number): Polynomial {
  return [{ variables: [index], coefficient: 1n }];
}

/** x for a net, and 1 − x for its complement. */
export function literalPolynomial(literal: Literal): Polynomial {
  const net = variable(netOf(literal));
  return isNegated(literal) ? [...constant(1n), ...scale(net, -1n)] : net;
}

export function scale(p: Polynomial, factor: bigint): Polynomial {
  if (factor === 0n) return [];
  return p.map(({ variables, coefficient }) => ({ variables, coefficient: coefficient * factor }));
}

export function add(p: Polynomial, q: Polynomial, bits?: number): Polynomial {
  return reduce([...p, ...q], bits);
}

export function subtract(p: Polynomial, q: Polynomial, bits?: number): Polynomial {
  return add(p, scale(q, -1n), bits);
}

export function multiply(p: Polynomial, q: Polynomial, bits?: number): Polynomial {
  const table = new TermTable(bits);
  for (const a of p)
    for (const b of q) table.add(union(a.variables, b.variables), a.coefficient * b.coefficient);
  return sorted(table.entries());
}

/** The same polynomial in other variables. */
export function renamed(p: Polynomial, image: (variable: number) => number): Polynomial {
  return reduce(
    p.map(({ variables, coefficient }) => ({
      variables: [...new Set(variables.map(image))].sort((a, b) => a - b),
      coefficient,
    })),
  );
}

export function valueAt(p: Polynomial, isOne: (variable: number) => boolean): bigint {
  let value = 0n;
  for (const { variables, coefficient } of p) if (variables.every(isOne)) value += coefficient;
  return value;
}

/** `p` with `by` in place of a variable. For small polynomials: a `Rewriter` does it on large ones. */
export function substituted(p: Polynomial, index: number, by: Polynomial): Polynomial {
  return reduce(
    p.flatMap(({ variables, coefficient }) => {
      const rest = { variables: variables.filter((other) => other !== index), coefficient };
      return rest.variables.length < variables.length ? multiply([rest], by) : rest;
    }),
  );
}

export function netsIn(polynomial: Polynomial): Set<number> {
  return new Set(polynomial.flatMap(({ variables }) => variables));
}
