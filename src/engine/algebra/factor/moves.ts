/** What factorization reports. */
import type { Polynomial } from '../polynomial';

export type SplitReason =
  /** A monomial divides every term. */
  | { readonly kind: 'monomial' }
  /** The coefficients of the powers of the variable have a common factor. */
  | { readonly kind: 'content'; readonly variable: number }
  /** Every exponent is a multiple of p, and in GF(p), (a + b)^p = a^p + b^p. */
  | { readonly kind: 'power' }
  /** It has a factor in common with its derivative. */
  | { readonly kind: 'derivative'; readonly variable: number }
  /** All terms have one degree, and it has factors where the variable is 1. */
  | { readonly kind: 'homogeneous'; readonly variable: number }
  /** It is a polynomial in the powers x^step, and as such it has factors. */
  | { readonly kind: 'deflation'; readonly step: number }
  /** Factors that are already known divide it. */
  | { readonly kind: 'known' }
  | { readonly kind: 'cantor-zassenhaus' | 'zassenhaus' | 'hensel' };

export type IrreducibleReason =
  /** It has degree 1 in the variable, and no content. */
  | { readonly kind: 'linear'; readonly variable: number }
  /** The factors of its images leave no degree for a factor of its own. */
  | { readonly kind: 'degrees' }
  /** No way to part the factors of an image lifts. */
  | { readonly kind: 'subsets' }
  | { readonly kind: 'cantor-zassenhaus' };

/** A variable and its value. */
export type Assignment = readonly [variable: number, value: Polynomial];

/** The work on one polynomial. Those of an extension field have its generator as first variable. */
export type SearchMove =
  | { readonly kind: 'modular'; readonly prime: number; readonly factors: readonly Polynomial[] }
  | {
      readonly kind: 'lifted';
      readonly prime: number;
      readonly exponent: number;
      readonly factors: readonly Polynomial[];
    }
  | { readonly kind: 'trial'; readonly candidate: Polynomial; readonly divides: boolean }
  | {
      readonly kind: 'image';
      readonly point: readonly Assignment[];
      readonly extension: number;
      readonly factors: readonly Polynomial[];
    }
  /** Two factors that are right up to this degree. Their variables stand for variable − value. */
  | {
      readonly kind: 'series';
      readonly point: readonly Assignment[];
      readonly degree: number;
      readonly factors: readonly Polynomial[];
    }
  | { readonly kind: 'dead-end' };

export type FactorMove = { readonly node: number } & (
  | SearchMove
  | { readonly kind: 'split'; readonly reason: SplitReason }
  | { readonly kind: 'irreducible'; readonly reason: IrreducibleReason }
  | { readonly kind: 'undecided'; readonly reason: 'budget' | 'points' }
);

export interface Part {
  readonly polynomial: Polynomial;
  readonly exponent: number;
  /** Set if the split has already shown it. */
  readonly isIrreducible?: boolean;
}

export type Verdict =
  | { readonly kind: 'split'; readonly reason: SplitReason; readonly parts: readonly Part[] }
  | { readonly kind: 'irreducible'; readonly reason: IrreducibleReason }
  | { readonly kind: 'undecided'; readonly reason: 'budget' | 'points' };

export function splitInto(
  reason: SplitReason,
  polynomials: readonly Polynomial[],
  isIrreducible = false,
): Verdict {
  const parts = polynomials.map((polynomial) => ({ polynomial, exponent: 1, isIrreducible }));
  return { kind: 'split', reason, parts };
}
