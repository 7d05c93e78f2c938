/** Polynomials as functions from unsigned words to the integers modulo 2^m. */
import { residue } from '../../algebra/residue';
import { sum } from '../../core/arrays';
import { constant, type Expr, named, powerOf, productOf, sumOf } from '../expression';
import { exprText } from '../print';

export interface Ring {
  /** The m of 2^m. */
  readonly bits: number;
  /** In the order of their names, so that a canonical form is also one text. */
  readonly inputs: readonly { readonly name: string; readonly bits: number }[];
}

/** One for each input. */
export type Exponents = readonly number[];

export interface Term {
  readonly exponents: Exponents;
  readonly coefficient: bigint;
}

/** Higher degree first, and then higher powers of earlier inputs. */
export function byDegree(a: Exponents, b: Exponents): number {
  const at = a.findIndex((exponent, input) => exponent !== b[input]);
  return at < 0 ? 0 : sum(b) - sum(a) || b[at] - a[at];
}

/** Merges like terms, takes their residues, drops those that are 0, and sorts the rest. */
export function collected(terms: readonly Term[], bits: number): Term[] {
  const merged = new Map<string, Term>();
  for (const { exponents, coefficient } of terms) {
    const key = exponents.join();
    const total = coefficient + (merged.get(key)?.coefficient ?? 0n);
    merged.set(key, { exponents, coefficient: residue(total, bits) });
  }
  return [...merged.values()]
    .filter(({ coefficient }) => coefficient !== 0n)
    .sort((a, b) => byDegree(a.exponents, b.exponents));
}

export function difference(a: readonly Term[], b: readonly Term[], bits: number): Term[] {
  return collected([...a, ...b.map((term) => ({ ...term, coefficient: -term.coefficient }))], bits);
}

/** From 0 to 2^m − 1. */
export function valueAt(terms: readonly Term[], point: readonly bigint[], bits: number): bigint {
  let total = 0n;
  for (const { exponents, coefficient } of terms) {
    total += exponents.reduce(
      (value, exponent, input) =>
        exponent === 0 ? value : BigInt.asUintN(bits, value * point[input] ** BigInt(exponent)),
      coefficient,
    );
  }
  return BigInt.asUintN(bits, total);
}

export function exprOfTerms(terms: readonly Term[], { inputs }: Ring): Expr {
  return sumOf(
    terms.map(({ exponents, coefficient }) =>
      productOf([
        constant(coefficient),
        ...exponents.map((exponent, input) => powerOf(named(inputs[input].name), exponent)),
      ]),
    ),
  );
}

/** In the input syntax. */
export function termsText(terms: readonly Term[], ring: Ring): string {
  return exprText(exprOfTerms(terms, ring));
}
