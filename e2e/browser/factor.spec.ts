import { factor } from '../../src/labs/factor/lab';
import { corpusSource, hasCircuitCorpus } from '../../src/testing/circuits';
import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test.beforeEach(({ app }) => app.lab(factor.title));

test('the paper’s example is factored move by move, and a rectangle can be tried', async ({
  app,
  page,
}) => {
  await expect(app.sentence).toContainText('a + b, in 4 rows × 2 columns');
  await expect(app.pane('Gain')).toContainText('gain = 20 − 10 − 2 = 8');
  await expect(app.pane('Equations').locator('.marked')).toHaveCount(8);
  for (const label of ['Row g of F', 'Row de of H', 'Column a']) await app.button(label).click();
  await app.button('Column b').press('Enter');
  await expect(app.pane('Your rectangle')).toContainText('row g of F has no entry under b');
  for (const label of ['Column b', 'Column c']) await app.button(label).click();
  await expect(app.pane('Your rectangle')).toContainText('gain = 10 − 5 − 2 = 3');

  await app.button('Next move').click();
  await expect(app.sentence).toContainText('25 literals are left');
  await expect(app.pane('Network')).toContainText('X = a + b');
  await expect(page.locator('.kc-entry.gone')).toHaveCount(17);

  await page.getByRole('button', { name: 'Compare in Equivalence' }).click();
  await expect(page.locator('.figures')).toContainText(/proved/i);
});

test('the strategies run on real workers, and give the paper’s figures', async ({ app, page }) => {
  await app.pick('Examples', 'Independent parts');
  await expect(app.figure('Literals after')).toHaveText('26');
  await expect(app.pane('Timeline')).toContainText('worker 2');
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().includes('/hand-')).length)
    .toBe(2);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);

  await page.getByRole('combobox', { name: 'Strategy' }).selectOption('l-shaped');
  await expect(app.figure('Literals after')).toHaveText('21');
  await app.stage('Speed-up');
  await expect(app.pane('Beside the paper’s formula').locator('circle')).toHaveCount(4);
  await expectDrawn(app, 'speed-up');
});

test('a matrix of 100,000 entries is on a canvas, and zooms down to its labels', async ({
  app,
  page,
}) => {
  await app.pick('Examples', /^Multiplier table/);
  await app.button('First move').click();
  await expect(app.pane('Co-kernel cube matrix')).toContainText(/1\d\d,\d{3} entries/);
  const canvas = page.locator('canvas.kc-canvas');
  await expect(canvas).toHaveAttribute('data-labelled', 'false');
  await canvas.hover();
  for (let turn = 0; turn < 9; turn++) await page.mouse.wheel(0, -400);
  await expect(canvas).toHaveAttribute('data-labelled', 'true');
  await canvas.click();
  await expect(app.pane('Your rectangle')).toBeVisible();
});

test('a large benchmark is factored and proved without the editor', async ({ app }) => {
  test.skip(!hasCircuitCorpus, 'the corpus is not here');
  await app.openFile('des.blif', corpusSource('logic/blif/des.blif').text);
  await expect(app.figure('Literals before')).toHaveText('7,657');
  await expect(app.page.locator('.checks dd')).toHaveText(/✓ Proved equal/);
  for (const stage of ['Kernels', 'Extract', 'Result']) {
    await app.stage(stage);
    await expectDrawn(app, stage);
  }
});
