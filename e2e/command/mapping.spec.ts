import { expect } from '@playwright/test';
import { test } from './shell';

test('poly maps for a goal, and says when a limit cannot be met', ({ shell }) => {
  const poly = (...args) => shell.synthscope('poly', 'p.poly', ...args);
  shell.write('p.poly', 'y = a^2 - b^2\n');
  expect(JSON.parse(poly('--goal', 'delay', '--json').stdout)).toMatchObject({
    components: 3,
    area: 12.9,
    delay: 2.05,
    optimal: true,
    plain: { area: 18.68 },
    criticalPath: [expect.any(String), 'y'],
  });
  expect(poly().stdout).toMatch(/y = Mult\(t\d, t\d\) +2\.35 \*/);
  expect(poly('--max-delay', '2')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('at least delay 2.05'),
  });
});

test('poly compares two datapaths modulo 2^m', ({ shell }) => {
  shell.write('p.poly', 'f = 5x^2\ng = x^2 + 4x\n');
  const compare = (bits) =>
    shell.synthscope('poly', 'p.poly', '--modulo-bits', bits, '--compare', 'f,g', '--json');
  expect(JSON.parse(compare('3').stdout)).toMatchObject({ verdict: 'proved' });
  const { status, stdout } = compare('4');
  expect([status, JSON.parse(stdout).values]).toEqual([1, { f: '4', g: '12' }]);
});
