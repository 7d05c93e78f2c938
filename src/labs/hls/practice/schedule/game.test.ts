import { expect, test } from 'vitest';
import { attempted } from '../../../../testing/practice';
import { designOf } from '../../../registry';
import { plainText } from '../../../sentence';
import { hls } from '../../lab';

const SOURCE = { name: 'a.c', text: 'p = a * b;\nq = c * d;\nr = p + e;\ns = r + q;' };

async function tried(attempt, settings = { units: { mul: 1, alu: 1 } }, text = SOURCE.text) {
  const { data } = await attempted(
    designOf(hls, { source: { ...SOURCE, text }, settings }),
    'schedule',
    attempt,
  );
  return { ...data.grade, said: plainText(data.turns.at(-1).sentence) };
}

test.each([
  ['v1 in 1, v2 in 1', 'v1 and v2 need mul in step 1, which has 1 unit'],
  ['v1 in 2, v3 in 2', 'v3 starts in step 2, but waits for v1, which ends in step 2'],
  ['v4 in 2', 'v4 starts in step 2, but waits for v3, which cannot end before step 2'],
  ['v9 in 1', 'there is no operation v9'],
  ['v1 in 0', 'the steps run from 1'],
])('%s is refused', async (attempt, reason) => {
  expect(await tried(attempt)).toMatchObject({
    refused: 1,
    score: 0,
    said: expect.stringContaining(reason),
  });
});

test('any legal schedule is accepted, and scored against the optimum', async () => {
  expect(await tried('v1 in 1, v2 in 2, v3 in 2, v4 in 3')).toMatchObject({ value: 3, score: 1 });
  const slow = 'v2 in 1, v1 in 2, v3 in 3, v4 in 4';
  expect(await tried(slow)).toMatchObject({ value: 4, best: 3, score: 0.75 });
  expect(await tried(`${slow}, v2 out, v1 in 1, v2 in 2, v3 in 2, v4 in 3`)).toMatchObject({
    score: 1,
  });
});

test('a hint says what can still be reached, and the move that it gives away is not scored', async () => {
  expect((await tried('v2 in 1, hint')).said).toMatch(
    /put v1 in step 2.*4 steps.*To reach 3 steps/,
  );
  expect((await tried('hint, v1 in 1, v2 in 2, v3 in 2, v4 in 3')).score).toBe(0.75);
  const stuck = await tried('v2 in 1, finish', { units: { mul: 1 }, latency: 3 });
  expect(stuck).toMatchObject({
    complete: false,
    said: expect.stringContaining('no schedule keeps'),
  });
});

test('under a latency limit alone, the area counts', async () => {
  const grade = await tried('v1 in 1, v2 in 1, v3 in 2, v4 in 3', { latency: 3 });
  expect(grade).toMatchObject({ measure: 'Unit area', value: 3, best: 2 });
});

test('another spelling of a hinted move, or idle moves before finishing, earn nothing', async () => {
  expect((await tried('hint, #1 in step 1, v2 in 2, v3 in 2, v4 in 3')).score).toBe(0.75);
  expect((await tried(`${'v1 in 1, v1 out, '.repeat(20)} finish`)).score).toBe(0);
});

test('a pinned operation stays, and the others can follow a late one', async () => {
  const text = `#pragma step 9\n${SOURCE.text}`;
  expect((await tried('v1 out', {}, text)).said).toContain('v1 is pinned to step 9');
  expect((await tried('v2 in 1, v3 in 10, v4 in 11', {}, text)).score).toBe(1);
  await expect(tried('', {}, text.replace('9', '130'))).rejects.toThrow('1 to 120 steps');
});
