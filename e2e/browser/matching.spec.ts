import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('each view of component matching is drawn', async ({ app }) => {
  const expectStage = async (stage) => {
    await app.stage(stage);
    for (const share of [0, 0.5, 1]) {
      await app.seek(share);
      await expectDrawn(app, `${stage} at ${share}`);
    }
  };
  await app.lab('Prove arithmetic');
  await app.pick('Examples', 'Two-register adder');
  await expectStage('Registers');
  await expectStage('Match');
  await expect(app.sentence).toContainText('exactly, but 1 cycle late');

  await app.pick('Examples', 'A shift as a line');
  await expect(app.figure('Polynomial')).toHaveText('y = 127*x/255');
  for (const stage of ['Polynomial', 'Differences', 'Pieces']) await expectStage(stage);
  await expect(app.sentence).toContainText('128 pieces of order 0');

  await app.pick('Examples', 'Search a library');
  await expectStage('Library');
  await expect(app.figure('Smallest')).toHaveText('three_quarters_by_shifts');
});
