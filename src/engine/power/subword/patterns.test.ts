import { describe, expect, test } from 'vitest';
import { PRODUCTS } from '../../../labs/hls/power/subword/examples';
import { compileC } from '../../behavior/compile';
import { narrowWidths } from '../../behavior/widths';
import { indices } from '../../core/arrays';
import { traceGraph } from '../../stimulus/trace';
import { letterOf, Metric, patternOf } from './patterns';
import { wordOf } from './planes';
import { samplesOf } from './samples';
import { groupWindows } from './windows';

const VECTORS = [
  [1, 2, 3, 4, 5, 6, 7],
  [1, 2, 3, 4, 13, 4, 2],
  [14, 240, 56, 7, 84, 62, 0],
].map((row) => row.map(BigInt));

describe("the paper's example", () => {
  const { graph } = narrowWidths(compileC(PRODUCTS).graph);
  const samples = samplesOf(graph, traceGraph(graph, [...VECTORS, ...VECTORS]));
  const windowing = groupWindows(samples.signals, 6, {
    windows: 6,
    outer: { rises: 12, falls: 12 },
    inner: { rises: 10, falls: 10 },
  });

  test('the windows differ by the printed counts', () => {
    const printed = [
      [1, 2, 7, 12],
      [1, 3, 35, 23],
      [1, 4, 0, 0],
      [2, 4, 12, 7],
      [3, 4, 23, 35],
      [3, 5, 19, 36],
    ];
    for (const [from, to, rises, falls] of printed)
      expect(windowing.changes[from - 1][to - 1]).toEqual({ rises, falls });
  });

  test('they form the printed groups', () => {
    expect(windowing.final.map(({ name, members }) => [name, members])).toEqual([
      ['1a', [0, 3]],
      ['1b', [1, 4]],
      ['2a', [2, 5]],
    ]);
  });

  test('the pattern distances are the printed ones', () => {
    const distancesIn = (windows) => {
      const metric = new Metric(windows.map(({ runs }) => runs.length));
      const [add1, add2, add3, mul1, mul2] = samples.operands.map((ports) =>
        patternOf(ports, samples.samplings[0], windows),
      );
      const pairs = [
        [add1, add2],
        [add1, add3],
        [add2, add3],
        [mul1, mul2],
      ];
      return pairs.map(([first, second]) => metric.distance(first, second));
    };
    expect(windowing.final.map((window) => distancesIn([window]))).toEqual([
      [150, 100, 150, 150],
      [150, 200, 150, 200],
      [550, 450, 400, 600],
    ]);
    expect(distancesIn(windowing.final)).toEqual([850, 750, 700, 950]);
  });
});

test('a letter is a share of ones in steps of 4%', () => {
  const runs = indices(100);
  const shares = [0, 4, 48, 96, 100];
  const values = runs.map((run) =>
    shares.reduce((value, share, bit) => value | (BigInt(run < share) << BigInt(bit)), 0n),
  );
  const window = { name: '1a', group: 0, members: [0], runs };
  const [letters] = patternOf([wordOf(values, 5)], { runs, weight: 1 }, [window]);
  expect([...letters].map(letterOf).join('')).toBe('ABMYZ');
});

test('a pattern is matched with its operands the other way round only if they commute', () => {
  const [low, high] = [Uint8Array.of(0, 0), Uint8Array.of(25, 20)];
  const metric = new Metric([2]);
  expect(metric.match([low, high], [high, low], true)).toEqual({ distance: 0, crossed: true });
  expect(metric.match([low, high], [high, low], false)).toEqual({ distance: 180, crossed: false });
});
