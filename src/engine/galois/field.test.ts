import { describe, expect, it } from 'vitest';
import { fieldOf, slowProduct } from '../../testing/galois';
import { indices } from '../core/arrays';
import { Random } from '../core/random';
import { catalogOf, hasAllOne, usualPolynomial } from './catalog';
import { factorsOf, isIrreducible } from './factor';
import { gaussPeriod } from './gauss-period';
import { chooseNormalBasis, normalBasisOf } from './normal-basis';
import { readField } from './parse';
import { exponentsOf, inputText, times } from './polynomial';

/** By a sieve: what is no product of two smaller polynomials. */
const IRREDUCIBLE = (() => {
  const products = new Set();
  for (let a = 2n; a < 64n; a++)
    for (let b = a; b < 1024n; b++) products.add(slowProduct(a, b, 1n << 40n));
  return indices(2048)
    .map(BigInt)
    .filter((each) => each > 1n && !products.has(each));
})();

describe('arithmetic', () => {
  it.each(['0x11B', '233 74 0', '63 62 0', 'x^100 + ... + 1'])(
    'agrees with shift and add in %s',
    (source) => {
      const field = fieldOf(source);
      const random = new Random(1);
      for (const _ of indices(5)) {
        const [a, b] = [random.bits(field.degree) | 1n, random.bits(field.degree)];
        expect(field.multiply(a, b)).toBe(slowProduct(a, b, field.polynomial));
        expect(field.square(a)).toBe(slowProduct(a, a, field.polynomial));
        expect(slowProduct(a, field.inverse(a), field.polynomial)).toBe(1n);
      }
    },
  );

  it('tells irreducible polynomials, and factors the others', () => {
    const all = indices(2048).map(BigInt).slice(2);
    expect(all.filter(isIrreducible)).toEqual(IRREDUCIBLE);
    const wrong = all.filter((polynomial) => {
      const factors = factorsOf(polynomial).flatMap(({ factor, power }) =>
        indices(power).map(() => factor),
      );
      return (
        factors.reduce(times) !== polynomial || !factors.every((each) => IRREDUCIBLE.includes(each))
      );
    });
    expect(wrong).toEqual([]);
  });

  it('offers just the irreducible polynomials of each kind', () => {
    for (const degree of indices(11).slice(2)) {
      const withTerms = (count) =>
        IRREDUCIBLE.filter(
          (each) => each >> BigInt(degree) === 1n && exponentsOf(each).length === count,
        );
      expect(catalogOf(degree)).toEqual({
        trinomials: withTerms(3),
        pentanomials: withTerms(5),
        hasMorePentanomials: false,
        allOne: withTerms(degree + 1).at(0),
      });
    }
    const byTest = indices(101).filter((m) => m > 1 && isIrreducible((2n << BigInt(m)) - 1n));
    expect(indices(101).filter((m) => m > 1 && hasAllOne(m))).toEqual(byTest);
  });

  it('takes the polynomials of AES and NIST as the usual ones', () => {
    expect([8, 163, 233].map((degree) => inputText(usualPolynomial(degree)))).toEqual([
      'x^8 + x^4 + x^3 + x + 1',
      'x^163 + x^7 + x^6 + x^3 + 1',
      'x^233 + x^74 + 1',
    ]);
  });
});

describe('normal bases', () => {
  it.each([
    [18, 1],
    [23, 2],
    [20, 3],
    [13, 4],
    [19, 10],
  ])('finds a Gauss period in degree %i, of type %i', (degree, type) => {
    const field = fieldOf(`degree ${degree}`);
    const period = gaussPeriod(field);
    expect(period.type).toBe(type);
    const { complexity } = normalBasisOf(field, period.element);
    expect(complexity).toBeLessThanOrEqual(type <= 2 ? 2 * degree - 1 : (type + 1) * degree);
  });

  it('calls a basis least only where that is known', () => {
    expect(chooseNormalBasis(fieldOf('degree 23')).isLeast).toBe(true);
    expect(chooseNormalBasis(fieldOf('degree 13')).isLeast).toBe(false);
    expect(gaussPeriod(fieldOf('degree 24'))).toBeUndefined();
    expect(chooseNormalBasis(fieldOf('degree 24')).isLeast).toBe(false);
  });
});

describe('the source', () => {
  it.each([
    'x^4+x+1',
    '1 + X + X**4',
    'f(x) = x⁴ + x + 1;',
    '$z^{4} − z^1 − z^0$',
    '\ufeff# a comment\r\n\tx^4 +\r\n 0*x^2 + 1·x + 1 // more',
    'x4 ⊕ x ⊕ 1 /* open',
    'x^4 + x + 1 = 0',
    '0x13',
    '0b1_0011',
    '(4, 1, 0)',
    'degree 4',
    'm = 4',
    'GF(2^4)',
    'GF(2⁴)',
  ])('reads %j', (text) => expect(readField(text).polynomial).toBe(0x13n));

  it('reads back what it writes, dots and all', () => {
    expect(inputText(0x7ffn)).toBe('x^10 + x^9 + ... + x + 1');
    for (const polynomial of IRREDUCIBLE.slice(2))
      expect(readField(inputText(polynomial)).polynomial).toBe(polynomial);
  });

  it.each([
    ['x^4 + x^2 + 1', 'It is (x^2 + x + 1)^2. Try x^4 + x + 1', 0],
    ['x^7 + x', 'It is x (x + 1)^2 (x^2 + x + 1)^2.', 0],
    ['x^4 + x + x + 1', 'is there twice', 10],
    ['x^4 + y + 1', 'one variable', 6],
    ['x^4 + 2x + 1', '0 or 1', 6],
    ['x^4 + x +', 'Expected a term', 9],
    ['x^4 + x + 1\nx^3', 'Expected +', 12],
    ['x^-4 + 1', 'Expected +', 1],
    ['x^4 + ...', 'each side', 6],
    ['x^99999999999999999999 + 1', 'at most 1024', 0],
    [`0x${'f'.repeat(300)}`, 'at most 1024', 0],
    ['degree 1', 'at least 2', 0],
    ['0', 'at least 2', 0],
    ['283', '"degree 283"', 0],
    ['100011011', 'Write 0b100011011 for', 0],
    ['11B', 'Write 0x11B for', 0],
    ['degree eight', 'as a whole number', 0],
    ['GF(256)', 'GF(2^8)', 0],
    ['4 1 1 0', 'each exponent once', 0],
  ])('refuses bad source %#, and says where', (text, words, from) => {
    expect(() => readField(text)).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(words),
        span: expect.objectContaining({ from }),
      }),
    );
  });

  it('refuses a source that is empty or too long', () => {
    expect(() => readField('# nothing')).toThrow('Write a polynomial');
    expect(() => readField('x + '.repeat(30_000))).toThrow('too long');
  });
});
