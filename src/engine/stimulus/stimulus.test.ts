import { describe, expect, test } from 'vitest';
import { DCT, LATTICE, LMS } from '../../labs/hls/power/measure/benchmarks';
import { compileC } from '../behavior/compile';
import { Interpreter } from '../behavior/interpret';
import { wrap } from '../behavior/types';
import { indices, sum } from '../core/arrays';
import { MOST_SOURCE_BYTES } from '../core/text';
import { generateStimulus, GENERATORS } from './generators';
import { Keeper } from './keeper';
import { hamming, togglesByBit } from './stimulus';
import { traceGraph } from './trace';

const port = (bits, signed = true) => ({ name: 'x', type: { bits, signed } });
const column = (generator, options = {}) =>
  generateStimulus([port(16)], generator, { runs: 4000, seed: 1, ...options }).map(([x]) =>
    Number(x),
  );

test('the Hamming distance counts the bits that differ, in words of any length', () => {
  expect(hamming(0b1100n, 0b1010n)).toBe(2);
  expect(hamming(2n ** 70n - 1n, 2n ** 31n)).toBe(69);
});

describe('generators', () => {
  test.each(GENERATORS)('%s is seeded, and stays within every type', (generator) => {
    const ports = [port(1, false), port(1), port(5), port(16, false), port(64)];
    const draw = (seed) => generateStimulus(ports, generator, { runs: 50, seed, amplitude: 1 });
    expect(draw(1)).toEqual(draw(1));
    expect(draw(1)).not.toEqual(draw(2));
    expect(draw(1)).toEqual(draw(1).map((row) => row.map((x, at) => wrap(x, ports[at].type))));
  });

  test.each([0.95, 0, -0.6])('correlated noise has the correlation %d', (correlation) => {
    const x = column('correlated', { correlation });
    const product = (lag) => sum(x.slice(lag).map((value, at) => value * x[at]));
    expect(product(1) / product(0)).toBeCloseTo(correlation, 1);
  });

  test('a sine reaches its amplitude, and small values leave the upper bits alone', () => {
    expect(Math.max(...column('sine', { amplitude: 0.5 })) / 2 ** 14).toBeCloseTo(1, 2);
    expect(new Set(column('small'))).toEqual(new Set(indices(15).map((at) => at + 1)));
  });

  test('the top bit toggles half the time in uniform noise, and only between phases', () => {
    const topToggles = (generator) =>
      togglesByBit(
        column(generator).map((x) => [BigInt(x)]),
        0,
        16,
      )[15];
    expect(topToggles('uniform') / 4000).toBeCloseTo(0.5, 1);
    expect(topToggles('phases')).toBeLessThan(4);
  });
});

describe('a trace', () => {
  test('has the operands of each operation, on the branch that was taken', () => {
    const { graph } = compileC('if (a < 0) y = a * 2; else y = a + 1;');
    const { executions } = traceGraph(graph, [[-3n], [5n]]);
    const seen = (kind) => executions[graph.operations.findIndex((each) => each.kind === kind)];
    expect(seen('mul')).toMatchObject([{ run: 0, operands: [-3n, 2n], result: -6n }]);
    expect(seen('add')).toMatchObject([{ run: 1, operands: [5n, 1n], result: 6n }]);
  });

  test('leaves out a run that does not end, and what that run did to the state', () => {
    const { graph } = compileC(
      'int f(int n) { static int s; s += 1; while (n != 0) n -= 2; return s; }',
    );
    const { stimulus, endless, executions } = traceGraph(graph, [[2n], [1n], [4n]], 10_000);
    expect([stimulus, endless]).toEqual([[[2n], [4n]], 1]);
    expect(executions[0].map(({ result }) => result)).toEqual([1n, 2n]);
  });
});

describe('of a file', () => {
  const kept = (count, runs = null) => {
    const keeper = new Keeper<number>(1, runs);
    for (let at = 0; at < count; at++) keeper.offer(() => at);
    return keeper.result('sample');
  };

  test('all samples are kept if they are few, and the first if their number is given', () => {
    expect(kept(10_240)).toEqual({ kept: indices(10_240), notes: [] });
    expect(kept(50_000, 300)).toEqual({ kept: indices(300), notes: [] });
  });

  test('no more are kept than a saved design can hold twice', () => {
    const keeper = new Keeper<number>(200, 100_000);
    while (!keeper.isFull) keeper.offer(() => 0);
    const { kept: samples, notes } = keeper.result('sample');
    expect(2 * 200 * samples.length).toBeLessThan(MOST_SOURCE_BYTES);
    expect(notes[0]).toContain('Only the first 15,000');
  });

  test.each([10_241, 1_000_000])(
    '%i samples are thinned to stretches from all over it',
    (count) => {
      const { kept: samples, notes } = kept(count);
      const gaps = samples
        .slice(1)
        .flatMap((at, before) => (at > samples[before] + 1 ? at - samples[before] : []));
      expect(gaps).toHaveLength(31);
      expect(Math.max(...gaps, samples[0], count - samples.at(-1))).toBeLessThan(count / 16);
      expect(notes[0]).toContain('32 stretches');
    },
  );
});

describe('the benchmark kernels', () => {
  const run = (text, rows) => {
    const interpreter = new Interpreter(compileC(text).program);
    return rows.map((row) => interpreter.run(row.map(BigInt)).outputs.map(Number));
  };

  test('the DCT is close to the real one', () => {
    const x = [90, -20, 33, 127, -128, 5, 64, -77];
    run(DCT, [x])[0].forEach((y, k) => {
      const exact = sum(x.map((value, n) => value * Math.cos(((2 * n + 1) * k * Math.PI) / 16)));
      expect(Math.abs(y / 64 - (k === 0 ? Math.SQRT1_2 : 1) * exact)).toBeLessThan(4);
    });
  });

  test("the lattice's two impulse responses mirror each other", () => {
    const outputs = run(LATTICE, [[4096], [0], [0], [0], [0]]);
    outputs.forEach(([f], at) => expect(Math.abs(f - outputs[4 - at][1])).toBeLessThan(4));
  });

  test('LMS learns a delay', () => {
    const x = column('correlated', { correlation: 0, runs: 600 });
    const errors = run(
      LMS,
      x.map((value, at) => [value, (x[at - 1] ?? 0) >> 1]),
    ).map(([e]) => Math.abs(e));
    expect(sum(errors.slice(-50))).toBeLessThan(sum(errors.slice(0, 50)) / 10);
  });
});
