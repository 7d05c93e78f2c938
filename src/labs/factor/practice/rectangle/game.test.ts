import { expect, test } from 'vitest';
import { indices } from '../../../../engine/core/arrays';
import { Random } from '../../../../engine/core/random';
import { PAPER_EQUATIONS } from '../../../../testing/factoring';
import { attempted, lastWords, posed } from '../../../../testing/practice';
import { designOf } from '../../../known';
import { cubeAt, kernelCubeOf } from '../../data';
import { factor } from '../../lab';
import { stillOf } from '../../recording';
import { pose } from './game';
import { generate } from './generate';
import { CHOICES, search } from './search';
import { tableOf } from './table';

const designFor = (text) => designOf(factor, { source: { name: 'a.eqn', text }, settings: {} });
const SMALL = designFor("F = ap + bp + aq + bq\nG = ar's + cr's");

test.each([
  ['a', 'a is a single cube'],
  ['a + z', 'no column “z”'],
  ['a + b in F/z', 'no row “F/z”'],
  ['b + c', 'no row has an entry in each column'],
  ["a + b in F/p G/sr'", 'row G/r′s has no entry under b'],
  ['a + b in F/p', 'would save no literal'],
  ['a + b, a + c, a + b', 'no rectangle saves a literal any more'],
])('%s is refused', async (attempt, reason) => {
  const { data } = await attempted(SMALL, 'rectangle', attempt);
  expect([data.grade.refused, lastWords(data)]).toEqual([1, expect.stringContaining(reason)]);
});

test('the paper’s example goes from 33 literals to 21, and a worse series is accepted', async () => {
  const [design, memory] = [designFor(PAPER_EQUATIONS), new Map()];
  const tried = async (attempt) => (await attempted(design, 'rectangle', attempt, memory)).data;
  const worse = await tried('a + b in G/f G/ce, finish');
  expect(worse.grade).toMatchObject({ complete: true, best: 21, bound: 21 });
  expect(worse.grade.value).toBeGreaterThan(21);
  expect((await tried('hint, b+a')).grade).toMatchObject({ own: 0, helped: 1, value: 25 });
});

/** Offers the checker every set of the columns of each row, with every set of the rows that fit. */
function leastByBruteForce(game, state) {
  const { rows } = tableOf(state);
  const subsets = (items) =>
    indices(2 ** items.length).map((set) => items.filter((_, at) => (set >> at) & 1));
  const words = (lines, between) => lines.map((line) => `#${line + 1}`).join(between);
  const moves = rows.flatMap(({ entries }) =>
    subsets([...entries.keys()].sort((a, b) => a - b))
      .filter((columns) => columns.length > 1)
      .flatMap((columns) =>
        subsets(
          indices(rows.length).filter((row) => columns.every((at) => rows[row].entries.has(at))),
        )
          .slice(1)
          .map((some) => `${words(columns, ' + ')} in ${words(some, ' ')}`),
      ),
  );
  const next = [...new Set(moves)].flatMap((move) => game.play(state, move).state ?? []);
  const { complete, value } = game.standing(state);
  if (complete !== (next.length === 0)) throw new Error('the end is misjudged');
  return Math.min(value, ...next.map((each) => leastByBruteForce(game, each)));
}

test.each(indices(process.env.SYNTHSCOPE_THOROUGH ? 80 : 6))(
  'network %i: the optimum is that of brute force, and the matrix is the one that is drawn',
  async (seed) => {
    const random = new Random(seed);
    const cubes = ['a', 'b', 'c'].flatMap((first) => ['pq', 'pr', 's'].map((rest) => first + rest));
    const sums = [5, 2].map((count) => random.shuffled(cubes).slice(0, count).join(' + '));
    const game = await posed(pose, designFor(`F = ${sums[0]}\nG = ${sums[1]}`));
    const least = leastByBruteForce(game, game.start);
    expect(game.goal).toMatchObject({ best: least, bound: least });
    const { state } = game.play(game.start, game.advise(game.start).moves[0]);
    const [{ rows, columns }, still] = [tableOf(state), stillOf(state)];
    expect([rows.map(({ cokernel }) => cokernel), columns]).toEqual([
      indices(still.film.rowNode.length).map((row) => cubeAt(still.film.cokernels, row)),
      indices(still.film.columnEntry.length).map((column) => kernelCubeOf(still, column)),
    ]);
  },
);

test('a wrong network fails its check, and a search that is cut short says so', async () => {
  const game = await posed(pose, SMALL);
  const broken = { ...game.start, terms: game.start.terms.slice(1) };
  expect(game.verify(broken).at(-1).passed).toBe(false);
  expect(search(game.start, CHOICES.all, 1)).toMatchObject({ exhaustive: false, literals: 11 });
  await expect(posed(pose, designFor('F = ab + cd'))).rejects.toThrow('nothing to choose');
});

test('greed misses the best of a generated exercise', async () => {
  const game = await posed(pose, designOf(factor, generate(10, new Random(2))));
  expect(search(game.start, CHOICES.greedy).literals).toBeGreaterThan(game.goal.best);
});
