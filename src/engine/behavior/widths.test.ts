import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileC } from './compile';
import { wrap } from './types';
import { narrowWidths } from './widths';
import { applyWiring, composed, converted, straight } from './wiring';

const needed = (text) =>
  narrowWidths(compileC(text).graph).facts.map(({ neededBits }) => neededBits);

test('ranges narrow forward, and readers backward', () => {
  expect(needed('int f(uint8_t a, uint8_t b) { return (a + b) * a; }')).toEqual([9, 17]);
  expect(needed('uint8_t f(int a, int b) { return (a + b) * a; }')).toEqual([8, 8]);
  expect(needed('uint8_t f(int a, int b) { return (a * b) >> 4; }')).toEqual([12, 8]);
  expect(needed('int f(int a, int b) { return (a - b) & 15; }')).toEqual([4, 4]);
  expect(needed('int f(uint8_t a) { static int s; return s += a; }')).toEqual([32]);
});

test('any chain of conversions is one wiring', () => {
  const type = fc.record({ bits: fc.integer({ min: 1, max: 12 }), signed: fc.boolean() });
  const chain = fc.array(type, { minLength: 1, maxLength: 4 });
  const wiringOf = (from, types) => types.reduce(converted, straight(from));
  const property = fc.property(
    type,
    chain,
    chain,
    fc.bigInt(-5000n, 5000n),
    (from, first, second, raw) => {
      const value = wrap(raw, from);
      const expected = [...first, ...second].reduce(wrap, value);
      expect(applyWiring(wiringOf(from, [...first, ...second]), value)).toBe(expected);
      expect(
        applyWiring(composed(wiringOf(from, first), wiringOf(first.at(-1), second)), value),
      ).toBe(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
