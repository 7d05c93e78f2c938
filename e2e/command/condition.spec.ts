import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './shell';

test('condition counts points, refutes with status 1, and places an error', ({ shell }) => {
  shell.write('a.cond', 'x0, x1 in [-5, 5]\n2*x0 + x1 + 4 > 0\n');
  const counted = shell.synthscope('condition', 'a.cond', '--json', '--csv', 'a.csv');
  expect([counted.status, JSON.parse(counted.stdout)]).toMatchObject([
    0,
    { holds: 'sometimes', points: { true: '80', false: '41', unknown: '0' } },
  ]);
  expect(readFileSync(join(shell.folder, 'a.csv'), 'utf8')).toMatch(/^truth,x0_least,x0_most,/);

  shell.write('b.cond', 'x > 0\nx + 100 < 50\n');
  expect(shell.synthscope('condition', 'b.cond', '--wrap')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('both hold at x = 2147483548'),
  });
  shell.write('c.cond', 'x in [0, 9]\nx = 3\n');
  expect(shell.synthscope('condition', 'c.cond')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^c\.cond:2:1: .*write ==/),
  });
});
