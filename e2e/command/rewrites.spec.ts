import { expect } from '@playwright/test';
import { test } from './shell';

test('poly rewrites and approximates with the user’s library, and places faults', ({ shell }) => {
  const poly = (...args) => shell.synthscope('poly', ...args);
  shell.write('p.poly', '\ufeffy = a² − b²\r\n');
  shell.write('f.poly', 'y = exp(x)\nx in [-1, 1]\n');
  shell.write('mine.lib', 'Add = a + b, area 2, delay 1\nMul = a*b, area 10, delay 3\n');
  shell.write('bad.lib', 'Add = a + b, area 2, delay 1\nMul = a*, area 10, delay 3\n');

  const factored = poly('p.poly', '--rewrite', 'factor', '--library', 'mine.lib', '--json');
  expect(JSON.parse(factored.stdout)).toMatchObject({
    components: 3,
    area: 14,
    delay: 4,
    rewrite: { before: { area: 22 }, lines: { y: expect.stringContaining('(a - b)') } },
  });
  const series = poly('f.poly', '--approximate', '--series', 'taylor', '--degree', '3', '--json');
  expect(JSON.parse(series.stdout).approximation.calls).toMatchObject([
    { coefficients: ['1', '1', '1/2', '1/6'], sampledError: expect.closeTo(Math.E - 8 / 3, 9) },
  ]);
  expect(poly('p.poly', '--library', 'bad.lib')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bad\.lib:2:8: /),
  });
});
