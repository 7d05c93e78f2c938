import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { runExample } from '../../testing/run';
import { accessModel } from '../bind/access';
import { describeRow, writeLp } from './lp';

const optimumOf = async (text) => (await loadHighs()).solve(text).ObjectiveValue;
const lpOf = ({ artifacts }) => artifacts.find(({ id }) => id === 'lp').text;

test('an LP reader finds the same optimum in the files that we write', async () => {
  expect(await optimumOf(lpOf(await runExample('book')))).toBeCloseTo(4);
  const joint = await runExample('joint');
  expect(await optimumOf(lpOf(joint))).toBeCloseTo(
    8 * joint.data.counts.registers + 2 * joint.data.counts.muxInputs,
  );
});

test('names that the format does not allow stay distinct', async () => {
  const model = accessModel(
    {
      names: ['x[1]', 'x_1', 'µ', 'ν', 'a\nEnd'],
      steps: [
        [0, 1, 2],
        [2, 3, 4],
      ],
    },
    2,
  );
  expect(await optimumOf(writeLp(model))).toBeCloseTo(-4);
});

test('rows read as inequalities', async () => {
  const [{ model }] = (await runExample('book')).data.binding.models;
  const rows = model.rows.map((row) => describeRow(model, row));
  expect(rows).toContain('b(v1,mul1) + b(v1,mul2) = 1');
  expect(rows).toContain('b(v3,mul2) + b(v6,mul2) ≤ u(mul2)');
});
