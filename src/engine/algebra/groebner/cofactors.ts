/**
 * Writes a combination of the polynomials of a basis as one of the generators, by going back through
 * the divisions that made its members, the last first. Exact.
 */
import type { Budget } from '../../core/budget';
import { divide } from '../division';
import { add, isZero, opposite, type Polynomial, scaled, zero } from '../polynomial';
import { coefficientsOf, ONE } from '../ring';
import { chargedProduct } from '../work';
import { type Basis, dividendOf, pairMultipliers } from './buchberger';

/** `quotients` multiply the basis. With a budget, call it inside `withinBudget`. */
export function cofactorsOf(
  quotients: readonly Polynomial[],
  generators: readonly Polynomial[],
  { members, finalMembers }: Basis,
  budget?: Budget,
): Polynomial[] {
  const { ring } = generators[0];
  const { over } = coefficientsOf(ring);
  const cofactors = generators.map(() => zero(ring));
  const weights = members.map(() => zero(ring));
  const leadOf = (member: number) => members[member].polynomial.terms[0].coefficient;
  finalMembers.forEach((member, at) => {
    weights[member] = scaled(quotients[at], over(ONE, leadOf(member)));
  });

  for (let member = members.length - 1; member >= 0; member--) {
    if (isZero(weights[member])) continue;
    const { origin, divisors } = members[member];
    const division = divide(
      dividendOf(origin, generators, members),
      divisors.map((divisor) => members[divisor].polynomial),
      budget,
    );
    const scale = over(leadOf(member), division.remainder.terms[0].coefficient);
    const weight = scaled(weights[member], scale);
    const passOn = (earlier: number, factor: Polynomial): void => {
      weights[earlier] = add(weights[earlier], chargedProduct(weight, factor, budget));
    };
    divisors.forEach((divisor, at) => passOn(divisor, opposite(division.quotients[at])));
    if (origin.kind === 'generator') cofactors[origin.generator] = weight;
    else if (origin.kind === 'member') weights[origin.member] = add(weights[origin.member], weight);
    else {
      const { first, second } = origin;
      const [left, right] = pairMultipliers(members[first].polynomial, members[second].polynomial);
      passOn(first, { ring, terms: [left] });
      passOn(second, opposite({ ring, terms: [right] }));
    }
  }
  return cofactors;
}
