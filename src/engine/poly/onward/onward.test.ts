import { describe, expect, test } from 'vitest';
import { hasJudge, runC } from '../../../testing/judges';
import { compileC } from '../../behavior/compile';
import { indices } from '../../core/arrays';
import { Random } from '../../core/random';
import { dagOf } from '../dag';
import { DOUBLES, evaluate } from '../evaluate';
import { readPoly } from '../read';
import { ringOf } from '../ring/expand';
import { runModulo } from '../ring/verify';
import { liftGraph } from './from-graph';
import { writeC } from './to-c';

const hasGcc = hasJudge('gcc');
const integers = (bits, widths = new Map()) => ({ bits, signed: false, fractionBits: 0, widths });

/** What `call` leaves in `outputs` for each row of arguments. */
function gccValues(c, name, type, outputs, rows) {
  const calls = rows.map((row) => {
    const args = [...row.map((x) => `${BigInt.asUintN(64, x)}ull`), ...outputs.map((o) => `&${o}`)];
    const prints = outputs.map((o) => `printf("%lld ", (long long)${o});`);
    return `${name}(${args.join()}); ${prints.join('')} puts("");`;
  });
  const main = `int main(void) { ${type} ${outputs.join()}; ${calls.join('\n')} }`;
  const lines = runC(`#include <stdio.h>\n#include <stdint.h>\n${c}\n${main}`).trim().split('\n');
  return lines.map((line) => line.trim().split(' ').map(BigInt));
}

function valuesModulo(source, bits, names, row) {
  const ring = ringOf(source, bits);
  const point = ring.inputs.map(({ name }) => row[names.indexOf(name)]);
  return source.lines
    .filter(({ isOutput }) => isOutput)
    .map(({ name }) => {
      const form = source.lines.map((line) => ({ ...line, isOutput: line.name === name }));
      return runModulo(dagOf(form), ring, point);
    });
}

describe('a form as C', () => {
  test.skipIf(!hasGcc).each([8, 16, 32, 64])('is exact modulo 2^%i under gcc', (bits) => {
    const source = readPoly(`int: 8 bits
      let t = int*int*int*int*int - (b - 3)*(-7)
      f = t^2 - (b - (int - b))
      größe = f*(b*t) - 9223372036854775808*b
      copy = b`);
    const c = writeC(source.lines, integers(bits, source.widths), new Map());
    expect(compileC(c).graph.outputs).toHaveLength(3);
    const random = new Random(bits);
    const rows = indices(20).map(() => [random.bits(8), random.bits(bits)]);
    const values = gccValues(c, 'poly', `uint${bits}_t`, ['f', 'g', 'h'], rows);
    expect(values.map((row) => row.map((value) => BigInt.asUintN(bits, value)))).toEqual(
      rows.map((row) => valuesModulo(source, bits, ['int', 'b'], row)),
    );
  });

  test.skipIf(!hasGcc).each([
    [16, 11],
    [32, 24],
  ])('is close in %i bits with %i for the fraction', (bits, fractionBits) => {
    const { lines } = readPoly('let u = x*x\ny = 1 - u*(0.5 - u/24) + 3*x*(x - 0.25) + 2*3');
    const c = writeC(lines, { ...integers(bits), signed: true, fractionBits }, new Map());
    const one = 2 ** fractionBits;
    const xs = indices(17).map((at) => at / 8 - 1);
    const values = gccValues(
      c,
      'poly',
      `int${bits}_t`,
      ['y'],
      xs.map((x) => [BigInt(x * one)]),
    );
    xs.forEach((x, at) => {
      const exact = evaluate(dagOf(lines), DOUBLES, () => x).at(-1);
      expect(Math.abs(Number(values[at][0]) - exact * one)).toBeLessThan(4);
    });
  });

  test.each([
    ['y = 0.5*x', integers(16), /needs fraction bits/],
    ['y = 200.5*x', { ...integers(16), fractionBits: 8 }, /does not fit/],
    ['y = x', { ...integers(48), fractionBits: 8 }, /at most 32/],
    ['y = x', integers(65), /at most 64/],
  ])('refuses %s in a format that cannot hold it', (text, format, message) => {
    expect(() => writeC(readPoly(text).lines, format, new Map())).toThrow(message);
  });
});

describe('the polynomials of a program', () => {
  const lifted = (c) => liftGraph(compileC(c).graph);

  test.skipIf(!hasGcc)('give what gcc gives, whatever the casts', () => {
    const random = new Random(3);
    const TYPES = ['int8_t', 'uint8_t', 'int16_t', 'uint16_t', 'int32_t', 'uint32_t', 'int64_t'];
    const formula = (depth) => {
      if (depth === 0) return random.pick(['a', 'b', 'sin', '3', '(-5)']);
      const [x, y] = [formula(depth - 1), formula(random.below(depth))];
      const cast = `(${random.pick(TYPES)})${x}`;
      return `(${random.pick([`${x} + ${y}`, `${x} - ${y}`, `${x} * ${y}`, `~${x}`, `${x} << 2`, cast, `${x} >> 1`])})`;
    };
    const cases = indices(120).flatMap((at) => {
      const types = indices(4).map(() => random.pick(TYPES));
      const c = `void f${at}(${types[0]} a, ${types[1]} b, ${types[2]} sin, ${types[3]} *y) { *y = ${formula(3)} + a * b; }`;
      const found = lifted(c);
      return found ? { at, types, c, ...found } : [];
    });
    expect(cases.length).toBeGreaterThan(25);
    const row = [-77n, 0x1234_5678_9abc_def1n, -0x6f1e_2d3cn];
    const calls = cases.map(
      ({ at, types }) =>
        `{ ${types[3]} y; f${at}(${row.join('ll, ')}ll, &y); printf("%lld ", (long long)y); }`,
    );
    const functions = cases.map(({ c }) => c).join('\n');
    const printed = runC(
      `#include <stdio.h>\n#include <stdint.h>\n${functions}\nint main(void) { ${calls.join('\n')} }`,
    ).split(' ');
    for (const [at, { types, text, bits, c }] of cases.entries()) {
      const given = row.map((value, input) =>
        BigInt[types[input][0] === 'u' ? 'asUintN' : 'asIntN'](
          Number(/\d+/.exec(types[input])),
          value,
        ),
      );
      expect(valuesModulo(readPoly(text), bits, ['a', 'b', 'sin_'], given), c).toEqual([
        BigInt.asUintN(bits, BigInt(printed[at])),
      ]);
    }
  });

  test('leave out the outputs that are none, and say so', () => {
    expect(lifted('t = x * x; y = t + 1; c = t < x;')).toEqual({
      bits: 16,
      text: expect.stringMatching(/^# Left out, as no polynomial: c\nlet t = x\*x\n/),
    });
    expect(lifted('y = x / 3;')).toBeUndefined();
  });
});
