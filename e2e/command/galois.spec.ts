import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './shell';

test('galois builds a multiplier that equiv proves, and refuses what it cannot use', ({
  shell,
}) => {
  const run = (...words) => {
    const { status, stdout, stderr } = shell.synthscope(...words, '--json');
    return { exit: status, stderr, ...(stdout && JSON.parse(stdout)) };
  };
  const files = ['--verilog', 'mul.v', '--reference', 'plain.v'];
  expect(
    run('galois', '--polynomial', 'x^7+x^4+1', '--method', 'transpositional', ...files),
  ).toMatchObject({
    exit: 0,
    and: 49,
    xor: 48,
    xorDepth: 5,
    bases: { a: 'polynomial', b: 'polynomial', p: 'polynomial' },
  });
  expect(readFileSync(join(shell.folder, 'mul.v'), 'utf8')).toContain('module gf_mul');
  expect(run('equiv', 'mul.v', 'plain.v')).toMatchObject({ exit: 0, verdict: 'proved' });
  expect(run('galois', '--degree', '4').offered.trinomials).toHaveLength(2);
  expect(run('galois', '--polynomial', 'x^4+1')).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining('(x + 1)^4'),
  });
});
