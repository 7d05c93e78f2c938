import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './shell';

test('an eliminated equation is written out, and reads back as a member of its ideal', ({
  shell,
}) => {
  shell.write('curve.poly', 'x = t^2\ny = t^3\n');
  const curve = shell.synthscope('poly', 'curve.poly', '--eliminate', 't', '--answer', 'out.poly');
  expect([curve.status, curve.stdout]).toEqual([0, expect.stringContaining('G1 = x^3 - y^2')]);
  shell.write('in.poly', `${readFileSync(join(shell.folder, 'out.poly'), 'utf8')}x - t^2\ny - t^3`);
  const member = shell.synthscope('poly', 'in.poly', '--moves', 'member', '--json');
  expect(JSON.parse(member.stdout)).toMatchObject({
    verdict: 'proved',
    moves: expect.arrayContaining([expect.stringContaining('joins the basis')]),
  });
});
