import { describe, expect, test } from 'vitest';
import { attempted } from '../../testing/practice';
import { solveIlp } from '../../testing/run';
import { freshExercise } from '../fresh-exercise';
import { LABS } from '../registry';
import { plainText } from '../sentence';
import { isValid } from '../settings';
import { movesOf, withMove } from './attempt';

const GAMES = import.meta.glob('../*/practice/*/game.ts');
const ALL = LABS.flatMap((lab) => (lab.exercises ?? []).map((each) => ({ lab, ...each })));

describe.each(ALL)('$kind', ({ lab, kind, size }) => {
  const { least, usual, most } = size;

  test.each([
    [least, 1],
    [usual, 2],
    [usual, 3],
    [most, 4],
  ])('a fresh exercise of size %i can be solved for full marks', async (count, seed) => {
    const design = await freshExercise(lab, kind, count, seed);
    expect(await freshExercise(lab, kind, count, seed)).toEqual(design);
    expect((await freshExercise(lab, kind, count, seed + 9)).sources[0].text).not.toBe(
      design.sources[0].text,
    );
    const { pose } = await GAMES[`../${lab.id}/practice/${kind}/game.ts`]();
    const game = await pose(design, { solveIlp, recording: false, studies: [] });
    expect(game.standing(game.start).complete).toBe(false);
    const { moves } = await game.advise(game.start);
    const { data, checks } = await attempted(design, kind, moves.join());
    expect(data.grade).toMatchObject({ complete: true, score: 1, refused: 0 });
    expect(data.grade.value).toBeGreaterThanOrEqual(data.grade.bound);
    expect(checks.map(({ passed }) => passed)).toEqual([true, ...checks.slice(1).map(() => true)]);
    for (const { sentence } of data.turns) expect(plainText(sentence)).not.toMatch(/undefined|NaN/);
  });

  test('nonsense is refused, help earns nothing, and a kept replay equals a fresh one', async () => {
    const design = await freshExercise(lab, kind, usual, 5);
    const memory = new Map();
    const finished = (await attempted(design, kind, 'what?, __proto__ in 1, hint, finish', memory))
      .data;
    expect(finished.turns.map((turn) => turn.kind)).toEqual([
      'start',
      'refused',
      'refused',
      'hint',
      'finish',
    ]);
    expect(finished.grade).toMatchObject({
      complete: true,
      score: 0,
      own: 0,
      refused: 2,
      hints: 1,
    });
    const undone = (await attempted(design, kind, 'what?, finish, undo', memory)).data;
    expect(undone.turns.at(-1).state).toEqual(undone.turns[0].state);
    expect(undone).toEqual((await attempted(design, kind, 'what?, finish, undo')).data);
    expect(undone.fingerprint).toBe(finished.fingerprint);
    const other = await attempted(await freshExercise(lab, kind, usual, 6), kind, '');
    expect(other.data.fingerprint).not.toBe(finished.fingerprint);
  });
});

test('an attempt that grows too long is refused, and stays a setting that can be stored', () => {
  const attempt = Array.from({ length: 150 }, () => 'x'.repeat(200)).reduce(withMove);
  expect(() => movesOf(attempt)).toThrow('Start over');
  expect(isValid(LABS[0].schema.fields.trySchedule, attempt)).toBe(true);
});
