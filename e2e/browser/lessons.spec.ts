import { LESSONS } from '../../src/lessons/catalog';
import { App, expect, test } from './app';

function bandOf(app, name = 'Lesson') {
  const band = app.pane(name);
  return Object.assign(band, {
    choose: (label) => band.getByRole('button', { name: label, exact: true }).click(),
  });
}

/**
 * Runs in the page, which is several times quicker than driving it from outside. It turns the open
 * lesson to its end, has the exercise solved, and gives what is wrong.
 */
async function playToTheEnd(title) {
  const all = (selector) =>
    [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const faults = [];
  const until = async (selector, words = '') => {
    const isThere = () => all(selector).some((each) => each.textContent.includes(words));
    do await new Promise((resolve) => setTimeout(resolve, 40));
    while (!isThere() && !document.body.textContent.includes('The lesson cannot go on'));
    if (!isThere()) throw new Error(all('.notice')[0].textContent);
  };
  const look = async (place) => {
    await until('.results[aria-busy=false] .stage-area .pane-body > *, .dead-end');
    const found = all('.checks .bad, .dead-end').map((each) => each.textContent);
    const garbage = /NaN|undefined/.exec(all('.app')[0].innerHTML) ?? [];
    faults.push(...[...found, ...garbage].map((fault) => `${title}, ${place}: ${fault}`));
  };
  const button = (name) => all('button').find((each) => name.test(each.textContent));
  await until('.lesson h2 small', title);
  for (let step = 1; ; step++) {
    await until('.lesson h2 small', `Step ${step} of`);
    await look(step);
    if (button(/^Next$/).ariaDisabled === 'true') break;
    button(/^Next$/).click();
  }
  const solve = /^(Show the answer|Show a solution|Finish from here)$/;
  while (!button(solve)) await until('button');
  button(solve).click();
  await until('.lesson .good');
  await until('.lesson button', 'Reset this step');
  await look('solved');
  return faults;
}

test.describe(() => {
  // On a touch screen the page does without Monaco, which this test has no use for.
  test.use({ hasTouch: true, isMobile: true, reducedMotion: 'reduce' });

  test('every lesson plays to its end, with passing checks', async ({ page, site }) => {
    test.setTimeout(600_000);
    await page.goto(site);
    for (const { title } of LESSONS) {
      await new App(page).button('Learn').click();
      await page.getByRole('menuitem', { name: title }).click();
      expect(await page.evaluate(playToTheEnd, title)).toEqual([]);
    }
  });
});

test('a lesson is driven by a clicker, judges an answer, and is embedded at its place', async ({
  app,
  page,
}) => {
  const band = bandOf(app);
  await app.pick('Learn', /^Conditions as boxes/);
  await expect(band).toContainText('Step 1 of');
  await app.pick('View', /^Present/);
  await page.keyboard.press('ArrowRight');
  await expect(band).toContainText('80 true and 41 false points');
  await page.keyboard.press('PageUp');
  await expect(band).toContainText('Step 1 of');
  await app.button('Stop presenting').click();
  for (let step = 1; step < 5; step++) await band.choose('Next');
  await expect(band).toContainText('Step 5 of');
  const link = await app.share();
  await page.goBack();
  await expect(band).toBeHidden();

  await page.goto(link.replace('#', '?embed#'));
  for (const [answer, verdict] of [
    ['many', 'whole number'],
    ['66', 'too high'],
    ['55', 'Right.'],
  ]) {
    await band.getByRole('textbox').fill(answer);
    await band.choose('Check');
    await expect(band.getByRole('status')).toContainText(verdict);
  }
});

test('notes outlive an edit and a reload, and open as a lesson', async ({ app, page }) => {
  const band = bandOf(app, 'Notes');
  await app.seek(0.5);
  await app.pick('Learn', 'Add a note to this move');
  await expect(band.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('<b>Second</b>');
  await band.choose('Done');
  await app.stage('Schedule');
  await band.choose('Add a note here');
  await page.keyboard.type('First');
  await band.choose('Done');

  await app.typeAtEnd('z = y1 * x1;');
  await expect(app.figure('Latency')).not.toHaveText('4 steps');
  await page.reload();
  await band.choose('Share as lesson');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto(link.replace('#', '?embed#'));
  await expect(band).toContainText(/Note 1 of 2.*First/);
  await page.keyboard.press('PageDown');
  await expect(band).toContainText(/Note 2 of 2.*<b>Second<\/b>/);
  await expect(app.button('Edit note')).toBeHidden();
});
