import { describe, expect, test } from 'vitest';
import { hasJudge, isThorough } from '../../../testing/judges';
import { askSingular, parseIn, randomPolynomial } from '../../../testing/singular';
import { filled, indices } from '../../core/arrays';
import { Budget } from '../../core/budget';
import { Random } from '../../core/random';
import { polynomialGcd } from '../gcd';
import {
  constantValue,
  multiply,
  multiplyAll,
  type Polynomial,
  power,
  primitivePart,
  scaled,
} from '../polynomial';
import { inputText } from '../print';
import { ringOf } from '../ring';
import { type Factorization, factorize } from './factorize';

const CASES = isThorough ? 600 : 16;

const textOf = (f: Polynomial): string => inputText(primitivePart(f));

function powersOf({ factors }: Factorization): Polynomial[] {
  return factors.map(({ polynomial, multiplicity }) => power(polynomial, multiplicity));
}

/** Three polynomials in one to four variables. */
function randomTriple(seed: number, characteristic: number): Polynomial[] {
  const random = new Random(seed);
  const variables = ['x', 'y', 'z', 'w'].slice(0, 1 + random.below(4));
  const ring = ringOf(variables, random.pick(['lex', 'grlex', 'grevlex'] as const), characteristic);
  const degree = variables.length === 1 ? 7 : 3;
  return indices(3).map(() => randomPolynomial(random, ring, 2 + random.below(4), degree));
}

describe.skipIf(!hasJudge('Singular')).each([0, 2, 3, 7, 32_003])('characteristic %i', (prime) => {
  const triples = indices(CASES).map((seed) => randomTriple(seed + 1000 * prime, prime));

  test('factors and their multiplicities are those of Singular', () => {
    const products = triples
      .map(([f, g, h], at) => multiplyAll(f.ring, [[f], [f, g], [f, g, h], [f, f, g, h]][at % 4]))
      .filter((f) => !constantValue(f));
    const statements =
      'list L = factorize(I[1], 2); ideal J = L[1]; for (int i = 1; i <= ncols(J); i++) { J[i] = J[i]^L[2][i]; }';
    const answers = askSingular(products.map((f) => ({ polynomials: [f], statements })));
    products.forEach((f, at) => {
      const found = factorize(f);
      expect(powersOf(found).map(textOf).toSorted()).toEqual(answers[at].map(textOf).toSorted());
      expect(scaled(multiplyAll(f.ring, powersOf(found)), found.unit)).toEqual(f);
      expect(found.factors.filter(({ isIrreducible }) => !isIrreducible)).toEqual([]);
    });
  });

  test('greatest common divisors are those of Singular', () => {
    const pairs = triples.map(([f, g, h]) => [multiply(f, h), multiply(g, h)]);
    const statements = 'ideal J = gcd(I[1], I[2]);';
    const answers = askSingular(pairs.map((polynomials) => ({ polynomials, statements })));
    expect(pairs.map(([f, g]) => inputText(polynomialGcd(f, g)))).toEqual(
      answers.flat().map(textOf),
    );
  });
});

test.each([
  ['x^120 - 1', 0, 16],
  ['(4x^2*y^2 + 3y^4 - 2z^4)*(9x^2*y^2 + 2x^2*z^2 + 10z^4)*(7x^2*y^4 - x^2*z^4 + z^6)', 0, 3],
  ['x^36 - y^36', 0, 9],
  ['x^100 - y^100', 101, 100],
  ['x^16*y^8 - 256', 0, 4],
  ['x^18 + x^9*y^9 + y^18 + 1', 0, 1],
])('%s in characteristic %i has %i factors', (text, prime, count) => {
  const f = parseIn(ringOf(['x', 'y', 'z'], 'grevlex', prime), text);
  const found = factorize(f);
  expect(found.factors.map(({ isIrreducible }) => isIrreducible)).toEqual(filled(count, true));
  expect(multiplyAll(f.ring, powersOf(found))).toEqual(f);
});

test.each([
  ['x^4 + 1', 0, ['x^4 + 1']],
  ['x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576', 0, ['x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576']],
  ['x^4 + 4*y^4', 0, ['x^2 + 2*x*y + 2*y^2', 'x^2 - 2*x*y + 2*y^2']],
  ['x^2 + y^2', 5, ['x + 2*y', 'x - 2*y']],
  ['x^2 + x*y + y^2', 2, ['x^2 + x*y + y^2']],
  ['x^9 + y^3', 3, ['x^3 + y']],
])('%s in characteristic %i', (text, prime, expected) => {
  const { factors } = factorize(parseIn(ringOf(['x', 'y'], 'lex', prime), text));
  expect(factors.map(({ polynomial }) => inputText(polynomial)).toSorted()).toEqual(expected);
});

test('what the budget leaves unsplit is not called irreducible', () => {
  const f = parseIn(ringOf(['x', 'y']), 'x*(x^15 - y^15)');
  const found = factorize(f, { budget: new Budget(2000) });
  expect(found.factors.map(({ isIrreducible }) => isIrreducible)).toEqual([true, false]);
  expect(multiplyAll(f.ring, powersOf(found))).toEqual(f);
});
