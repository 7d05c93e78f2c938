import { expect, test } from 'vitest';
import { analyzed } from '../../../testing/conditions';
import { InputError, placeOf } from '../../core/diagnostics';
import { readCondition } from './read';

test.each([
  'x, y in [-5, 5]\nx*x + 2*y <= 7 && y != 0',
  'x in [-5, 5], y in [-5, 5]; x*x + 2*y <= 7 && y != 0;',
  '# ranges\nx ∈ [−5, 5]\ny\tin [-(2+3), 0x5] // the same\n\nx² + 2×y ≤ 7 ∧ y ≠ 0',
  '#define N 5\nx, y\n  in [-N, N]\n/* # */ x*x +\n  2*y <= 7\n  and not (y == 0)',
  'x, y in [-5, 5]\nif (x*x + 2*y <= 7 && y)',
  'x, y in [-5, 5]\n(x*x + 2*y <= 7)\n(y != 0)',
])('reads %j like the plain form', (text) => {
  expect(analyzed(text).points).toEqual({ true: 48n, false: 73n, unknown: 0n });
});

test('variables have 32 bits unless a range, a type or the width says otherwise', () => {
  const ranges = (options) =>
    readCondition('uint8_t a\nb in [1, 2]\na + b > c', options).formula.variables.map(({ range }) =>
      range.join(),
    );
  expect(ranges()).toEqual(['0,255', '1,2', '-2147483648,2147483647']);
  expect(ranges({ wrapBits: 4 })[2]).toBe('-8,7');
});

test.each([
  ['x + y\ny + x', 'equal', true],
  ['x < 0\nx > 255', 'exclusive', true],
  ['x < 0 && x > 255', 'exclusive', false],
  ['x < 0', 'taken', false],
])('%j asks whether %s', (text, question, isAsked) => {
  expect(readCondition(text)).toMatchObject({ question, isAsked });
});

test.each([
  ['', '1:1', /no condition/],
  ['x in [5, -5]\nx > 0', '1:6', /range is empty/],
  ['x in [0, y]\nx > 0', '1:10', /bound is a number/],
  ['x in [0, 1]\nx in [0, 2]\nx', '2:1', /has a range already/],
  ['x in (0, 1)\nx', '1:6', /Expected "\["/],
  ['x = 5', '1:1', /write ==/],
  ['2x > 5', '1:1', /3 \* x/],
  ['x > 0.5', '1:5', /Floating point/],
  ['x y > 0', '1:3', /Expected an operator/],
  ['abs(x) > 0', '1:1', /Calls/],
  ['(x > 0', '1:6', /"\)"/],
  ['x > 0\ny > 0\nz > 0', '3:1', /Two expressions/],
  ['1 << x > 0', '1:1', /65,536 bits/],
  ['x in [0, 1 << (1 << 40)]\nx', '1:10', /65,536 bits/],
  [`${'('.repeat(1000)}x${')'.repeat(1000)}`, '1:201', /nested/],
  [`${'x + '.repeat(1000)}x`, '1:1', /400 operators deep/],
  ['x + '.repeat(3000), '1:8001', /4,000/],
])('refuses bad input %#', (text, place, message) => {
  let fault;
  try {
    analyzed(text);
  } catch (error) {
    fault = error;
  }
  expect(fault).toBeInstanceOf(InputError);
  const { line, column } = placeOf(text, fault.span.from);
  expect([`${line}:${column}`, fault.message]).toEqual([place, expect.stringMatching(message)]);
});

test.each([
  ['x^2 > 4', /exclusive or/],
  ['x^2 + y + 1 > 4', /exclusive or/],
  ['x & 1 == 0', /\(x & 1\) == 0/],
  ['x > 3 and not x > 7', /!\(x > 7\)/],
  ['0 < x < 5', /a < b && b < c/],
  ['y in [0, 1]\nx > 0', /does not use y/],
])('warns of %j', (text, message) => {
  expect(readCondition(text).warnings).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test.each([
  '(x & 1) == 0',
  'x & (y == 0)',
  'x > 0 & y > 0',
  '!(x > 7)',
  '(!x) == y',
  'x ^ (2 + y)',
])('has no warning for %j', (text) => expect(readCondition(text).warnings).toEqual([]));

test('the longest chains overflow no stack', () => {
  expect(analyzed(`x in [0, 3]\n${'x + '.repeat(395)}x > 400`).points.true).toBe(2n);
  const unequal = Array.from({ length: 395 }, (_, at) => `x != ${2 * at}`).join(' && ');
  expect(analyzed(`x in [0, 9]\n${unequal}`).points.true).toBe(5n);
});
