import { expect, test } from './app';

test.use({ monaco: false });

test('a pinned result stands beside a changed one, with the differences marked', async ({
  app,
  page,
}) => {
  await app.stage('Schedule');
  await app.pick('View', /^Pin/);
  const [pinned, now] = ['Pinned', 'Now'].map((name) => page.getByRole('group', { name }));
  await expect(pinned.locator('.node')).toHaveCount(11);
  await expect(page.locator('[data-differs]')).toHaveCount(0);
  await page.getByLabel('Multipliers: at most', { exact: true }).fill('1');
  await expect(app.pane('Comparison')).toContainText('mul=2 → alu=2, mul=1');
  await expect(app.pane('Comparison').getByRole('row', { name: /^Now/ })).toContainText(
    '7 steps +3',
  );
  await expect(now.locator('[data-subject="op:1"]')).toHaveAttribute('data-differs');
  await expect(now.locator('[data-subject="op:0"]')).not.toHaveAttribute('data-differs');
  await app.stage('Bits');
  await expect(pinned.locator('.picture').first()).toBeVisible();
  await app.button('Unpin').click();
  await expect(app.figure('Latency')).toHaveText('7 steps');
});
