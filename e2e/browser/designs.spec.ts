import { App, expect, test } from './app';

const MINE = 'mine = x * y;';

test('Back and Forward go from design to design, each as it was left', async ({ app, page }) => {
  const file = page.locator('.source h2');
  await app.typeAtEnd(MINE);
  await app.lab('Factor logic');
  const factored = await file.innerText();
  await app.seek(0.5);
  const move = await page.locator('.move-count').innerText();
  await app.lab('Decision diagrams');
  await page.goBack();
  await expect(page.locator('.move-count')).toHaveText(move);
  await page.reload();
  await expect(file).toHaveText(factored);
  await page.goBack();
  await expect.poll(() => app.source()).toContain(MINE);
  await app.typeAtEnd('more = x;');
  await page.goForward();
  await expect(file).toHaveText(factored);
  expect(await page.evaluate(() => Object.values(localStorage))).toEqual([
    expect.stringContaining('more = x;'),
  ]);
});

test('a design is named, copied, saved to a file and deleted, and another tab follows', async ({
  app,
  page,
  context,
  site,
}) => {
  const second = new App(await context.newPage());
  await second.page.goto(site);
  await second.pick('My designs', 'Name, copy or delete…');
  await app.pick('My designs', 'Name, copy or delete…');
  await page.getByLabel('The name of the open design').fill('Week <1>');
  await page.keyboard.press('Enter');
  await app.button('Copy: Week <1>').click();
  await expect(second.page.locator('.design-list .link')).toHaveText([
    'Week <1> (copy)',
    'Week <1>',
  ]);
  const { name, text } = await app.download(() => app.button('To file: Week <1> (copy)').click());
  page.once('dialog', (dialog) => dialog.accept());
  await app.button('Delete: Week <1> (copy)').click();
  await expect(second.page.locator('.design-list .link')).toHaveText(['Week <1>']);
  await app.button('Close').click();
  await page
    .locator('.header input[type=file]')
    .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect(page).toHaveTitle('Week <1> (copy) · Synthscope');
});
