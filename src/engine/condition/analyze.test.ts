import { describe, expect, test } from 'vitest';
import { analyzed, randomCondition, TABLE_IV, TABLE_V } from '../../testing/conditions';
import { hasJudge, isThorough, runC } from '../../testing/judges';
import { indices } from '../core/arrays';
import { Budget, Deadline } from '../core/budget';
import { Random } from '../core/random';
import { countsOf, overlaps, pointsOf, sizeOf } from './box';
import { countByBdd } from './census';
import { holdsAt } from './formula';
import { circuitOf, searchBySat } from './gates';
import { RTree } from './r-tree';
import { domainOf, tryPoints, verifyTiling, verifyWitnesses } from './verify';

const exactly = (holding, size) => ({ true: holding, false: size - holding, unknown: 0n });

describe('the paper', () => {
  test.each([
    ['x0, x1 in [-5, 5]\n2*x0 + x1 + 4 > 0', 80n],
    ['x0, x1 in [0, 10]\n4*x0 + 5*x1 - 20 > 0', 105n],
    ['x0, x1 in [-5, 5]\n(2*x0 + x1 + 4 > 0) || (x0 - 2 < 0 && !(x1 - 3 > 0))', 118n],
  ])('boxes alone count %s', (text, holding) => {
    expect(countsOf(analyzed(text).cells)).toEqual(exactly(holding, 121n));
  });

  test('figure 3: one root space, four boxes, and the upper two merge', () => {
    const moves = [];
    const recordLeaves = (move) => moves.push(move);
    const [cells] = analyzed('x0, x1 in [0, 10]\n4*x0 + 5*x1 - 20 > 0', {
      recordLeaves,
    }).partitions;
    expect(moves.filter(({ kind }) => kind === 'evaluate')).toHaveLength(4);
    expect(cells.map(({ box, truth }) => `${truth} ${box.join(' ')}`).sort()).toEqual([
      'true 0,10 5,10',
      'true 6,10 0,4',
      'unknown 0,5 0,4',
    ]);
  });

  const rows = [...TABLE_IV, ...TABLE_V].filter((_, at) => isThorough || at % 12 === 5);
  test.each(rows)('tables IV and V: $text', ({ text }) => {
    const found = analyzed(text);
    expect(found.holds).toBe(/==.*&&/.test(text) ? 'never' : 'sometimes');
    expect(verifyWitnesses(found.formula, found)).toBeUndefined();
  });
});

describe('random conditions on small domains', () => {
  const cases = indices(isThorough ? 1500 : 60).map((seed) => {
    const random = new Random(seed);
    const names = ['x', 'y', 'z'].slice(0, 1 + (seed % 3));
    const ranges = names.map((name) => {
      const least = random.pick([-9, -4, 0, 3, -20]);
      return `${name} in [${least}, ${least + random.below([100, 18, 7][seed % 3])}]\n`;
    });
    const text = ranges.join('') + randomCondition(random, names, true);
    return {
      text,
      wrapBits: random.pick([undefined, undefined, 8, 32]),
      mostBoxes: random.pick([0, 5, 1000]),
    };
  });

  test('boxes tile the domain, and boxes, counts, SAT and the BDD agree with enumeration', () => {
    for (const { text, ...options } of cases) {
      const about = `${text} ${JSON.stringify(options)}`;
      const { formula, dag, partitions, cells, points, ...known } = analyzed(text, options);
      const all = [...pointsOf(domainOf(formula))];
      const holding = BigInt(all.filter((point) => holdsAt(formula, point)).length);
      expect(points, about).toEqual(exactly(holding, BigInt(all.length)));
      expect(verifyWitnesses(formula, { points, ...known }), about).toBeUndefined();
      for (const each of [...partitions, cells])
        expect(verifyTiling(dag.domain, each), about).toBeUndefined();
      const decided = [...cells, ...partitions.at(-1)].filter(({ truth }) => truth !== 'unknown');
      const wrong = decided.filter(({ box, truth }) =>
        [...pointsOf(box)].some((point) => `${holdsAt(formula, point)}` !== truth),
      );
      expect(wrong, about).toEqual([]);

      const circuit = circuitOf(dag);
      const census = countByBdd(dag, circuit, 1e6, new Budget(Infinity));
      expect({ ...census.points, unknown: 0n }, about).toEqual(points);
      const { point } = searchBySat(dag, circuit, 'true', new Budget(Infinity));
      expect(point && holdsAt(formula, point), about).toBe(holding > 0n ? true : undefined);
    }
  });

  test.skipIf(!hasJudge('gcc'))('with wrap-around they count as gcc does', () => {
    const random = new Random(5);
    const texts = indices(25).map(() =>
      randomCondition(random, ['x', 'y', '(x * 123456789)', '(y + 2147483640)', '(unsigned)x']),
    );
    const loops = texts.map(
      (text) =>
        `n = 0; for (int x = -9; x < 9; x++) for (int y = 0; y < 12; y++) n += !!${text}; printf("%d ", n);`,
    );
    const printed = runC(
      `#include <stdint.h>\n#include <stdio.h>\nint main() { int n; ${loops.join('\n')} }`,
    );
    const ours = texts.map((text) =>
      analyzed(`x in [-9, 8], y in [0, 11]\n${text}`, { wrapBits: 32 }),
    );
    expect(ours.map(({ points }) => points.true).join(' ')).toBe(printed.trim());
  });

  test('the R-tree finds what the double loop finds, with fewer tests', () => {
    const [left, right] = ['x*y < z', 'x*x + z > 3*y'].map(
      (text) => analyzed(`x, y, z in [-9, 9]\n${text}`).cells,
    );
    const tree = new RTree(right);
    const places = (cells) => cells.map((cell) => right.indexOf(cell)).sort((a, b) => a - b);
    for (const { box } of left)
      expect(places(tree.overlapping(box))).toEqual(
        places(right.filter((cell) => overlaps(cell.box, box))),
      );
    expect(tree.tests).toBeLessThan((left.length * right.length) / 3);
  });
});

describe('wide variables', () => {
  const decidedBy = ({ holds, attempts }) =>
    `${holds} by ${attempts.find((each) => each.holds !== 'unknown')?.method}`;

  test.each([
    ['(a + b) * (a - b) == a*a - b*b', undefined, 'always by form'],
    ['(a + b) * (a - b) == a*a - b*b', 32, 'always by form'],
    ['x*x + y*y >= 2*x*y', undefined, 'always by form'],
    ['x / y * y + x % y == x', undefined, 'always by form'],
    ['6*x + 4*y == 9', undefined, 'never by form'],
    ['x < y && 2*y <= 2*x + 1', undefined, 'never by form'],
    ['x << 3 == 8 * x', 32, 'always by form'],
    ['x + 1 > x', undefined, 'always by form'],
    ['x + 1 > x', 32, 'sometimes by boxes'],
    ['x + y > 40 && x < 5 && y < 20', undefined, 'never by boxes'],
    ['x + y > 40 && x < 5 && y < 20', 32, 'sometimes by boxes'],
    ['x*y*z*w + x*y == 1234567 && x > 5', undefined, 'sometimes by lines'],
    ['x*x == 2', undefined, 'never by boxes'],
    ['x + y == (x ^ y) + 2 * (x & y)', undefined, 'always by sat'],
    ['x < y && y < z && z < x', undefined, 'never by sat'],
  ])('%s, wrapping at %s bits: %s', (text, wrapBits, expected) => {
    expect(decidedBy(analyzed(text, { wrapBits, mostBoxes: 100 }))).toBe(expected);
  });

  const n = 2n ** 32n;
  test.each([
    ['x < y', (n * (n - 1n)) / 2n],
    ['x < y && y < z', (n * (n - 1n) * (n - 2n)) / 6n],
    ['x % 3 == 0', 2n * (n / 2n / 3n) + 1n],
    ['x * y == 36', 18n],
    ['x*x + y*y <= 10000', 31_417n],
    ['x, y in [0, 1 << 300]\nx + y <= 1 << 300', ((2n ** 300n + 1n) * (2n ** 300n + 2n)) / 2n],
    ['x, y in [0, 1000002]\n1000003*x - 999983*y == 1', 1n],
  ])('%s is counted exactly', (text, holding) => {
    const found = analyzed(text, { mostBoxes: 100 });
    expect(found.points).toEqual(exactly(holding, sizeOf(found.dag.domain)));
    expect(verifyWitnesses(found.formula, found)).toBeUndefined();
  });

  test('what no method decides stays unknown', () => {
    const found = analyzed('x, y in [1, 1 << 40]\nx*x*x == 2*y*y*y', {
      mostBoxes: 50,
      deadline: new Deadline(0.1),
    });
    expect(found.holds).toBe('unknown');
    expect(found.points.unknown).toBeGreaterThan(0n);
  });
});

test('the checks reject wrong answers', () => {
  const found = analyzed('x, y in [0, 9]\nx + y > 6');
  const { formula, cells, dag, points, witnesses } = found;
  const [first, ...rest] = cells;
  const strip = (from, to) => ({ box: dag.domain.with(0, [from, to]), truth: 'unknown' });
  expect(verifyTiling(dag.domain, rest)).toMatch(/points, not 100/);
  expect(verifyTiling(dag.domain, [strip(0n, 4n), strip(4n, 8n)])).toMatch(/share a point/);
  expect(verifyTiling(dag.domain, [strip(1n, 10n)])).toMatch(/leaves/);
  const flipped = { ...first, truth: first.truth === 'true' ? 'false' : 'true' };
  expect(tryPoints(formula, cells, found).fault).toBeUndefined();
  expect(tryPoints(formula, [flipped, ...rest], found).fault).toMatch(/the condition is/);
  expect(tryPoints(formula, [strip(0n, 9n)], { ...found, holds: 'always' }).fault).toMatch(
    /is false/,
  );
  const miscounted = { ...points, true: points.true + 1n, false: points.false - 1n };
  expect(tryPoints(formula, cells, { ...found, points: miscounted }).fault).toMatch(/72 points/);
  const wrong = (changed) =>
    verifyWitnesses(formula, { ...found, witnesses: { ...witnesses, ...changed } });
  expect(wrong({ true: witnesses.false })).toMatch(/is no true point/);
  expect(wrong({ true: [10n, 10n] })).toMatch(/is no true point/);
  expect(wrong({ false: undefined })).toMatch(/no false point/);
});
