/**
 * Substitutions that make a polynomial simpler and carry its factors back. They spare the search
 * through subsets on such as x^360 − 1, whose images have very many factors.
 */
import { primeFactors } from '../field';
import { degreeOf, type Monomial } from '../monomial';
import { type Polynomial, polynomialOf, totalDegree, variablesOf } from '../polynomial';
import type { SplitReason } from './moves';

export interface Substitution {
  readonly reason: SplitReason;
  readonly simpler: Polynomial;
  /** Makes a factor of the simpler polynomial one of the first. */
  readonly back: (factor: Polynomial) => Polynomial;
  readonly keepsIrreducible: boolean;
}

function withMonomials(f: Polynomial, change: (monomial: Monomial) => Monomial): Polynomial {
  const terms = f.terms.map((term) => ({ ...term, monomial: change(term.monomial) }));
  return polynomialOf(f.ring, terms);
}

/** Each exponent is divided by this, which must divide them all. */
export function deflated(f: Polynomial, step: number): Polynomial {
  return withMonomials(f, (monomial) => monomial.map((exponent) => exponent / step));
}

/** Where all terms have one degree, a variable can be set to 1 and told from the others again. */
function dehomogenizing(f: Polynomial): Substitution | undefined {
  const degree = totalDegree(f);
  if (f.terms.some(({ monomial }) => degreeOf(monomial) < degree)) return undefined;
  const [variable] = variablesOf(f).slice(-1);
  return {
    reason: { kind: 'homogeneous', variable },
    simpler: withMonomials(f, (monomial) => monomial.with(variable, 0)),
    back(factor) {
      const full = totalDegree(factor);
      return withMonomials(factor, (each) => each.with(variable, full - degreeOf(each)));
    },
    keepsIrreducible: true,
  };
}

function deflating(f: Polynomial): Substitution | undefined {
  const step = primeFactors(totalDegree(f)).find((prime) =>
    f.terms.every(({ monomial }) => monomial.every((exponent) => exponent % prime === 0)),
  );
  if (step === undefined) return undefined;
  return {
    reason: { kind: 'deflation', step },
    simpler: deflated(f, step),
    back: (factor) => withMonomials(factor, (each) => each.map((exponent) => exponent * step)),
    keepsIrreducible: false,
  };
}

/** No variable may divide f. */
export function substitutionFor(f: Polynomial): Substitution | undefined {
  return dehomogenizing(f) ?? deflating(f);
}
