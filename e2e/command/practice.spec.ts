import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './shell';

test('links are graded into CSV, and a bad one does not stop the rest', ({ shell }) => {
  shell.write('a.c', 'p = a * b;\nq = c * d;\nr = p + e;\ns = r + q;');
  const linkOf = (attempt) =>
    JSON.parse(
      shell.synthscope('hls', 'a.c', '--units', 'mul=1', '--try-schedule', attempt, '--json')
        .stdout,
    ).link;
  const [best, slow] = [
    'v1 in 1, v2 in 1, v2 in 2, v3 in 2, v4 in 3',
    'v2 in 1, v1 in 2, v3 in 3, v4 in 4',
  ].map(linkOf);
  const fresh = shell
    .synthscope('exercise', 'schedule', '--seed', '7', '--site', 'https://example.org/')
    .stdout.trim();
  const lines = [
    'Name;Link',
    `"Ünal, A.";https://example.org/${best}`,
    `B;${best.slice(0, -20)}`,
    `=1+1;${slow}`,
    'D;',
    `E;${fresh}`,
  ];
  shell.write('links.csv', Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le'));
  const { status, stderr } = shell.synthscope('run', 'links.csv', '--csv', 'grades.csv');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Graded 3 attempts; 2 could not')]);
  const [, ...rows] = readFileSync(join(shell.folder, 'grades.csv'), 'utf8').trim().split('\n');
  expect(rows).toEqual([
    expect.stringMatching(/^"Ünal, A\.",.*,schedule,a\.c,\w{8},100,yes,.*,Steps,3,3,3,4,0,1,0,$/),
    expect.stringMatching(/^B,.*cut or damaged/),
    expect.stringMatching(/^'=1\+1,.*,75,yes,/),
    expect.stringMatching(/^D,.*has no link/),
    expect.stringMatching(/^E,.*schedule-9-7\.c,\w{8},0,no,/),
  ]);
});
