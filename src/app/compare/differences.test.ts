import { expect, test } from 'vitest';
import { hls } from '../../labs/hls/lab';
import { designOf } from '../../labs/registry';
import { changesBetween, pairFigures, unmatched } from './differences';

const design = (text, settings = {}) => designOf(hls, { source: { name: 'a.c', text }, settings });

test('equal items pair off one by one', () => {
  expect(unmatched(['a', 'b', 'a', 'c'], ['c', 'a'])).toEqual([1, 2]);
});

test('changes name the settings and the lines', () => {
  const before = design('p = a;\nq = b;\n', { units: { mul: 2, alu: 1 } });
  expect(
    changesBetween(hls, before, design('p = a;\nq = b;\n', { units: { alu: 1, mul: 2 } })),
  ).toEqual([]);
  const after = design('p = a;\n\nq = c;\nr = d;', {
    units: { mul: 2, alu: 1 },
    scheduler: 'list',
  });
  expect(changesBetween(hls, before, after)).toEqual([
    { label: 'Scheduler', before: 'Exact', after: 'List' },
    { label: 'Line 3', before: 'q = b;', after: 'q = c;' },
    { label: 'Line 4', after: 'r = d;' },
  ]);
});

test.each([
  ['4 steps', '7 steps', '+3'],
  ['1,200', '1,000.5', '−199.5'],
  ['0.3', '0.1', '−0.2'],
  ['5', '5', undefined],
  ['2·x', '3·x', undefined],
])('from %s to %s is %s', (was, is, delta) => {
  expect(pairFigures([{ label: 'A', value: was }], [{ label: 'A', value: is }])[0].delta).toBe(
    delta,
  );
});
