import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('rectangles, diagrams and gates each take a wrong and a right attempt', async ({
  app,
  page,
}) => {
  const type = async (moves) => {
    await page.getByLabel('Type a move').fill(moves);
    await page.keyboard.press('Enter');
  };
  const chip = (name) => app.pane('Your move').getByRole('button', { name, exact: true });
  const subject = (pane, name) => app.pane(pane).locator(`.node[data-subject="${name}"]`).first();
  const expectSolved = async (place) => {
    await expect(app.figure('Score')).toHaveText('100%');
    await expectDrawn(app, place);
  };

  await app.lab('Factor logic');
  await app.openFile('a.eqn', 'F = ap + bp + aq + bq\nG = ars + crs');
  await app.stage('Extract');
  await app.button('Try it yourself').click();
  for (const line of ['Column a', 'Column b', 'Row rs of G']) await app.button(line).click();
  await chip('Extract').click();
  await expect(app.sentence).toContainText('Not allowed: row G/rs has no entry under b');
  await chip('G/rs').press('Enter');
  await chip('Extract').press('Enter');
  await expect(app.sentence).toContainText('X = a + b is extracted from 2 rows');
  await type('a + c');
  await expectSolved('the network');

  await app.lab('Decision diagrams');
  await app.openFile('b.eqn', "INORDER = a b s;\nf = s a + s' b");
  await app.stage('Reduce');
  await page.getByLabel('Order', { exact: true }).selectOption('As given');
  await app.button('Try it yourself').click();
  const node = (number) => subject('Your diagram', `node:${number}`);
  await chip('Merge leaves').click();
  await node(5).click();
  await node(6).click();
  await expect(app.sentence).toContainText('Not allowed: node 5 and node 6 are not alike');
  await node(4).dblclick();
  await expect(app.sentence).toContainText('Dropped: both edges of node 4');
  await node(7).press('Enter');
  await chip('Drop node 7').press('Enter');
  await expectSolved('the reduced tree');

  await app.stage('Reorder the variables');
  await app.button('Hand in').click();
  await expect(app.sentence).toContainText('Not allowed: an answer must improve');
  await page.getByLabel('a, level 1').press('ArrowDown');
  await expect(app.sentence).toContainText('a goes to level 2');
  await page.getByLabel('s, level 3').dragTo(page.getByLabel('b, level 1'), { steps: 4 });
  await expect(app.sentence).toContainText(
    's goes to level 1, and the diagram shrinks from 5 to 3',
  );
  await expectSolved('the best order');
  await app.button('Undo').click();
  await expect(app.sentence).toContainText('taken back');
  for (const name of ['s', 'b'])
    await app.pane('Your diagram').locator('.node', { hasText: name }).first().click();
  await expectSolved('the same order');

  await app.lab('Prove arithmetic');
  await app.button('Try it yourself').click();
  await subject('The cut', 'net:pp1_1').click();
  await expect(app.sentence).toContainText('Not allowed: pp1_1 is not in F yet');
  await subject('The cut', 'net:pp0_0').click();
  await expect(app.sentence).toContainText('pp0_0 is replaced');
  await type('t2_0, s2, pp1_1, g1, p1, pp0_1, pp1_0');
  await expect(app.sentence).toContainText('F = 0, so the equation holds');
  await expectSolved('the remainder');
});
