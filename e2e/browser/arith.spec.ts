import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('a proof is drawn at every stage, and a click on a gate breaks it', async ({ app }) => {
  await app.lab('Prove arithmetic');
  await expect(app.figure('Verdict')).toHaveText('proved');
  await app.stage('Verdict');
  await app.pane('Circuit').locator('.gate[data-subject="net:pp0_0"]').first().press('Enter');
  await expect(app.figure('Verdict')).toHaveText('refuted');
  await expect(app.sentence).toContainText(
    'the left side of P = A * B is 1, but the right side is 0',
  );

  await app.pick('Examples', 'A prefix adder');
  for (const stage of ['Words', 'Final adder', 'Adders', 'Rewriting']) {
    await app.stage(stage);
    await app.seek(0.5);
    await expectDrawn(app, stage);
  }
  await expect(app.figure('Adders')).toHaveText('4');
  await app.button('adders').click();
  await expect(app.figure('Adders')).toHaveText('0');
  await expect(app.figure('Verdict')).toHaveText('proved');
});
