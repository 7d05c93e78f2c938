import { test as base, expect } from '@playwright/test';
import { App } from './app';
import { Host } from './host';

const test = base.extend<{ host: Host; site: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  host: ({}, provide) => provide(new Host()),
  site: async ({ host }, provide) => {
    await provide(await host.start());
    host.stop();
  },
});

// Without Monaco, the many page loads cost half as much.
test.use({ hasTouch: true, isMobile: true });

const SOURCE = 'y = ((a * b + c) * d + e) * f;';

async function visitAndEdit(page, site) {
  const app = new App(page);
  await page.goto(site);
  await page.getByLabel('Source text').fill(SOURCE);
  await expect(app.figure('Latency')).toHaveText('5 steps');
  return app;
}

const buildOf = async (page) =>
  /assets\/(\w+)\./.exec(await page.locator('script[src]').getAttribute('src'))[1];
const storedBuilds = (page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.split(' ').at(-1)));

/** Has the browser look for a new service worker, and gives the state in which that ends. */
function update(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker.state !== 'activated' && worker.state !== 'redundant')
      await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    return worker.state;
  });
}

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the app works offline, and an update leaves an open tab and its edit alone', async ({
    page,
    context,
    host,
    site,
  }) => {
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    const app = await visitAndEdit(page, site);
    expect(await update(page)).toBe('activated');
    await app.button('View').click();
    await expect(page.getByRole('menu')).toContainText('Stored for use offline');
    await page.keyboard.press('Escape');

    await test.step('an upload that is under way changes nothing', async () => {
      Object.assign(host, { build: 'second', lacks: /\.css$/ });
      expect(await update(page)).toBe('redundant');
      host.isUp = false;
      await page.reload();
      await expect(app.figure('Latency')).toHaveText('5 steps');
      await expect(page.getByLabel('Source text')).toHaveValue(SOURCE);
      expect(await buildOf(page)).toBe('first');
    });

    await test.step('the old tab still gets scripts that the host has no more', async () => {
      Object.assign(host, { isUp: true, lacks: /^$/ });
      const other = await context.newPage();
      await other.goto(site);
      expect(await buildOf(other)).toBe('second');
      expect(await update(other)).toBe('activated');
      await other.reload();
      await other.close();
      await app.lab('Factor logic');
      await expect(app.pane('Co-kernel cube matrix')).toBeVisible();
      expect(await buildOf(page)).toBe('first');
      await page.close();
    });

    await test.step('the next visit, offline, has the new build and the edit', async () => {
      host.isUp = false;
      const next = new App(await context.newPage());
      await next.page.goto(site);
      await expect(next.figure('Latency')).toHaveText('5 steps');
      expect(await buildOf(next.page)).toBe('second');
      for (const unused of [/^assets\/second\.monaco.*js$/, /highs.*wasm$/]) {
        const path = host.requests.findLast((each) => unused.test(each));
        expect(await next.page.evaluate(async (url) => (await fetch(url)).ok, path)).toBe(true);
      }
      await expect.poll(() => storedBuilds(next.page)).toEqual(['second']);
    });
    expect(faults).toEqual([]);
    expect(host.requests.filter((path) => path.includes('yosys.core'))).toEqual([]);
  });
});

test('without it, a tab whose scripts are gone says so, and reloads with its edit', async ({
  page,
  host,
  site,
}) => {
  const app = await visitAndEdit(page, site);
  await expect(app.button('Share link')).toBeEnabled();
  host.build = 'second';
  await app.pick('My designs', /^Name, copy/);
  await expect(page.locator('.notice')).toContainText('the site was updated');
  await app.button('Reload').click();
  await expect.poll(() => buildOf(page)).toBe('second');
  await expect(app.figure('Latency')).toHaveText('5 steps');
});
