import { expect, test } from './app';
import { expectDrawn, tour } from './drawn';

test.use({ monaco: false });

test('a mapping is searched, expanded back, and chosen from the front', async ({ app, page }) => {
  await app.lab('Map polynomials');
  await expect(app.figure('Components')).toHaveText('2');
  await tour(app, 'PSK modulator', ['Search', 'Network']);
  await expect(page.getByRole('region', { name: /^Inexact cos: within/ })).toBeVisible();

  await tour(app, 'A cubic', ['Trade-offs']);
  await expect(app.figure('Delay')).toHaveText('4.69');
  await page.locator('[data-subject="point:3.7"]').click();
  await expect(app.figure('Delay')).toHaveText('3.7');
  await app.settled();
  await expectDrawn(app, 'the front under a limit');
});

test('a polynomial comes from hls with its modulus, and its mapping goes back as C', async ({
  app,
  page,
}) => {
  await app.openFile('square.c', 'y = a * a + 2 * a * b + b * b;');
  await app.stage('Graph');
  await app.button('Map polynomials').click();
  await expect(app.figure('Components')).toHaveText('2');
  await app.button('Synthesize').click();
  await expect(page.locator('.source')).toContainText('2 operations');
  await expect(page.locator('.checks')).toContainText('✓ Datapath matches the source');
});
