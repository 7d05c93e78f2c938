import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('units, registers, colors and bits each take a wrong and a right attempt', async ({
  app,
  page,
}) => {
  const pick = (pane, operation) =>
    app
      .pane(pane)
      .locator(`.node[data-subject="op:${operation}"]`)
      .first()
      .locator('.shape')
      .click({ force: true });
  const chip = (name) => app.pane('Your move').getByRole('button', { name, exact: true });
  const type = async (moves) => {
    await page.getByLabel('Type a move').fill(moves);
    await page.keyboard.press('Enter');
  };
  const expectSolved = async (what) => {
    await expect(app.figure('Score')).toHaveText('100%');
    await expectDrawn(app, what);
  };
  await app.openFile(
    'a.c',
    'uint3_t p = a * b;\nuint4_t q = c * d;\nuint5_t r = p * q;\nuint6_t s = r + p;',
  );
  await app.stage('Units');
  await app.button('Try it yourself').click();
  await chip('mul1').press('Enter');
  await expect(app.sentence).toHaveText('v1 goes on mul1.');
  await pick('Scheduled data-flow graph', 1);
  await app
    .pane('Your units')
    .locator('[data-target="mul1"]')
    .click({ position: { x: 4, y: 4 } });
  await expect(app.sentence).toHaveText('Not allowed: v1 and v2 both need mul1 in step 1.');
  await app.pane('Your units').locator('[data-target="mul2"]').click();
  await expect(app.sentence).toHaveText('v2 goes on mul2.');
  await type('v3 on mul1, v4 on alu1');
  await expectSolved('the binding');

  await app.stage('Pack registers');
  await pick('Lifetimes', 2);
  await app.pane('Your registers').locator('[data-target="r1"]').click();
  await expect(app.sentence).toHaveText('r goes in r1.');
  await type('p in r1');
  await expect(app.sentence).toContainText('Not allowed: p and r both need r1');
  await type('p in r2, q in r1, s in r1');
  await expectSolved('the registers');

  await app.stage('Color a graph');
  const color = (name) => app.pane('Your colors').locator(`[data-target="${name}"]`).click();
  await color('r1');
  await expect(app.sentence).toHaveText('p goes in r1.');
  await pick('Conflict graph', 2);
  await color('r1');
  await expect(app.sentence).toContainText('which is why an edge joins them');
  await type('q in r2, r in r2, s in r1');
  await expectSolved('the coloring');

  await app.stage('Pack bits');
  const bit = (at) =>
    app
      .pane('Your packing')
      .locator(`[data-target="${at}"]`)
      .click({ position: { x: 2, y: 2 } });
  await bit(0);
  await expect(app.sentence).toHaveText('p goes at bits 0 to 2.');
  await bit(2);
  await expect(app.sentence).toContainText('Not allowed: p and q both need bit 2');
  await chip('3').press('Enter');
  await expect(app.sentence).toHaveText('q goes at bits 3 to 6.');
  await type('r at 3, s at 0');
  await expectSolved('the packing');
});
