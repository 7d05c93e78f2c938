import { describe, expect, test } from 'vitest';
import { isThorough } from '../../testing/judges';
import { solveIlp } from '../../testing/run';
import { indices, sum } from '../core/arrays';
import { BitGraph } from '../core/bit-graph';
import { Budget, Deadline } from '../core/budget';
import { Random } from '../core/random';
import { hamming } from '../stimulus/stimulus';
import { boundOf, ilpBound, ilpBoundFrom, lagrangianBound } from './bounds';
import { activityCurve } from './curve';
import { cheapestCover } from './lagrange';
import { leastActivity } from './least-activity';
import { activityMatrix } from './matrix';
import { isLegal, numbered, predicted, priced } from './problem';
import { rematch } from './rematch';
import { Search } from './search';
import { RESET, Traffic } from './traffic';

const BITS = 20;
const KINDS = ['straight', 'swaps', 'pins', 'state', 'branches', 'loops', 'everything'];

/** Items in order of their steps, each with its words in every pass that it takes part in. */
function randomCase(seed, kind, size) {
  const random = new Random(seed);
  const has = (feature) => kind === feature || kind === 'everything';
  const steps = indices(size)
    .map(() => random.below(size))
    .toSorted((a, b) => a - b);
  const rivals = new BitGraph(size);
  const pins = steps.map(() => undefined);
  const home = steps.map(() => -1);
  const isState = steps.map((_, at) => has('state') && at === size - 2);
  for (const j of indices(size)) {
    for (const i of indices(j))
      if (steps[i] === steps[j] || isState[i] || random.chance(0.12)) rivals.join(i, j);
    const taken = rivals.neighbors(j).map((other) => home[other]);
    home[j] = indices(size).find((track) => !taken.includes(track));
    if (has('pins') && random.chance(0.35)) pins[j] = home[j];
  }
  for (const j of indices(size))
    for (const i of indices(j))
      if (pins[i] + pins[j] >= 0 && pins[i] !== pins[j]) rivals.join(i, j);

  const usual = steps.map(() => [random.bits(BITS), random.bits(BITS)]);
  const uses = steps.map((step, at) => (isState[at] ? [{ pass: RESET, step, ports: [5n] }] : []));
  const odds = steps.map(() => (has('branches') ? random.pick([1, 1, 0.5, 0.1, 0]) : 1));
  for (let pass = 0; pass < 12; pass++) {
    const inBlock = (at) => !has('loops') || (pass % 4 === 0) === steps[at] < size / 3;
    steps.forEach((step, at) => {
      if (!inBlock(at) || !random.chance(odds[at])) return;
      uses[at].push({ pass, step, ports: usual[at].map((word) => word ^ random.bits(8)) });
    });
  }
  const commutes = steps.map((_, at) => has('swaps') && !isState[at] && random.chance(0.6));
  const traffic = new Traffic(uses, steps, BITS);
  const chains = [...new Set(home)].map((track) =>
    indices(size).filter((at) => home[at] === track),
  );
  const matrix = activityMatrix(traffic, rivals, commutes);
  const problem = { size, units: chains.length, traffic, matrix, rivals, pins, commutes };
  return { problem, uses, start: { chains, swapped: commutes.map(() => false) } };
}

function togglesByHand(uses, chain, swapped) {
  const words = chain
    .flatMap((item) =>
      uses[item].map((use) => ({
        ...use,
        ports: swapped[item] ? use.ports.toReversed() : use.ports,
      })),
    )
    .toSorted((a, b) => a.pass - b.pass || a.step - b.step);
  const between = (a, b) => sum([0, 1].map((at) => hamming(a.ports[at] ?? 0n, b.ports[at] ?? 0n)));
  return sum(words.slice(1).map((word, at) => between(words[at], word)));
}

function partitions(size) {
  if (size === 0) return [[]];
  return partitions(size - 1).flatMap((chains) => [
    [...chains, [size - 1]],
    ...chains.map((chain, at) => chains.with(at, [...chain, size - 1])),
  ]);
}

/** The fewest toggles for each number of tracks, from every partition and every set of swaps. */
function exhaustive({ size, rivals, pins, commutes }, uses) {
  const known = new Map();
  const leastOn = (chain) => {
    const ways = indices(2 ** chain.length)
      .map((mask) =>
        indices(size).map((item) => chain.some((each, at) => each === item && (mask >> at) & 1)),
      )
      .filter((swapped) => swapped.every((isSwapped, item) => !isSwapped || commutes[item]));
    return Math.min(...ways.map((swapped) => togglesByHand(uses, chain, swapped)));
  };
  const least = [];
  for (const chains of partitions(size)) {
    const chainOf = (item) => chains.findIndex((chain) => chain.includes(item));
    const isAllowed = (i, j) =>
      chainOf(i) === chainOf(j)
        ? !rivals.joins(i, j)
        : pins[i] === undefined || pins[i] !== pins[j];
    if (!indices(size).every((j) => indices(j).every((i) => isAllowed(i, j)))) continue;
    for (const chain of chains) if (!known.has(`${chain}`)) known.set(`${chain}`, leastOn(chain));
    const toggles = sum(chains.map((chain) => known.get(`${chain}`)));
    least[chains.length] = Math.min(toggles, least[chains.length] ?? Infinity);
  }
  return least;
}

const effort = () => ({ seed: 1, deadline: new Deadline() });

describe.each(KINDS)('random small cases with %s', (kind) => {
  const cases = indices(isThorough ? 300 : 5).map((seed) => {
    const made = randomCase(100 * seed + KINDS.indexOf(kind), kind, 3 + (seed % 5));
    let least;
    return { ...made, seed, optima: () => (least ??= exhaustive(made.problem, made.uses)) };
  });

  test('the bounds are in order, and never above the optimum', async () => {
    for (const { problem, seed, optima } of cases) {
      for (const units of [problem.units, problem.units + 1].filter(
        (each) => optima()[each] >= 0,
      )) {
        const wider = { ...problem, units };
        const figures = [
          cheapestCover(problem.matrix.least, units, 0).value,
          boundOf(lagrangianBound(wider)),
          (await ilpBound(wider, solveIlp, new Deadline())).bound,
          optima()[units],
        ];
        expect(figures, `seed ${seed}`).toEqual(figures.toSorted((a, b) => a - b));
        expect([undefined, figures[2]]).toContain(
          ilpBoundFrom(lagrangianBound(wider), units)?.bound,
        );
      }
    }
  });

  test('the binder finds the optimum for each number of tracks, and so does its search alone', () => {
    for (const { problem, start, uses, seed, optima } of cases) {
      const found = leastActivity(problem, start, effort());
      const counted = sum(found.chains.map((chain) => togglesByHand(uses, chain, found.swapped)));
      const search = new Search(problem, priced(problem, start), new Budget(Infinity));
      expect(search.run(lagrangianBound(problem))).toBe(true);
      expect([found.toggles, found.bound, counted, search.best.toggles], `seed ${seed}`).toEqual(
        indices(4).map(() => optima()[problem.units]),
      );
      expect(isLegal(problem, found)).toBe(true);
      const tracks = numbered(problem, found);
      expect(problem.pins.map((pin, at) => pin ?? tracks[at])).toEqual(tracks);
      const curve = activityCurve(problem, found, effort());
      expect(
        curve.map(({ toggles }) => toggles),
        `seed ${seed}`,
      ).toEqual(optima().slice(problem.units));
    }
  });

  test('matching heads to tails anew keeps a binding legal', () => {
    for (const { problem, start, uses, seed } of cases) {
      const found = rematch(problem, priced(problem, start), new Budget(Infinity));
      const counted = sum(found.chains.map((chain) => togglesByHand(uses, chain, found.swapped)));
      expect([isLegal(problem, found), counted], `seed ${seed}`).toEqual([true, found.toggles]);
      expect(found.chains.flat().toSorted((a, b) => a - b)).toEqual(indices(problem.size));
    }
  });

  test('the matrix gives the toggles where it says so, and never more', () => {
    for (const { problem, start, uses } of cases) {
      const { matrix, commutes } = problem;
      expect(matrix.isExact || ['branches', 'loops', 'everything'].includes(kind)).toBe(true);
      for (const chain of start.chains) {
        const missed = togglesByHand(uses, chain, commutes) - predicted(matrix, chain, commutes);
        expect(matrix.isExact ? -Math.abs(missed) || 0 : missed).toBeGreaterThanOrEqual(0);
      }
    }
  });
});

test('the ascent ends at the top of L', () => {
  for (let seed = 0; seed < 10; seed++) {
    const { problem } = randomCase(seed, 'straight', 16);
    const units = problem.units + 1 + (seed % 4);
    const tried = indices(100).map((at) =>
      cheapestCover(problem.matrix.least, units, 4 * at - 200),
    );
    expect(boundOf(lagrangianBound({ ...problem, units }))).toBeGreaterThanOrEqual(
      Math.max(...tried.map(boundOf)),
    );
  }
});

test('matching heads to tails anew untangles tracks that cross halfway', () => {
  // In each of 6 steps the same three words are used, and the start changes lanes after step 2.
  const [steps, words] = [indices(18).map((at) => Math.floor(at / 3)), [0n, 15n, 240n]];
  const uses = steps.map((step, at) =>
    [0, 1].map((pass) => ({ pass, step, ports: [words[at % 3]] })),
  );
  const [traffic, rivals] = [new Traffic(uses, steps, 8), new BitGraph(18)];
  for (const j of indices(18))
    for (const i of indices(j)) if (steps[i] === steps[j]) rivals.join(i, j);
  const swapped = steps.map(() => false);
  const matrix = activityMatrix(traffic, rivals, swapped);
  const problem = { size: 18, units: 3, traffic, matrix, rivals, pins: [] };
  const chains = indices(3).map((lane) =>
    indices(6).map((step) => 3 * step + ((lane + (step > 2 ? 1 : 0)) % 3)),
  );
  const start = priced(problem, { chains, swapped });
  expect([start.toggles, rematch(problem, start, new Budget(Infinity)).toggles]).toEqual([48, 0]);
});

test('a search that is cut short gives a legal binding, and claims only its bound', () => {
  const { problem, start } = randomCase(1, 'everything', 60);
  const found = leastActivity(problem, start, { ...effort(), share: 0.05 });
  expect(isLegal(problem, found)).toBe(true);
  expect(found.toggles).toBeLessThan(priced(problem, start).toggles);
  expect(found.bound).toBe(found.lagrangian);
  expect(found.bound).toBeLessThan(found.toggles);
});

test('the checker refuses rivals on one track, a parted pin and a wrong count', () => {
  const rivals = new BitGraph(3);
  rivals.join(0, 1);
  const problem = { rivals, units: 2, pins: [undefined, 1, 1] };
  const verdicts = [
    [[0], [1, 2]],
    [[0, 1], [2]],
    [[0, 2], [1]],
    [[0], [1, 2], []],
  ].map((chains) => isLegal(problem, { chains }));
  expect(verdicts).toEqual([true, false, false, false]);
});
