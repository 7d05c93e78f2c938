import { describe, expect, test } from 'vitest';
import { indices } from '../../core/arrays';
import { Budget } from '../../core/budget';
import { Random } from '../../core/random';
import { readPoly } from '../read';
import { expandModulo, ringOf } from './expand';
import { reduce } from './reduce';
import { collected, difference, termsText } from './terms';
import { expanded } from './vanishing';
import { compareModulo } from './verify';
import { findWitness } from './witness';

const plenty = () => new Budget(1e9);
const canonical = (terms, ring, record?) => reduce(terms, ring, { budget: plenty() }, record);

function reducedText(text, bits) {
  const source = readPoly(text);
  const ring = ringOf(source, bits);
  const [terms] = expandModulo(source.lines, ring).values();
  return termsText(canonical(terms, ring), ring);
}

const ringWith = (bits, ...widths) => ({
  bits,
  inputs: widths.map((width, at) => ({ name: 'xyz'[at], bits: width })),
});

function everyPoint({ inputs }) {
  return inputs.reduce(
    (points, { bits }) => points.flatMap((p) => indices(2 ** bits).map((x) => [...p, BigInt(x)])),
    [[]],
  );
}

function plainValue(terms, point, bits) {
  const product = ({ coefficient, exponents }) =>
    exponents.reduce((value, k, at) => value * point[at] ** BigInt(k), coefficient);
  return BigInt.asUintN(
    bits,
    terms.map(product).reduce((a, b) => a + b, 0n),
  );
}

const tableOf = (terms, ring) =>
  everyPoint(ring)
    .map((x) => plainValue(terms, x, ring.bits))
    .join();

function randomTerms(random, ring) {
  const terms = indices(1 + random.below(6)).map(() => ({
    exponents: ring.inputs.map(() => random.below(random.pick([3, 9]))),
    coefficient: random.bits(ring.bits) << BigInt(random.below(ring.bits)),
  }));
  return collected(terms, ring.bits);
}

describe('the canonical form', () => {
  test.each([
    ['4*x^2 + 4*x', 3, '0'],
    ['4*x^2 + 4*x', 4, '4*x^2 + 4*x'],
    ['a^2 - b^2', 16, 'a^2 - b^2'],
    ['y*x + b', 8, 'x*y + b'],
    ['x: 1 bit\nx^9 + 3*x', 16, '4*x'],
    ['x^2 + x', 1, '0'],
    ['256', 8, '0'],
  ])('of %s modulo 2^%i is %s', (text, bits, expected) => {
    expect(reducedText(text, bits)).toBe(expected);
  });

  test.each([
    [ringWith(2, 2), 5, 64],
    [ringWith(3, 3), 4, 1024],
    [ringWith(3, 1), 4, 64],
  ])('is one for each function, over all small polynomials in %j', (ring, length, functions) => {
    const base = 2 ** ring.bits;
    const formOf = new Map();
    for (const code of indices(base ** length)) {
      const terms = indices(length).map((k) => ({
        exponents: [k],
        coefficient: BigInt(Math.floor(code / base ** k) % base),
      }));
      const form = termsText(canonical(collected(terms, ring.bits), ring), ring);
      const table = tableOf(terms, ring);
      if (form !== (formOf.get(table) ?? form)) throw new Error(`two forms for ${table}`);
      formOf.set(table, form);
    }
    expect(formOf.size).toBe(functions);
    expect(new Set(formOf.values()).size).toBe(functions);
  });

  test('keeps the function, removes only what vanishes, and tells unequal ones apart', () => {
    const random = new Random(7);
    let equal = 0;
    for (let round = 0; round < 250; round++) {
      const widths = indices(1 + random.below(3)).map(() => 1 + random.below(2 + (round % 2)));
      const ring = ringWith(Math.max(...widths) + random.below(3), ...widths);
      const [f, change] = [randomTerms(random, ring), randomTerms(random, ring).slice(0, 1)];
      const g = difference(f, change, ring.bits);
      const moves = [];
      const [ofF, ofG] = [canonical(f, ring, (move) => moves.push(move)), canonical(g, ring)];
      const table = tableOf(f, ring);
      expect(tableOf(ofF, ring)).toBe(table);
      expect(tableOf(reduce(f, ring, { budget: plenty(), wholeTerms: true }), ring)).toBe(table);
      for (const { removed } of moves.filter((move) => move.removed).slice(0, 3))
        expect(tableOf(expanded(removed), ring)).toBe(tableOf([], ring));
      const areEqual = tableOf(g, ring) === table;
      expect(termsText(ofF, ring) === termsText(ofG, ring)).toBe(areEqual);
      equal += Number(areEqual);
      if (areEqual) continue;
      const point = findWitness(canonical(difference(f, g, ring.bits), ring), ring.bits);
      expect(point.every((x, at) => x < 2 ** widths[at])).toBe(true);
      expect(plainValue(f, point, ring.bits)).not.toBe(plainValue(g, point, ring.bits));
    }
    expect(equal).toBeGreaterThan(10);
  });

  test('stops at its budget', () => {
    const terms = [{ exponents: [60, 60, 60], coefficient: 1n }];
    expect(reduce(terms, ringWith(32, 32, 32, 32), { budget: new Budget(1e5) })).toBeUndefined();
  });

  test.each(['f = 0.5*x', 'f = x + sin(x)'])('refuses %s with its place', (text) => {
    expect(() => reducedText(text, 8)).toThrow(
      expect.objectContaining({
        span: expect.anything(),
        message: expect.stringMatching(/no value/),
      }),
    );
  });
});

describe('the checker', () => {
  const compare = (a, b, bits) =>
    compareModulo(readPoly(a).lines, readPoly(b).lines, ringOf(readPoly(`${a}\n${b}`), bits));

  test('proves what is right, and finds a difference that only x = 4 on shows', () => {
    expect(compare('4*x^2 + 4*x', '0*x', 3)).toEqual({ points: 3, isProof: true });
    expect(compare('x*(x-1)*(x-2)*(x-3) + y', 'y', 4).mismatch).toEqual([4n, 0n]);
  });

  test('calls a run on random inputs a test', () => {
    const product = indices(24)
      .map((at) => `x${at}`)
      .join('*');
    expect(compare(product, product, 64)).toMatchObject({ isProof: false, mismatch: undefined });
    expect(compare(product, `3*${product}`, 64).mismatch).toBeDefined();
  });
});
