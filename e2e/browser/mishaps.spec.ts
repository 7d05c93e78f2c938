import { App, expect, test } from './app';

const MINE = 'mine = x * y;';

test('a syntax error is marked, the last picture stays dimmed, and a reload loses nothing', async ({
  app,
  page,
  site,
}) => {
  await app.typeAtEnd('z = (x + ;');
  await expect(app.problems).toContainText(
    'Line 8:10 Expected a name, a number or "(", but found ";".',
  );
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(page.locator('.stale svg.picture').first()).toBeVisible();
  await app.open(site);
  expect(await app.source()).toContain('z = (x + ;');
});

test('a cyclic graph is explained, and its text kept', async ({ app, page }) => {
  await app.openFile('loop.dot', 'digraph {\n node [label=add]\n a -> b\n b -> a\n}');
  await expect(app.problems).toContainText(/The graph has a cycle: \w → \w → \w/);
  await expect(page.locator('svg.picture')).toHaveCount(0);
  expect(await app.source()).toContain('b -> a');
});

test('a cut link says so, shows no design, and leaves the visitor’s work alone', async ({
  app,
  page,
}) => {
  const link = await app.share();
  await app.typeAtEnd(MINE);
  await page.goto('about:blank');
  await page.goto(link.slice(0, -25));
  await expect(page.locator('.app [role=alert]')).toContainText('This link is cut or damaged');
  await expect(page.locator('svg.picture')).toHaveCount(0);
  await app.button('Go to my work').click();
  await expect.poll(() => app.source()).toContain(MINE);
});

test('opening and editing a link, or a second tab, overwrites no work', async ({
  app,
  page,
  context,
  site,
}) => {
  const link = await app.share();
  await app.typeAtEnd(MINE);
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(1);
  const second = await new App(await context.newPage()).open(site);
  await second.typeAtEnd('second = x;');
  await expect
    .poll(() => page.evaluate(() => Object.values(localStorage).join()))
    .toContain('second = x;');
  await app.typeAtEnd('first = x;');
  await page.goto(link);
  await expect.poll(() => app.source()).not.toContain(MINE);
  await app.typeAtEnd('linked = x;');
  await app.open(site);
  const drafts = await page.evaluate(() => Object.values(localStorage));
  expect(drafts.flatMap((draft) => /(first|second|linked) = x;/.exec(draft)[1]).toSorted()).toEqual(
    ['first', 'linked', 'second'],
  );
  await app.button('My designs').click();
  await expect(page.getByRole('menuitem', { name: /^diffeq\.c/ })).toHaveCount(3);
});

test('a killed worker is reported and replaced', async ({ app, page }) => {
  await app.typeAtEnd(MINE);
  await expect(page.locator('.source')).toContainText('12 operations');
  await app.settled();
  for (const worker of page.workers())
    if (worker.url().includes('/job-'))
      await worker.evaluate(() => self.close()).catch(() => undefined);
  await expect(page.locator('.app [role=alert]')).toContainText('stopped unexpectedly');
  expect(await app.source()).toContain(MINE);
  await app.typeAtEnd('more = x - y;');
  await expect(page.locator('.source')).toContainText('13 operations');
  await expect(page.locator('.app [role=alert]')).toHaveCount(0);
});

test('a long search shows its best so far, and can be cancelled or overtaken', async ({
  app,
  page,
}) => {
  await app.pick('Examples', '8-point DCT');
  await page.getByText('More settings').click();
  await page.getByLabel('Time limit (s)', { exact: true }).fill('600');
  await page.getByLabel('Unit binder').selectOption('joint-ilp');
  await expect(page.locator('.progress')).toContainText('Searching for a binding');
  await app.button('Cancel').click();
  await expect(page.locator('.app [role=alert]')).toContainText('best result found so far');
  await app.button('Run again').click();
  await expect(page.locator('.progress')).toBeVisible();
  await app.pick('Examples', 'Differential equation');
  await expect(app.figure('Latency')).toHaveText('4 steps');
});

test('a design too big for a link is saved as a file, which opens at the same move', async ({
  app,
  page,
}) => {
  await app.openFile(
    'big.c',
    Array.from({ length: 2500 }, (_, at) => `y${at} = x * ${(at * 7919) % 30011};`).join('\n'),
  );
  await page.getByRole('slider', { name: 'Move' }).fill('77');
  const { name, text } = await app.download(() => app.button('Share link').click());
  await expect(page.getByRole('dialog')).toContainText('Saved as a file instead');
  await page.keyboard.press('Escape');
  await app.pick('Examples', 'FIR filter');
  await page
    .locator('.header input[type=file]')
    .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect(page.locator('.move-count')).toHaveText('Move 77 of 2500');
});

test('a binary file is refused, and blocked storage is reported', async ({ page, site }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  const app = await new App(page).open(site);
  await page
    .locator('.header input[type=file]')
    .setInputFiles({
      name: 'a.out',
      mimeType: 'text/plain',
      buffer: Buffer.from([127, 69, 76, 70, 2, 1, 1, 0]),
    });
  await expect(page.locator('.app [role=alert]')).toContainText(
    'a.out was not opened. This is not a text file.',
  );
  await app.typeAtEnd(MINE);
  await expect(page.locator('.app [role=alert]')).toContainText('Autosave failed');
});
