import { expect, test } from './app';

test('algebra runs on the user’s polynomials, move by move, in the order and field chosen', async ({
  app,
  page,
}) => {
  await app.lab('Map polynomials');
  await app.pick('Examples', 'A Gröbner basis');
  await expect(page.getByRole('combobox', { name: 'Goal' })).toBeHidden();
  await app.seek(0.55);
  await expect(app.pane('This move')).toContainText('The leading terms cancel');
  await expect(app.pane('This move').locator('.marked').first()).toHaveText('x3y');

  await app.stage('Factor');
  await app.typeAtEnd('h = x^2 + y^2');
  await expect(app.figure('Factors')).toHaveText(/^4/);
  const prime = page.getByRole('textbox', { name: 'Prime' });
  await prime.fill('4');
  await prime.press('Enter');
  await app.button('Use GF(5)').click();
  await expect(app.pane('Answer')).toContainText(/\(x[+−]2y\)\(x[+−]2y\)/);
  await expect(prime).toHaveValue('5');
});
