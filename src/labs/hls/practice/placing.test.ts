import { describe, expect, test } from 'vitest';
import { Random } from '../../../engine/core/random';
import { attempted } from '../../../testing/practice';
import { solveIlp } from '../../../testing/run';
import { freshExercise } from '../../fresh-exercise';
import { designOf } from '../../registry';
import { plainText } from '../../sentence';
import { hls } from '../lab';
import { snugOffsets, tracksOnOffer } from './sharing';

const GAMES = import.meta.glob('./*/game.ts');
const SEEDS = process.env.SYNTHSCOPE_THOROUGH ? 40 : 1;

const designFrom = (text, settings) => designOf(hls, { source: { name: 'a.c', text }, settings });
const example = (id) =>
  designOf(
    hls,
    hls.examples.find((each) => each.id === id),
  );

async function gameOf(kind, design) {
  const { pose } = await GAMES[`./${kind}/game.ts`]();
  return pose(design, { solveIlp, recording: false, studies: [] });
}

async function tried(kind, design, attempt) {
  const { data } = await attempted(design, kind, attempt);
  return { ...data.grade, said: plainText(data.turns.at(-1).sentence) };
}

/** The rules once more, from the lifetimes and guards alone. */
function refereeOf(kind, { board }) {
  const { pools, entries } = board.shared ?? board;
  const items = pools.flatMap((pool) => pool.items);
  const widthOf = (at) => (kind === 'pack-bits' ? items[at].bits : 1);
  const keyOf = ({ condition }) => `${condition.source.kind} ${condition.source.index}`;
  const rivals = items.map((a, first) =>
    items.flatMap((b, second) =>
      first !== second &&
      entries[first].pool === entries[second].pool &&
      a.busy.some(([from, to]) => b.busy.some((span) => from <= span[1] && span[0] <= to)) &&
      !a.guard.some((x) => b.guard.some((y) => keyOf(x) === keyOf(y) && x.when !== y.when))
        ? second
        : [],
    ),
  );
  const fits = (places, at, place) =>
    place < pools[entries[at].pool].limit &&
    !rivals[at].some(
      (other) => places[other] < place + widthOf(at) && place < places[other] + widthOf(other),
    );
  const valueOf = (places) =>
    kind === 'pack-bits'
      ? Math.max(0, ...places.map((place, at) => (place === undefined ? 0 : place + widthOf(at))))
      : new Set(places.flatMap((place, at) => (place >= 0 ? `${entries[at].pool} ${place}` : [])))
          .size;
  /** Tries every place for every item that has none. */
  const isWithin = (places, most) => {
    const at = places.indexOf(undefined);
    if (valueOf(places) > most) return false;
    if (at < 0) return true;
    const highest = Math.max(-1, ...places.filter((place) => place >= 0));
    for (let place = 0; place <= (kind === 'pack-bits' ? most : highest + 1); place++)
      if (fits(places, at, place) && isWithin(places.with(at, place), most)) return true;
    return false;
  };
  const moveOf = (at, place) => `#${at + 1} at ${kind === 'pack-bits' ? place : place + 1}`;
  return { fits, valueOf, isWithin, moveOf };
}

/** The places that the board has buttons for. */
function offersOf(kind, { board }, places, at) {
  const shared = board.shared ?? board;
  return kind === 'pack-bits'
    ? snugOffsets(shared.pools[0].items, places, at)
    : tracksOnOffer(shared, shared.entries[at].pool, places);
}

/** Plays at random, and holds each verdict and the advice that follows against brute force. */
async function playAgainstReferee(kind, game, random) {
  const { fits, valueOf, isWithin, moveOf } = refereeOf(kind, game);
  const { best, bound } = game.goal;
  expect([bound, isWithin(game.start, best), isWithin(game.start, best - 1)]).toEqual([
    best,
    true,
    false,
  ]);
  let { start: state } = game;
  for (let turn = 0; turn < state.length; turn++) {
    const [at, place] = [random.below(state.length), random.below(kind === 'pack-bits' ? 5 : 2)];
    if (state[at] !== undefined) continue;
    const played = game.play(state, moveOf(at, place));
    if (/one of|needs the|can be 0/.test(plainText(played.sentence))) continue;
    expect(!!played.state).toBe(fits(state, at, place));
    state = played.state ?? state;
  }
  const { moves } = await game.advise(state);
  let end = state;
  for (const move of moves) {
    const after = game.play(end, move).state;
    const at = after.findIndex((place, item) => place !== end[item]);
    expect(offersOf(kind, game, end, at)).toContain(after[at]);
    end = after;
  }
  const { complete, value } = game.standing(end);
  expect(value).toBe(valueOf(end));
  expect(isWithin(state, complete ? value - 1 : state.length)).toBe(false);
  expect(game.verify(end)[0].passed).toBe(complete);
}

describe.each(hls.exercises.filter(({ kind }) => kind !== 'schedule'))(
  '$kind',
  ({ kind, size }) => {
    test('a fresh exercise agrees with brute force, and first fit does not solve it', async () => {
      for (let seed = 1; seed <= SEEDS; seed++) {
        const game = await gameOf(kind, await freshExercise(hls, kind, size.least, seed));
        for (const round of [1, 2]) await playAgainstReferee(kind, game, new Random(seed + round));
        const { fits, valueOf } = refereeOf(kind, game);
        const naive = [...game.start];
        for (const at of naive.keys())
          for (naive[at] = 0; !fits(naive, at, naive[at]);) naive[at]++;
        expect(valueOf(naive)).toBeGreaterThan(game.goal.best);
        expect(game.verify(naive)[0].passed).toBe(true);
        expect(game.verify(naive.map(() => 0))[0].passed).toBe(false);
      }
    });

    test.each(kind === 'pack-bits' ? ['bits'] : ['diffeq-loop', 'gcd', 'chordless'])(
      'the example %s agrees with brute force',
      async (id) => {
        const game = await gameOf(kind, example(id));
        expect(game.marks.filter(({ hover }) => /step|mul\d|alu\d|r\d/.test(hover))).toEqual([]);
        for (let seed = 0; seed <= SEEDS; seed++)
          await playAgainstReferee(kind, game, new Random(seed));
      },
    );
  },
);

const TEXT = 'p = a * b;\nq = c * d;\nr = p * q;\ns = r + p;';

test.each([
  ['bind', 'v1 on mul1, v2 on mul1', 'v1 and v2 both need mul1 in step 1'],
  ['bind', 'v1 on alu1', 'v1 needs one of the multipliers mul1 to mul3'],
  ['bind', 'v4 on alu2', 'v4 needs the ALU alu1'],
  ['bind', 'v1 off', 'v1 has no unit yet'],
  ['bind', 'v1 mul1', 'A move is like “v1 on mul1”'],
  ['pack', 'p in r1, r in r1', 'p and r both need r1 in step 3'],
  ['pack', 'a in r1', 'there is no value a'],
  ['color', 'p in 2, q in r2', 'which is why an edge joins them'],
  ['pack-bits', 'p at 0, q at bit 15', 'p and q both need bit 15'],
  ['pack-bits', 'p at -1', 'the lowest bit of p can be 0 to 48'],
])('%s refuses %s', async (kind, attempt, reason) => {
  const { refused, said } = await tried(kind, designFrom(TEXT), attempt);
  expect([refused, said]).toEqual([1, expect.stringContaining(reason)]);
});

test('a wasteful answer is accepted, and a hint says that it can be mended', async () => {
  const wasteful = 'v1 on mul1, v2 on mul2, v3 on mul3, v4 on alu1';
  expect(await tried('bind', designFrom(TEXT), `${wasteful}, hint`)).toMatchObject({
    score: 0.75,
    said: expect.stringContaining('To reach 3 units'),
  });
  expect((await tried('bind', designFrom(TEXT), `${wasteful}, v3 on mul2`)).score).toBe(1);
});

test('a pin stays, and under a limit a legal move can lead to a dead end', async () => {
  const text = '#pragma unit mul1\np = a * b;\nq = (a + b) * c;\nr = (a + b + c) * d;\ns = r * q;';
  const design = designFrom(text, { scheduler: 'list', units: { mul: 2 }, cycles: { mul: 2 } });
  expect((await tried('bind', design, 'v1 on mul2')).said).toContain('v1 is pinned to mul1');
  expect((await tried('bind', design, 'v6 on mul2, hint')).said).toContain('no binding keeps');
});

test('a design with too many values is refused', async () => {
  const text =
    'static int z[60];\ny = z[0] + x;\nfor (int i = 0; i < 59; i++) z[i] = z[i + 1];\nz[59] = x;';
  await expect(tried('pack', designFrom(text), '')).rejects.toThrow('1 to 48 values');
});
