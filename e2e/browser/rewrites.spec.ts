import { expect, test } from './app';
import { expectDrawn, tour } from './drawn';

test('rewrites and approximations are drawn, chosen, and taken as the source', async ({
  app,
  page,
}) => {
  await app.lab('Map polynomials');
  await tour(app, 'Two outputs in parallel', ['Rewrites']);
  await expect(app.figure('Delay')).toHaveText('3.7');
  await page.getByRole('button', { name: /^Eliminate/ }).click();
  await expect(app.figure('Delay')).toHaveText('4.7');
  await page.getByLabel('Rewrite 2').selectOption('height');
  await expect(app.figure('Delay')).toHaveText('3.7');
  await page.getByRole('button', { name: /^Edit/ }).click();
  await page.getByRole('textbox', { name: /^Library/ }).fill('Add = a + b, 1, 2\nMul = a*b, 9, 3');
  await expect(app.figure('Delay')).toHaveText('8');
  await app.settled();
  await page.getByRole('button', { name: /^Use as source/ }).click();
  await expect.poll(() => app.source()).toContain('Y = a*b*c + (d + e*f)');

  await tour(app, 'The cosine by Taylor', ['Functions']);
  await expect(app.figure('Error')).toHaveText('0.02');
  await page.locator('.rewrite-controls').getByLabel('Series').selectOption('chebyshev');
  await expect(app.figure('Error')).toHaveText(/^6\.\d+e-4$/);
  await expectDrawn(app, 'the Chebyshev polynomial');
});
