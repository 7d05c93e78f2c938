import { expect, test } from './app';

test('a clicker drives the presenter mode from stage to stage', async ({ app, page }) => {
  const height = async () => (await app.sentence.boundingBox()).height;
  const usual = await height();
  await app.stage('Schedule');
  await app.pick('View', /^Present/);
  await expect.poll(height).toBeGreaterThan(1.4 * usual);
  await page.keyboard.press('PageDown');
  await expect(page.locator('.stages [aria-current]')).toHaveText('Units');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.move-count')).toHaveText(/^Move 1 of/);
  await page.keyboard.press('b');
  await expect(page.locator('.blank')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.button('Share link')).toBeVisible();
});

test('the snippet embeds a design under a sub-path, where it plays and stores nothing', async ({
  app,
  page,
  site,
}) => {
  await app.seek(0.5);
  const told = await app.sentence.innerText();
  await app.button('Share link').click();
  const body = await page.getByLabel('Embed code').inputValue();
  await page.route(`${site}week-1.html`, (route) =>
    route.fulfill({ contentType: 'text/html', body }),
  );
  await page.goto(`${site}week-1.html`);
  const guest = page.frameLocator('iframe');
  await expect(guest.locator('.sentence')).toHaveText(told);
  await guest.getByRole('button', { name: 'Next move' }).click();
  await expect(guest.locator('.sentence')).not.toHaveText(told);
  await guest.getByRole('button', { name: 'Source' }).click();
  await guest.getByLabel('Multipliers: at most', { exact: true }).fill('1');
  await expect(guest.locator('.figures')).toContainText('7 steps');
  const [whole] = await Promise.all([
    page.context().waitForEvent('page'),
    guest.getByRole('button', { name: /^Open in/ }).click(),
  ]);
  await expect(whole.locator('.figures')).toContainText('7 steps');
  expect(await whole.evaluate(() => localStorage.length)).toBe(0);
});
