/** Each operation of algebra, made from division, Buchberger's algorithm and factorization. */
import { cofactor, polynomialGcd } from '../../../engine/algebra/gcd';
import { cofactorsOf } from '../../../engine/algebra/groebner/cofactors';
import { commonMultipleIdeal, freeOfFirst } from '../../../engine/algebra/ideal';
import {
  areEqual,
  inRing,
  isZero,
  type Polynomial,
  primitivePart,
  zero,
} from '../../../engine/algebra/polynomial';
import { divisionFault } from '../../../engine/algebra/verify';
import { chargedProduct, withinBudget } from '../../../engine/algebra/work';
import type { Budget } from '../../../engine/core/budget';
import type { Answer, Named, Problem } from './data';
import { type Notebook, polynomialsOf } from './notebook';
import type { Operation } from './part';

function numbered(stem: string, polynomials: readonly Polynomial[]): Named[] {
  return polynomials.map((polynomial, at) => ({ name: `${stem}${at + 1}`, polynomial }));
}

function member({ given: [subject, ...generators] }: Problem, book: Notebook): Answer {
  const found = book.basis(generators);
  const { quotients, remainder } = book.divide(subject, numbered('G', found.basis));
  if (!isZero(remainder))
    return { isMember: false, polynomials: [{ name: 'remainder', polynomial: remainder }] };
  const ideal = polynomialsOf(generators);
  // The verdict stands without the cofactors, which can be far larger than the basis.
  const cofactors = withinBudget(() => cofactorsOf(quotients, ideal, found, book.budget));
  if (cofactors) {
    book.checks.run('The cofactors multiply back', (budget) =>
      divisionFault(subject.polynomial, ideal, { quotients: cofactors, remainder }, budget),
    );
  }
  const polynomials = (cofactors ?? []).map((polynomial, at) => ({
    name: `h_${generators[at].name}`,
    polynomial,
  }));
  return { isMember: true, polynomials };
}

function leastMultiple(f: Named, g: Named, book: Notebook): Named {
  const [left, right] = commonMultipleIdeal(f.polynomial, g.polynomial);
  const [t] = left.ring.variables;
  const { basis } = book.basis([
    { name: `${t}·${f.name}`, polynomial: left },
    { name: `(1 − ${t})·${g.name}`, polynomial: right },
  ]);
  const [multiple] = freeOfFirst(basis, 1);
  return { name: 'lcm', polynomial: primitivePart(inRing(multiple, f.polynomial.ring)) };
}

/** The same two, by lifting from a point, with no Gröbner basis. */
function liftedGcdAndLcm(all: readonly Polynomial[], budget: Budget): Polynomial[] {
  const gcd = all.reduce((f, g) => polynomialGcd(f, g, budget));
  const lcm = all.reduce((f, g) =>
    chargedProduct(f, cofactor(g, polynomialGcd(f, g, budget), budget), budget),
  );
  return [gcd, lcm].map(primitivePart);
}

function gcdAndLcm({ given, ring }: Problem, book: Notebook): Answer {
  const nonzero = given.filter(({ polynomial }) => !isZero(polynomial));
  const [first = given[0], ...others] = nonzero;
  let [gcd, lcm] = [first, first];
  for (const next of others) {
    const multiple = leastMultiple(gcd, next, book);
    const product = chargedProduct(gcd.polynomial, next.polynomial, book.budget);
    const name = `${gcd.name}·${next.name}`;
    const { quotients } = book.divide({ name, polynomial: product }, [multiple]);
    lcm = lcm === gcd ? multiple : leastMultiple(lcm, next, book);
    gcd = { name: 'gcd', polynomial: primitivePart(quotients[0]) };
  }
  const found = polynomialsOf([gcd, lcm]).map(primitivePart);
  if (others.length > 0) {
    book.checks.run('Hensel lifting finds the same', (budget) => {
      const lifted = liftedGcdAndLcm(polynomialsOf(nonzero), budget);
      return lifted.every((f, at) => areEqual(f, found[at])) ? undefined : 'it finds another';
    });
  }
  return {
    polynomials: [
      { name: 'gcd', polynomial: found[0] },
      { name: 'lcm', polynomial: nonzero.length < given.length ? zero(ring) : found[1] },
    ],
  };
}

export const SOLVERS: Record<Operation, (problem: Problem, book: Notebook) => Answer> = {
  order({ given }, book) {
    for (const subject of given) book.sort(subject);
    return { polynomials: given };
  },
  divide({ given: [subject, ...divisors] }, book) {
    const { quotients, remainder } = book.divide(subject, divisors);
    const last = { name: 'remainder', polynomial: remainder };
    return { polynomials: [...numbered('q', quotients), last] };
  },
  basis: ({ given }, book) => ({ polynomials: numbered('G', book.basis(given).basis) }),
  member,
  simplify({ given: [subject, ...relations] }, book) {
    const { remainder } = book.divide(subject, numbered('G', book.basis(relations).basis));
    return { polynomials: [{ name: subject.name, polynomial: remainder }] };
  },
  eliminate: ({ given, eliminated }, book) => ({
    // They lead with the least monomials, so they are the first of the basis and keep their names.
    polynomials: numbered('G', freeOfFirst(book.basis(given).basis, eliminated.length)),
  }),
  gcd: gcdAndLcm,
  factor: ({ given }, book) => ({
    polynomials: [],
    factored: given.map((subject) => book.factor(subject)),
  }),
};
