import { expect, test } from './app';

function bandOf(app, name = 'Lesson') {
  const band = app.pane(name);
  return Object.assign(band, {
    choose: (label) => band.getByRole('button', { name: label, exact: true }).click(),
  });
}

test('every lesson plays to its end, with passing checks', async ({ app, page }) => {
  test.setTimeout(900_000);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const band = bandOf(app);
  await app.button('Learn').click();
  const items = await page
    .getByRole('menuitem')
    .evaluateAll((all) => all.map((item) => item.firstChild.textContent));
  await page.keyboard.press('Escape');
  // The tour, and a lesson for each of the 15 papers.
  for (const title of items.slice(0, 16)) {
    await app.pick('Learn', new RegExp(`^${title.replace('?', '\\?')}`));
    await expect(band.getByRole('heading')).toContainText(title, { timeout: 60_000 });
    const count = Number(/ of (\d+)/.exec(await band.locator('h2 small').innerText())[1]);
    for (let step = 1; step <= count; step++) {
      if (step > 1) await page.keyboard.press('PageDown');
      await expect(band).toContainText(`Step ${step} of`, { timeout: 60_000 });
      await page.locator('.stage-area .pane').first().waitFor();
      await expect(page.locator('.checks .bad, .dead-end')).toHaveCount(0);
    }
    await page
      .getByRole('button', { name: /^(Show the answer|Show a solution|Finish from here)$/ })
      .click();
    await expect(band.locator('.good')).toBeVisible({ timeout: 60_000 });
    await expect(page.locator('.checks .bad, .dead-end')).toHaveCount(0);
  }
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
