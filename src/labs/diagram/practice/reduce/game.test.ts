import { expect, test } from 'vitest';
import { indices } from '../../../../engine/core/arrays';
import { Random } from '../../../../engine/core/random';
import { attempted, lastWords, posed } from '../../../../testing/practice';
import { designOf } from '../../../known';
import { diagram } from '../../lab';
import { pose } from './game';
import { generate } from './generate';

const MAJORITY = designOf(diagram, {
  source: { name: 'a.eqn', text: 'f = ab + ac + bc' },
  settings: { order: 'given' },
});
const tried = async (attempt) => (await attempted(MAJORITY, 'reduce', attempt)).data;

test.each([
  ['drop 4', 'both 0 but not yet one. Merge the leaves first'],
  ['leaves, drop 5', 'its edges lead to the 0-leaf and the 1-leaf'],
  ['leaves, merge 4 5', 'for c = 1 they lead to the 0-leaf and the 1-leaf'],
  ['merge 2 3', 'for b = 0 they lead to node 4 and node 6'],
  ['merge 2 4', 'different levels'],
  ['merge 8 15', 'different values'],
  ['merge 2 2', 'needs another node'],
  ['leaves, merge 6 5, drop 6', 'node 6 is gone, and node 5 stands for it'],
  ['drop 8', 'a leaf is no test'],
  ['drop 0', 'there is no node 0'],
  ['leaves, leaves', 'no two leaves'],
  ['done', 'must improve on the 15 of the start'],
])('%s is refused', async (attempt, reason) => {
  const data = await tried(attempt);
  expect([data.grade.refused, lastWords(data)]).toEqual([1, expect.stringContaining(reason)]);
});

test('a diagram that is handed in early is scored by its size, and can be taken up again', async () => {
  const early = 'merge leaves, drop 4, done';
  expect((await tried(early)).grade).toMatchObject({ complete: true, value: 8, score: 0.75 });
  expect((await tried(`${early}, drop 7`)).grade.complete).toBe(false);
  expect((await tried(`${early}, drop 7, merge 5 6`)).grade).toMatchObject({ value: 6, score: 1 });
});

test.each(indices(6))(
  'legal moves in any order end in the distinct subfunctions (%i)',
  async (seed) => {
    const random = new Random(seed);
    const game = await posed(pose, designOf(diagram, generate(3 + (seed % 2), random)));
    const table = game.board.leaves.join('');
    const nodes = indices(2 * table.length);
    const moves = nodes.flatMap((a) => [
      `drop ${a}`,
      ...indices(a)
        .slice(a >> 1)
        .map((b) => `merge ${a} ${b}`),
    ]);
    let state = game.start;
    for (let before; before !== state;) {
      before = state;
      for (const move of random.shuffled(moves)) state = game.play(state, move).state ?? state;
    }
    const parts = (text) => {
      const [low, high] = [text.slice(0, text.length / 2), text.slice(text.length / 2)];
      return text.length === 1
        ? [text]
        : [...(low === high ? [] : [text]), ...parts(low), ...parts(high)];
    };
    const least = new Set(parts(table)).size;
    expect([game.standing(state), game.goal]).toMatchObject([
      { complete: true, value: least },
      { best: least },
    ]);
    expect(game.verify(state).at(-1).passed).toBe(true);
    const crossed = { into: state.into.with(2, state.into[3]) };
    expect(game.verify(crossed).at(-1).passed).toBe(false);
  },
);
