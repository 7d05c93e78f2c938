import { test as base, expect } from '@playwright/test';
import { findFirefox } from '../../scripts/tools.js';
import { Firefox, KEYS } from './firefox';
import { Host } from './host';

const test = base.extend<{ firefox: Firefox; host: Host }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  firefox: async ({}, provide) => {
    const firefox = new Firefox(findFirefox());
    await provide(firefox);
    await firefox.stop();
  },
  // oxlint-disable-next-line no-empty-pattern -- as above
  host: async ({}, provide) => {
    const host = new Host();
    await provide(host);
    host.stop();
  },
});

test.skip(!findFirefox(), 'Firefox is not installed');

test('in Firefox: edit, step, share, and open the link offline', async ({ firefox, host }) => {
  test.slow();
  const eventually = (expression) =>
    expect.poll(() => firefox.evaluate(expression), { timeout: 60_000 });
  const textOf = (selector) => eventually(`document.querySelector('${selector}')?.textContent`);
  await firefox.start();
  await firefox.send('SetWindowRect', { width: 1440, height: 900 });
  await firefox.send('Navigate', { url: await host.start() });
  await firefox.on('.view-lines', 'ElementClick');
  await firefox.press([KEYS.control, KEYS.end], ...'z = u1 * y1;'.split(''));
  await textOf('.results[aria-busy=false] .figures b').toBe('5 steps');
  await textOf('.checks').toContain('✓ Datapath matches the source');
  await firefox.on('[aria-label="First move"]', 'ElementClick');
  await firefox.press(...Array(4).fill(KEYS.right));
  const told = 'v5 (3 × y) goes to mul2: it conflicts with v3, which has mul1 in step 2.';
  await textOf('.sentence').toBe(told);
  await firefox.on('.header .primary', 'ElementClick');
  const link = await firefox.on('.popover input', 'GetElementProperty', { name: 'value' });

  await eventually('navigator.serviceWorker.controller?.state').toBe('activated');
  host.isUp = false;
  await firefox.evaluate('localStorage.clear()');
  await firefox.send('Navigate', { url: 'about:blank' });
  await firefox.send('Navigate', { url: link });
  await textOf('.sentence').toBe(told);
  await textOf('svg.picture').toContain('v12');
});
