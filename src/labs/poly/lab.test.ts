import { expect, test } from 'vitest';
import { chooseLab } from '../choose-lab';
import { findLab, LABS } from '../registry';
import { PARTS } from './parts';
import { FIELDS } from './settings';

test.each([
  ['a.poly', 'y = a*b + c', 'poly'],
  ['a.poly', 'y = a^2 - b^2;', 'poly'],
  ['a.eqn', 'y = a*b + c', 'factor'],
  ['a.txt', 'y = a*b + c', 'factor'],
])('%s with %s opens in %s', (name, text, wanted) => {
  expect(chooseLab(LABS, findLab('hls'), [{ name, text }]).id).toBe(wanted);
});

test('no two parts use one name for a setting, a stage or an example', () => {
  const names = Object.values(PARTS).flatMap(({ fields, stages, examples }) => [
    ...Object.keys(fields),
    ...stages.map(({ id }) => `stage ${id}`),
    ...examples.map(({ id }) => `example ${id}`),
  ]);
  const all = [...names, ...Object.keys(FIELDS)];
  expect(all).toEqual([...new Set(all)]);
});
