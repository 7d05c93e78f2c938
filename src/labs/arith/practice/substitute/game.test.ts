import { expect, test } from 'vitest';
import { constant } from '../../../../engine/arith/polynomial';
import { indices } from '../../../../engine/core/arrays';
import { Random } from '../../../../engine/core/random';
import { attempted, lastWords, posed } from '../../../../testing/practice';
import { designOf } from '../../../known';
import { arith } from '../../lab';
import { bestPlan } from './cut';
import { pose } from './game';
import { generate } from './generate';

const designFor = (text, settings) =>
  designOf(arith, { source: { name: 'a.eqn', text }, settings });
const FULL = 'p = a ^ b\ng = a & b\ns = p ^ c\nt = p & c\nk = g | t';
const spec = '2*k + s = a + b + c';
const tried = (attempt, design = designFor(FULL, { spec })) =>
  attempted(design, 'substitute', attempt);

test.each([
  ['a', 'a is an input'],
  ['z', 'there is no gate “z”'],
  ['s, s', 's is replaced already'],
  ['g', 'g is not in F yet. It comes in with k'],
  ['s, p', 't still reads p, and would bring it back into F'],
])('%s is refused', async (attempt, reason) => {
  const { data } = await tried(attempt);
  expect([data.grade.refused, lastWords(data)]).toEqual([1, expect.stringContaining(reason)]);
});

test('the remainder tells whether the equation holds', async () => {
  const { data } = await tried('s, k, g, t, p');
  expect(data.grade).toMatchObject({ complete: true, value: 7, score: 1 });
  expect(lastWords(data)).toContain('the equation holds');
  const faulty = await tried('k, t, s, g, p', designFor(FULL.replace('g | t', 'g & t'), { spec }));
  expect([faulty.data.grade.complete, faulty.checks[0].passed]).toEqual([true, true]);
  expect(faulty.data.turns.at(-1).state.polynomial).not.toEqual([]);
});

test.each([
  [FULL, { spec: 'k + s/2 = (a + b + c)/2' }],
  ['s0 = a0 ^ b0\ns1 = a1 ^ b1 ^ (a0 & b0)', { spec: 's = a + b', wrap: true }],
  ['generate ripple adder, 6 bits', { spec: 'intended' }],
])('fractions, wrapping and recipes end in 0 (%#)', async (text, settings) => {
  const { data, checks } = await tried('finish', designFor(text, settings));
  expect([data.turns.at(-1).state.polynomial, checks[0].passed]).toEqual([[], true]);
});

/** Offers the checker every net in every state. */
function leastPeak(game, state, known = new Map()) {
  const key = state.gates.toSorted().join();
  if (!known.has(key)) {
    const next = game.board.circuit.nodes.flatMap(({ name }) => game.play(state, name).state ?? []);
    const rest = next.map((each) => leastPeak(game, each, known));
    known.set(key, Math.max(state.polynomial.length, next.length > 0 ? Math.min(...rest) : 0));
  }
  return known.get(key);
}

test.each(indices(process.env.SYNTHSCOPE_THOROUGH ? 60 : 6))(
  'seed %i: the optimum is that of brute force, and going backward misses it',
  async (seed) => {
    const game = await posed(pose, designOf(arith, generate(2 + (seed % 2), new Random(seed))));
    const least = leastPeak(game, game.start);
    expect(game.goal).toMatchObject({ best: least, bound: least });
    const cutShort = bestPlan(game.board, game.start.polynomial, 1);
    expect([cutShort.bound <= least, cutShort.plan.peak >= least]).toEqual([true, true]);
    const backward = game.board.circuit.nodes.reduceRight(
      (state, { name }) => game.play(state, name).state ?? state,
      game.start,
    );
    expect(backward.polynomial).toEqual([]);
    expect(game.standing(backward).value).toBeGreaterThan(least);
    expect(game.verify({ polynomial: constant(1n) })[0].passed).toBe(false);
  },
);
