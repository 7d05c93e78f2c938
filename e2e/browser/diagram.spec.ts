import { indices } from '../../src/engine/core/arrays';
import { diagram } from '../../src/labs/diagram/lab';
import { designOf } from '../../src/labs/registry';
import { toLink } from '../../src/labs/saved';
import { App, expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('variables move by pointer and keyboard, the count follows, and a link keeps the order', async ({
  app,
}) => {
  await app.lab(diagram.title);
  const variable = (name) => app.pane('Variables').getByRole('listitem', { name });
  const count = app.figure('Decision nodes');
  await expect(count).toHaveText('14');
  const { x, y } = await variable('x3').boundingBox();
  await variable('x2').hover();
  await app.page.mouse.down();
  await app.page.mouse.move(x + 40, y + 10, { steps: 4 });
  await expect(count).toHaveText('8');
  await app.page.mouse.up();
  await variable('x4').focus();
  await app.page.keyboard.press('ArrowUp');
  await expect(count).toHaveText('6');
  await app.page.keyboard.press('Home');
  await expect(variable('x4, level 1')).toBeFocused();
  await expect(count).toHaveText('8');

  const link = await app.share();
  await app.page.goto('about:blank');
  await app.open(link);
  await expect(variable('x4, level 1')).toBeVisible();
  await expect(count).toHaveText('8');

  await app.stage('Path');
  for (const name of ['x5', 'x6']) {
    await app.button(name).click();
    await expect(app.button(name)).toHaveAttribute('aria-pressed', 'true');
  }
  await expect(app.sentence).toContainText('so f = 1');
  await app.stage('Operations');
  await app.button('Fix at 0: x1').click();
  await expect(app.figure('Solutions of f')).toHaveText('14');
});

test('five million nodes fit in the worker, and are drawn in part', async ({ page, site }) => {
  const app = new App(page);
  const names = ['a', 'b'].flatMap((letter) => indices(21).map((at) => letter + at));
  const pairs = (count, sign) =>
    indices(count)
      .map((at) => `a${at} b${at}${sign}`)
      .join(' + ');
  const text = `INORDER = ${names.join(' ')};\nf = ${pairs(21, '')}\ng = ${pairs(19, "'")}\n`;
  // A slow machine must not end at the default time limit.
  const settings = { order: 'given', timeLimit: 200 };
  await app.open(
    site + toLink({ design: designOf(diagram, { source: { name: 'large.eqn', text }, settings }) }),
  );
  await expect(app.figure('Nodes')).toHaveText('5,242,858');
  await expect(app.page.locator('.checks dd')).toHaveClass('good');
  await expectDrawn(app, 'a large diagram');
});
