import { expect } from '@playwright/test';
import { test } from './shell';

test('hls gives the activity and its bound, and low-power closes the gap', ({ shell }) => {
  shell.write('pairs.c', 'p = a * a; q = b * b; y = b * p; z = a * q;');
  shell.write('in.csv', 'a,b\n1,255\n1,255\n1,255\n1,255\n');
  const jsonOf = (...flags) => {
    const given = ['hls', 'pairs.c', '--stimulus', 'in.csv', '--json', ...flags];
    return JSON.parse(shell.synthscope(...given).stdout);
  };
  // From (1, 1) to (255, 1) are 7 bits, and from (255, 255) to (1, 65025) are 7 and 14.
  // Each pair is met four times within a run and three times between runs.
  const ordinary = jsonOf('--binder', 'left-edge');
  expect(ordinary.activity).toBe((7 * (7 + 21)) / 4);

  // Swapped, (65025, 1) is 7 bits from (1, 1), and (255, 1) is 7 from (255, 255).
  const least = jsonOf('--binder', 'low-power', '--swap-operands');
  expect(least).toMatchObject({ status: 'done', activity: (7 * 14) / 4, activityOptimal: true });
  expect(least.activityBound).toBeLessThanOrEqual(least.activity);
});
