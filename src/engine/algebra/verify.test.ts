import { expect, test } from 'vitest';
import { parseIn } from '../../testing/singular';
import { divide } from './division';
import { factorize } from './factor/factorize';
import { groebnerBasis } from './groebner/buchberger';
import { ringOf, whole } from './ring';
import { basisFault, divisionFault, productFault } from './verify';

const ring = ringOf(['x', 'y']);
const read = (...texts) => texts.map((text) => parseIn(ring, text));

/** Claims that each generator joined as it is, and that nothing else did. */
function unchanged(basis) {
  const members = basis.map((polynomial, generator) => ({
    polynomial,
    origin: { kind: 'generator', generator },
    divisors: [],
  }));
  return { basis, members, finalMembers: [...basis.keys()] };
}

test('each way in which a basis can be wrong is found', () => {
  const generators = read('x^2 - y', 'x*y - 1');
  const right = groebnerBasis(generators);
  const faultOf = (claim) => basisFault(generators, claim);
  expect(faultOf(right)).toBeUndefined();
  expect(faultOf(unchanged(generators))).toMatch(/leave a remainder/);
  expect(faultOf(unchanged(generators.slice(0, 1)))).toMatch(/generator 2/);
  expect(faultOf(unchanged(read('x - 1', 'y - 1')))).toMatch(/does not follow/);
  expect(faultOf({ ...right, basis: read('1') })).toMatch(/not a monic member/);
  expect(basisFault(read('x + y', 'y'), unchanged(read('x + y', 'y')))).toMatch(/not reduced/);
  expect(basisFault(read('2*x'), unchanged(read('2*x')))).toMatch(/not a monic member/);
});

test('a wrong or unfinished division is found', () => {
  const [f, g, nothing] = read('x^2 + y', 'x - 1', '0');
  const right = divide(f, [g]);
  expect(divisionFault(f, [g], right)).toBeUndefined();
  expect(divisionFault(f, [g], { ...right, remainder: nothing })).toMatch(/something else/);
  expect(divisionFault(f, [g], { quotients: [nothing], remainder: f })).toMatch(/further/);
});

test('a wrong product is found', () => {
  const [f] = read('2*x^2 - 2*y^2');
  const right = factorize(f);
  expect(productFault(f, right)).toBeUndefined();
  expect(productFault(f, { ...right, unit: whole(1n) })).toBeDefined();
  expect(productFault(f, { ...right, factors: right.factors.slice(1) })).toBeDefined();
});
