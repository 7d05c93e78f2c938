import { describe, expect, test } from 'vitest';
import { hls } from '../../labs/hls/lab';
import { InputError, placeOf } from '../core/diagnostics';
import { Random } from '../core/random';
import { compileC } from './compile';
import { Interpreter } from './interpret';

const names = (ports) => ports.map(({ name }) => name).join(' ');
const kinds = (text, options) =>
  compileC(text, options)
    .graph.operations.map(({ kind }) => kind)
    .join(' ');
const run = (text, inputs, options) =>
  new Interpreter(compileC(text, options).program).run(inputs.map(BigInt)).outputs.map(Number);

function errorOf(text) {
  try {
    compileC(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { line, column } = placeOf(text, error.span?.from ?? 0);
    return `${line}:${column}: ${error.message}`;
  }
  return 'no error';
}

describe('bare statements', () => {
  test.each([
    ['t = a * b; y = t + c;', 'a b c', 'y'],
    ['#pragma output t\nt = a * b; y = t + c;', 'a b c', 't y'],
    ['x = x + 1;', 'x', 'x'],
    ['y = a; y = b;', 'a b', 'y'],
    ['static int s; s += x; y = s;', 'x', 'y'],
    ['if (c) y = a; else y = b;', 'c a b', 'y'],
    ['if (c) y = a;', 'c y a', 'y'],
    ['int v[2]; y = 0; for (i = 0; i < 2; i++) y += v[i];', 'v[0] v[1]', 'y'],
  ])('%s has inputs %s and outputs %s', (text, inputs, outputs) => {
    const { graph } = compileC(text);
    expect([names(graph.inputs), names(graph.outputs)]).toEqual([inputs, outputs]);
  });

  test('each operator written is one operation, unless merging is on', () => {
    expect(kinds('y = a * b + b * a + 2 * 3 + -4;')).toBe('mul mul add mul add add');
    expect(kinds('y = a * b + b * a;', { mergeCommon: true })).toBe('mul add');
    expect(kinds('#define K (1 << 3)\ny = K * a;')).toBe('mul');
  });

  test('arithmetic wraps at the width, signed', () => {
    expect(run('y = a * a;', [200])).toEqual([40000 - 65536]);
    expect(run('y = (a + a) / 2;', [100], { width: 8 })).toEqual([-28]);
    expect(compileC('y = a < 40000;').warnings[0].message).toContain('counts as -25536');
  });

  test('labels name operations, and the others are numbered around them', () => {
    const { operations } = compileC(
      'y = a + b;\n#pragma step 2\nv1:\n#pragma unit mul2\nz = (a - b) * c;',
    ).graph;
    expect(operations.map(({ id }) => id)).toEqual(['v2', 'v3', 'v1']);
    expect([operations[2].pins.step.value, operations[2].pins.unit.value]).toEqual([2, 'mul2']);
  });

  test('signs pasted from slides read as the plain ones', () => {
    expect(kinds('y\u00a0= (a × b − c ÷ d) ≤ e;\u200b z −= µ ≠ 1；')).toBe('mul div sub le ne sub');
  });
});

describe('functions', () => {
  test.each([
    ['int f(int a) { return a / 0; }', 7, -1],
    ['int f(int a) { return a % 0; }', 7, 7],
    ['int f(int a) { return a / -1; }', -(2 ** 31), -(2 ** 31)],
    ['int f(int a) { return 1 << a; }', 32, 0],
    ['int f(int a) { return -8 >> a; }', -1, -1],
    ['int f(int i) { int v[2] = {5, 6}; v[i] = 9; return v[i] + v[0] + v[1]; }', 2, 11],
    ['int f(uint5_t a) { return a + a; }', 31, 62],
    ['int f(unsigned _BitInt(5) a) { return a + a; }', 31, 30],
    ['int f(_BitInt(5) a) { return a + 1; }', 15, 16],
    ['int f(_BitInt(5) a) { unsigned _BitInt(5) b = 1; return a < b; }', -1, 0],
    ['int f(uint100_t a) { return (a << 90) >> 88; }', 3, 12],
    [
      "typedef unsigned char byte; const int N = 2; int f(byte a) { int m[N][2] = {{1, 2}, {3}}; return m[a][0] + 'a'; }",
      1,
      100,
    ],
    [
      'void twice(int *p) { *p *= 2; } int f(int a) { int v[2] = {1, 2}; twice(&v[a]); twice(&a); return v[1] + a; }',
      1,
      6,
    ],
    [
      'int sum(const int *v) { return v[0] + v[1]; } int f(int a) { int v[] = {a, INT8_MAX}; return sum(v); }',
      1,
      128,
    ],
    [
      'int next(void) { static int n; return ++n; } int f(int a) { return next() * 10 + next() + a; }',
      0,
      12,
    ],
  ])('%s of %i is %i', (text, input, output) => {
    expect(run(text, [input])).toEqual([output]);
  });

  test('state carries over from run to run', () => {
    const interpreter = new Interpreter(
      compileC('int g = 10; int f(int x) { static int s = 1; g++; return s += x + g; }').program,
    );
    expect([1n, 2n].map((x) => interpreter.run([x]).outputs[0])).toEqual([13n, 27n]);
  });

  test('array parameters are inputs where read and outputs where written', () => {
    const { graph } = compileC(
      'void f(int x[2], int y[2], int *z) { y[0] = x[1]; y[1] = x[0]; *z = 1; }',
    );
    expect([names(graph.inputs), names(graph.outputs)]).toEqual(['x[0] x[1]', 'y[0] y[1] z']);
  });

  test('an index that depends on data reads through a tree of selects', () => {
    const { operations } = compileC('int f(int v[64], int i) { return v[i]; }').graph;
    const depths = [];
    for (const { operands } of operations)
      depths.push(
        1 +
          Math.max(
            ...operands.map(({ source }) => (source.kind === 'op' ? depths[source.index] : 0)),
          ),
      );
    expect(depths.at(-1)).toBe(8);
  });

  test('a loop is unrolled, unless its count depends on data or is too large', () => {
    const loop = (bound) =>
      compileC(`int f(int n) { int s = n; for (int i = 0; i < ${bound}; i++) s *= n; return s; }`)
        .graph;
    expect(loop('3').operations.map(({ kind }) => kind)).toEqual(['mul', 'mul', 'mul']);
    for (const bound of ['n', '100000'])
      expect(loop(bound).regions.map(({ kind }) => kind)).toEqual(['body', 'loop']);
  });
});

test.each([
  ['y = a +;', '1:8: Expected a name, a number or "(", but found ";"'],
  ['y = a\nz = b;', '1:5: Expected ";"'],
  ['y = 0.5 * x;', '1:5: 0.5 is not an integer. Floating point is not supported'],
  ['y = 3x;', '1:5: 3x is not an integer'],
  ['y = x²;', '1:6: C has no use for the character "²" (U+00B2). Write the power'],
  ['y = sin(x);', '1:5: There is no function sin'],
  ['y = x[1];', '1:5: x is not declared'],
  ['/* open\ny = 1;', '1:1: This comment never ends'],
  ['', '1:1: The design has no output'],
  ['#pragma step 0\ny = a + b;', '1:1: Give one step'],
  ['#pragma step 1\ny = a;', '1:1: The next statement has no operation'],
  ['a: y = x + 1;\na: z = x + 2;', '2:1: The label a is used twice'],
  ['#ifdef A\n#endif', '1:1: #ifdef is not supported'],
  ['#define F(x) x\ny = 1;', '1:1: Macros with parameters'],
  ['float f(float x) { return x; }', '1:1: Floating point is not supported'],
  ['int f(int x) {\n  switch (x) {}\n}', '2:3: switch is not supported. Use if'],
  ['int f(int x) { return f(x); }', '1:23: Recursion is not supported'],
  ['int f(int x) { return y; }', '1:23: y is not declared'],
  ['int f(int x) { int y; return y; }', '1:30: y is read before it has a value'],
  ['int f(int x) { int v[2] = {0}; return v[2]; }', '1:41: This index of v must be from 0 to 1'],
  ['void f(int x, int *y) { y = x; }', '1:25: y is a pointer. Write *y'],
  ['void f(int x, int *y) { }', '1:20: The output *y is never written'],
  ['int f(const int x) { return x++; }', '1:29: x is const'],
  ['int f(int x) { return x;', '1:14: This "{" has no "}"'],
  ['uint999_t f(int x) { return x; }', '1:1: A width must be'],
])('%j is refused with its place', (text, message) => {
  expect(errorOf(text).slice(0, message.length)).toBe(message);
});

test.each([
  ['parentheses', `y = ${'('.repeat(1e5)}x;`, 'nested more than'],
  ['a chain', `y = x${' + x'.repeat(1e5)};`, 'chained here'],
  ['blocks', '{'.repeat(1e5), 'nested more than'],
  [
    'early returns',
    `int f(int x) { ${'if (x) return 1; '.repeat(5000)} return 0; }`,
    'chained here',
  ],
  [
    'macros',
    `#define A0 1\n${Array.from({ length: 40 }, (_, i) => `#define A${i + 1} A${i}+A${i}\n`).join('')}y = A40;`,
    'expands to more',
  ],
  [
    'calls',
    `int f0(int x) { return x + 1; }${Array.from({ length: 40 }, (_, i) => `int f${i + 1}(int x) { return f${i}(f${i}(x)); }`).join('')}`,
    'Split it',
  ],
  ['operations', 'x = x * a + b;'.repeat(26_000), 'limit is 50,000 operations'],
])('too much of %s is refused', (_, text, message) => {
  expect(errorOf(text)).toContain(message);
});

test('damaged sources give a graph or an error, and never a crash', () => {
  const random = new Random(5);
  const outcomes = Array.from({ length: 3000 }, () => {
    const words = random.pick(hls.examples).source.text.split(/\b/);
    const at = random.below(words.length);
    words.splice(at, random.below(3), ...(random.chance(0.7) ? [random.pick(words)] : []));
    return errorOf(words.join('')) === 'no error';
  });
  expect(new Set(outcomes).size).toBe(2);
});
