import { expect, test } from './app';

test.use({ monaco: false });

test('unmatched ports are named, and a counterexample is replayed and can be changed', async ({
  app,
}) => {
  await app.lab('Equivalence');
  await app.openFiles(['or.eqn', 'f = a | b'], ['xor.eqn', 'g = x ^ y']);
  await expect(app.problems).toContainText('Only B has the 2 inputs x and y.');
  await app.button('Pair the ports by position').click();
  await expect(app.figure('Verdict')).toHaveText('Refuted');
  await app.stage('Verdict');
  await expect(app.sentence).toHaveText('A’s f is 1, but B’s g is 0: the circuits differ.');
  const marked = ['A', 'B'].map((side) => app.pane(`Circuit ${side}`).locator('.content .alarm'));
  await expect(marked[0]).toContainText('f');
  await expect(marked[1]).toContainText('g');

  await app.button('a 1').press('Enter');
  await expect(app.button('f 1 = 1')).toBeVisible();
  await expect(marked[1]).toHaveCount(0);
  await app.button('Reset').click();
  await expect(app.button('f 1 ≠ 0')).toBeVisible();
});
