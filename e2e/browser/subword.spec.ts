import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('Subword draws its patterns and fragments, and its datapath is proved', async ({
  app,
  page,
}) => {
  await app.pick('Examples', 'Patterns of subwords');
  await expect(app.sentence).toContainText('more than the ordinary binding');
  await expect(app.pane('Fragments')).toContainText('A[7:4] + B[7:4] + carry');
  await expectDrawn(app, 'the units of the draft');

  await app.seek(0.2);
  await expect(app.pane('Pattern distance')).toContainText('Letters apart');
  await expectDrawn(app, 'the patterns');

  await app.stage('Datapath');
  await expect(app.pane('Datapath')).toContainText('alu_part1');
  await app.stage('Proof');
  await expect(page.locator('.figures')).toContainText(/Proved\s*at word level/);
});
