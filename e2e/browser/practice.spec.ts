import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('operations are placed by pointing and by keys, and the link holds the attempt', async ({
  app,
  page,
}) => {
  await app.openFile('a.c', 'p = a * b;\nq = c * d;\nr = p + e;\ns = r + q;');
  await app.stage('Schedule');
  await app.button('Try it yourself').click();
  const board = app.pane('Your schedule');
  await board.locator('[data-subject="op:2"] .sign').click();
  await board.locator('[data-target="1"]').click({ position: { x: 5, y: 5 } });
  await expect(app.sentence).toContainText('Not allowed: v3 starts in step 1, but waits for v1');
  await app.pane('Your move').getByRole('button', { name: '2', exact: true }).press('Enter');
  await expect(app.sentence).toHaveText('v3 goes in step 2.');
  await app.button('Finish from here').click();
  await expect(app.figure('Score')).toHaveText('25%');
  await expectDrawn(app, 'the finished schedule');
  page.once('dialog', (dialog) => dialog.accept());
  await app.button('Start over').click();
  await page.getByLabel('Type a move').fill('v1 in 1, v2 in 1, v3 in 2, v4 in 3');
  await page.keyboard.press('Enter');
  await expect(app.figure('Score')).toHaveText('100%');
  const link = await app.share();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.sentence).toContainText('which is optimal');
  await page.getByText('New exercise').click();
  await app.button('Make it').click();
  await expect(page.locator('.figures')).toContainText('0 of 9 placed');
});
