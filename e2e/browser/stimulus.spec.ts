import { countingTrace } from '../../src/testing/counting-trace';
import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('a trace is mapped in a form, drawn, measured, and kept in a draft and a link', async ({
  app,
  page,
}) => {
  await app.openFile('mac.c', 'y = a * b + a * 3 + b;');
  const buffer = Buffer.from([...countingTrace(40)].join(''));
  const openTrace = () =>
    page
      .locator('.header input[type=file]')
      .setInputFiles({ name: 'tb.vcd', mimeType: 'text/plain', buffer });

  // A worker that never starts stands for one that is busy with a long file.
  await page.route(
    /intake-[\w-]+\.js$/,
    (route) => route.fulfill({ contentType: 'text/javascript', body: '' }),
    { times: 1 },
  );
  await openTrace();
  await expect(page.getByRole('progressbar', { name: 'Reading tb.vcd' })).toBeVisible();
  await page.locator('.file-setting').getByRole('button', { name: 'Stop' }).click();
  await expect(page.locator('.file-setting').first()).toContainText('Generated');

  await openTrace();
  const form = page.getByRole('dialog', { name: 'How to read tb.vcd' });
  await expect(form.getByRole('status')).toContainText('no signal named like b');
  await expect(form.getByLabel('Clock')).toHaveAttribute('placeholder', 'tb.clk');
  await form.getByLabel('b', { exact: true }).fill('tb.noise');
  await expect(form.getByRole('status')).toContainText('1 of 40 samples');
  await form.getByRole('button', { name: 'Close' }).click();

  await expect(app.pane('Waveforms')).toBeVisible();
  await app.stage('Measured');
  await expect(app.sentence).toContainText('Fewest toggles');
  await expectDrawn(app, 'the measurement');
  const parts = await app.download(() =>
    app.button('Save the toggles of every part as CSV').click(),
  );
  expect(parts.text).toMatch(/^ordinary,units,.*^low-power,registers,.*^subword,multiplexers,/ms);
  await app.stage('Stimulus');
  await app.seek(0.5);
  await expectDrawn(app, 'the waveforms');

  const link = await app.share();
  const activity = await app.figure('Activity').innerText();
  await page.reload();
  await expect(app.figure('Activity')).toHaveText(activity);
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await app.open(link);
  await expect(app.sentence).toContainText('Run 20 has a = 20');
});
