import { readFileSync } from 'node:fs';
import { App, expect, test } from './app';
import { expectDrawn, tour } from './drawn';

test('a condition is cut into boxes, zoomed to single points, sliced, and asked about overflow', async ({
  app,
  page,
}) => {
  const plane = app.pane('Domain');
  await app.lab('Analyze a condition');
  await expect(app.figure('True')).toHaveText('80');
  await tour(app, 'A compound condition', ['Partition', 'Combine']);
  await expect(app.pane('DAG').locator('.small-plane')).toHaveCount(6);

  await app.openFile('far.cond', 'x + y == 3000000000 + z');
  await app.stage('Answer');
  await expect(plane.locator('.dots')).toHaveCount(0);
  await plane.getByRole('button', { name: 'Points' }).click();
  await expect(plane.locator('.dots')).toHaveCount(2);
  await expectDrawn(app, 'single points');
  await app.pane('Slice').getByRole('textbox').fill('2000000000');
  await expect(plane.locator('.dots')).toHaveClass('dots is-false');

  await app.pick('Examples', 'Exclusive only without overflow');
  await expect(app.sentence).toContainText('both hold at x = 2147483548');
  await page.getByLabel('Wrap as C').uncheck();
  await expect(app.figure('Exclusive')).toHaveText('proved');
});

test('hls loads the prover only for a design that needs it', async ({ page, site }) => {
  const scripts = [];
  page.context().on('request', (each) => scripts.push(each.url().slice(site.length)));
  const hasProver = () =>
    scripts.some(
      (file) =>
        file.endsWith('.js') && readFileSync(`dist/site/${file}`).includes('tried for exclusion'),
    );
  const app = await new App(page).open(site);
  expect(hasProver()).toBe(false);
  await app.pick('Examples', 'Conditions that exclude each other');
  await expect(app.figure('Multipliers')).toHaveText('1');
  expect(hasProver()).toBe(true);
  await app.seek(0.25);
  await expect(app.sentence).toContainText('are never true together');
});
