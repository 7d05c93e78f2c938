import { expect, test } from './app';

test.use({ monaco: false });

test('a diagram freezes at its node limit, and cubes are combined on a map', async ({ app }) => {
  await app.lab('Equivalence');
  await app.pick('Examples', 'A diagram that fills up');
  await app.seek(1);
  await expect(app.pane('Node gauge')).toContainText('12 nodes, frozen');
  await app.stage('Cubes');
  await app.button('XOR').click();
  await expect(app.pane('Karnaugh maps')).toContainText('XOR by the intersection');
});
