import { expect, test } from './app';
import { tour } from './drawn';

test.use({ monaco: false });

test('a formula’s WGL is built, and measured beside the BDD and the ADD', async ({ app }) => {
  await app.lab('Decision diagrams');
  await tour(app, 'A square with three weights', ['Build', 'Growth']);
  await expect(app.figure('Nodes')).toHaveText('7');
  await expect(app.sentence).toContainText('the WGL has 127 nodes at 64 bits');
});

test('the cut moves to the inputs, and the polynomial is found', async ({ app }) => {
  await app.lab('Prove arithmetic');
  await tour(app, 'Du and Li’s four gates', ['Gate by gate']);
  await expect(app.sentence).toContainText('x0 + x1 − 2·x0·x1');
  await tour(app, 'Du and Li’s cube', ['Raise the order']);
  await expect(app.figure('Polynomial')).toHaveText('X³');
});
