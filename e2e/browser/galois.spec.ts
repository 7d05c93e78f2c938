import { expect, test } from './app';
import { expectDrawn, tour } from './drawn';

test('a multiplier is built, used, and handed to equiv', async ({ app }) => {
  await app.lab('Galois multipliers');
  await expect(app.figure('XOR')).toHaveText('48');
  await tour(app, /^Massey-Omura/, ['Build', 'Multiply']);
  await expect(app.sentence).toContainText('p = 0x9');

  await app.stage('Field');
  await app.page.getByLabel('Degree').fill('10');
  await app.button('Show').click();
  await app.button('Find a normal element').click();
  await app.page.getByRole('group', { name: 'All-one polynomial' }).getByText('x¹⁰').click();
  await expect.poll(() => app.source()).toContain('x^10 + x^9 + ... + x + 1');
  await app.settled();
  await expect(app.figure('AND')).toHaveText('190');
  for (const stage of ['Compare', 'LUTs']) {
    await app.stage(stage);
    await expectDrawn(app, stage);
  }

  await app.pick('Examples', /^Dual basis/);
  await app.button('Equivalence').click();
  await expect(app.page.locator('.verdict.proved')).toBeVisible({ timeout: 30_000 });
});
