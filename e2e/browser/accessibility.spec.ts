import { createRequire } from 'node:module';
import { designOf, LABS } from '../../src/labs/registry';
import { toLink } from '../../src/labs/saved';
import { App, expect, test } from './app';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** Runs all of axe's default rules. It is put into the page once, since compiling it takes longer than a run. */
async function expectAccessible(page, place, themes = ['light', 'dark']) {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ path: AXE });
  for (const colorScheme of themes) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const found = await page.evaluate(async () => {
      const { violations } = await window.axe.run({ resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    });
    expect.soft(found, `${place}, ${colorScheme}`).toEqual([]);
  }
}

function linkTo(lab, move) {
  const [example] = lab.examples;
  return toLink({ design: designOf(lab, example), position: { stage: example.stage, move } });
}

async function follow(app, site, lab, move) {
  await app.page.goto(site + linkTo(lab, move));
  await expect(app.page.locator('.header button:enabled').first()).toHaveText(lab.title);
  await app.settled();
  await app.page.locator('.pane-body > *').first().waitFor();
}

test('axe finds nothing in any lab, an exercise, a menu or a dialog, in either theme', async ({
  app,
  page,
  site,
}) => {
  test.slow();
  await app.pick('View', /^Pin/);
  await app.typeAtEnd('(');
  await page.locator('.stale .side-by-side').waitFor();
  await page
    .getByRole('button', { name: /^Table and export/ })
    .first()
    .click();
  await page.getByRole('menuitem', { name: 'Show as a table' }).click();
  await app.button('View').click();
  await expectAccessible(page, 'a menu over a comparison with a table, after an error', ['light']);
  await page.getByRole('menuitem', { name: 'Unpin' }).click();
  await follow(app, site, LABS[0], 0);
  await app.stage('Schedule');
  await app.button('Try it yourself').click();
  await app.pane('Your move').waitFor();
  await expectAccessible(page, 'an exercise');
  await app.pick('My designs', /^Name, copy/);
  await page.getByRole('dialog').waitFor();
  await expectAccessible(page, 'a dialog');
  await page.keyboard.press('Escape');
  for (const lab of LABS) {
    await follow(app, site, lab, 2);
    await page.locator('.monaco-editor').first().waitFor();
    await expectAccessible(page, lab.id);
  }
});

test('the main job takes only the keys, and every move is announced', async ({ app, page }) => {
  const { keyboard } = page;
  const tabTo = async (target, key = 'Tab') => {
    const element = await target.elementHandle();
    for (let stop = 0; stop < 40; stop++) {
      await keyboard.press(key);
      if (await element.evaluate((each) => each === document.activeElement)) return;
    }
    await expect(target).toBeFocused();
  };
  const editor = page.getByRole('textbox', { name: /Esc, then Tab, leaves the editor/ });
  const source = await app.source();
  await tabTo(page.locator('.settings > summary'));
  expect(await app.source(), 'Tab passes through the editor').toBe(source);

  await tabTo(editor, 'Shift+Tab');
  for (const key of ['Control+End', 'Tab']) await keyboard.press(key);
  await expect(page.locator('.monaco-host')).toHaveAttribute('data-hint', /^Esc, then Tab/);
  await keyboard.type('z = u1 * y1;');
  await expect(app.figure('Latency')).toHaveText('5 steps');
  await keyboard.press('Escape');
  await tabTo(app.button('Skip to the player'));
  for (const key of ['Enter', 'Home', ...Array(4).fill('ArrowRight')]) await keyboard.press(key);
  const told = 'v5 (3 × y) goes to mul2: it conflicts with v3, which has mul1 in step 2.';
  await expect(page.locator('.player [aria-live][aria-atomic=true]')).toHaveText(`Move 4. ${told}`);
  await keyboard.press('Tab');
  await expect(app.button('First move')).toBeFocused();
  expect(await page.evaluate(() => document.getAnimations().length), 'reduced motion').toBe(0);

  await tabTo(app.button('Share link'));
  await keyboard.press('Enter');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await keyboard.press('Escape');
  await expect(app.button('Share link')).toBeFocused();
  await page.goto(link);
  await expect(app.sentence).toHaveText(told);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a link is read and stepped through, and its source edited', async ({ page, site }) => {
    const app = new App(page);
    for (const lab of LABS.slice(0, process.env.SYNTHSCOPE_THOROUGH ? undefined : 2).toReversed()) {
      await follow(app, site, lab, 1);
      await app.button('Next move').tap();
      await expect(page.locator('.move-count')).toHaveText(/^Move 2 /);
      await expect(app.sentence).toBeInViewport({ ratio: 1 });
      const picture = await page.locator('.pane-body').first().boundingBox();
      const player = await app.pane('Player').boundingBox();
      expect(
        Math.min(picture.height, player.y - picture.y) / picture.height,
        lab.id,
      ).toBeGreaterThan(0.85);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), lab.id).toBe(390);
    }

    // One finger on a picture scrolls the page.
    const touch = await page.context().newCDPSession(page);
    const swipe = (type, y) =>
      touch.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 200, y }] : [] });
    await swipe('touchStart', 500);
    for (const y of [450, 400, 350]) await swipe('touchMove', y);
    await swipe('touchEnd');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);

    await page.locator('.editor > textarea').fill('y = a * b + c;');
    await expect(app.figure('Latency')).toHaveText('2 steps');
    await expect(page.locator('.monaco-editor')).toHaveCount(0);
  });
});
