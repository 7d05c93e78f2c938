import { expect, test } from 'vitest';
import { indices } from '../../../../engine/core/arrays';
import { Random } from '../../../../engine/core/random';
import { attempted, lastWords, posed } from '../../../../testing/practice';
import { designOf } from '../../../known';
import { sizesOf } from '../../bdd/graph';
import { ADDER } from '../../bdd/part';
import { diagram } from '../../lab';
import { pose } from './game';
import { generate } from './generate';
import { graphIn } from './orders';

const designFor = (text, settings = {}) =>
  designOf(diagram, { source: { name: 'a.eqn', text }, settings });
const PAIRS = 'f = ab + cd + eg';
const APART = designFor(PAIRS, { variables: 'a c e b d g' });
const tried = async (attempt, design = APART) => (await attempted(design, 'reorder', attempt)).data;

test.each([
  ['a up', 'the levels run from 1, at the top, to 6'],
  ['b to 7', 'b is on level 4'],
  ['b to 4', 'on level 4 already'],
  ['z to 1', 'there is no variable z'],
  ['done', 'must improve on the 14 of the start'],
])('%s is refused', async (attempt, reason) => {
  const data = await tried(attempt);
  expect([data.grade.refused, lastWords(data)]).toEqual([1, expect.stringContaining(reason)]);
});

test('any smaller diagram can be handed in, and idle moves do not hide help', async () => {
  expect((await tried('b to 2, done')).grade).toMatchObject({ value: 8, best: 6, score: 0.75 });
  expect((await tried('b to 2, d up')).grade).toMatchObject({ complete: true, score: 1 });
  expect((await tried('a down, a up, a down, a up, finish')).grade.score).toBe(0);
});

test('a best order is not posed, nor is a function that no order changes', async () => {
  expect((await tried('', designFor(PAIRS))).grade).toMatchObject({ value: 14, best: 6 });
  await expect(tried('', designFor('f = a ^ b ^ c'))).rejects.toThrow('Every order gives');
});

function ordersOf(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, at) =>
    ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
  );
}

test.each([
  ['an adder', designFor(ADDER)],
  ['its ADD', designFor(ADDER, { kind: 'add' })],
  ['an idle input', designFor("INORDER = a b c d;\nf = a d + a' c")],
  ...indices(3).map((seed) => [`seed ${seed}`, designOf(diagram, generate(5, new Random(seed)))]),
])('%s: the counts and the optimum are those of building every order', async (_, design) => {
  const game = await posed(pose, design);
  const orders = ordersOf(game.start.order);
  const sizes = orders.map((order) => sizesOf(graphIn(game.board, order)).decisionNodes);
  expect(orders.map((order) => game.standing({ order }).value)).toEqual(sizes);
  expect(game.goal.best).toBe(Math.min(...sizes));
  let state = game.start;
  for (let left = state.order.length; left > 0 && !game.standing(state).complete; left--)
    ({ state } = game.play(state, game.advise(state).moves[0]));
  expect(game.standing(state).value).toBe(game.goal.best);
});
