import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('Power draws the matrix and the search, and low-power reaches the optimum', async ({
  app,
  page,
}) => {
  await app.pick('Examples', 'Bounds on switching activity');
  const ordinary = Number(await app.figure('Activity').innerText());
  await app.pane('Switching activity matrix').getByRole('button', { name: 'Registers' }).click();
  await expect(app.sentence).toContainText('The ILP');
  await expectDrawn(app, 'the matrix of the registers');

  await page.getByLabel('Unit binder').selectOption('low-power');
  await expect(page.locator('.figures')).toContainText(/Activity[\d.]+\s*optimal/);
  const least = Number(await app.figure('Activity').innerText());
  expect(least).toBeLessThan(ordinary);

  await app.stage('Least activity');
  await app.seek(0.15);
  await expectDrawn(app, 'the search');
  await app.pane('Best binding so far').getByRole('button', { name: 'Swap operands' }).click();
  await expect
    .poll(async () => Number(await app.figure('Activity').innerText()))
    .toBeLessThan(least);
});
