/** A polynomial seen as one in a single variable, whose coefficients hold the others. */
import { buckets } from '../core/arrays';
import {
  addAll,
  constantIn,
  degreeIn,
  multiply,
  type Polynomial,
  polynomialOf,
  type Term,
  variableIn,
} from './polynomial';
import { coefficientsOf, type Ring, whole } from './ring';

/** The coefficient of each power of the variable, from the 0th up. They stay in f's ring. */
export function coefficientsIn(f: Polynomial, variable: number): Polynomial[] {
  const parts = buckets<Term>(degreeIn(f, variable) + 1);
  for (const { coefficient, monomial } of f.terms)
    parts[monomial[variable]].push({ coefficient, monomial: monomial.with(variable, 0) });
  return parts.map((terms) => ({ ring: f.ring, terms }));
}

/**
 * Puts polynomials for several variables at once. The values and the result lie in `ring`, which
 * must also have the variables that stay.
 */
export function substitute(
  f: Polynomial,
  values: ReadonlyMap<string, Polynomial>,
  ring: Ring = f.ring,
): Polynomial {
  const powers = f.ring.variables.map(() => [constantIn(ring, 1n)]);
  const powerOf = (variable: number, exponent: number): Polynomial => {
    const name = f.ring.variables[variable];
    const value = values.get(name);
    if (!value) return variableIn(ring, name, exponent);
    const known = powers[variable];
    while (known.length <= exponent) known.push(multiply(known[known.length - 1], value));
    return known[exponent];
  };
  const images = f.terms.map(({ coefficient, monomial }) =>
    monomial.reduce(
      (product, exponent, at) =>
        exponent > 0 ? multiply(product, powerOf(at, exponent)) : product,
      constantIn(ring, coefficient),
    ),
  );
  return addAll(ring, images);
}

export function derivative(f: Polynomial, variable: number): Polynomial {
  const { times } = coefficientsOf(f.ring);
  const terms = f.terms
    .filter(({ monomial }) => monomial[variable] > 0)
    .map(({ coefficient, monomial }) => ({
      coefficient: times(coefficient, whole(BigInt(monomial[variable]))),
      monomial: monomial.with(variable, monomial[variable] - 1),
    }));
  return polynomialOf(f.ring, terms);
}
