import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { designOf, LABS } from '../../src/labs/registry';
import { toLink } from '../../src/labs/saved';
import { App, expect, test } from './app';

test.use({ monaco: false });

test.use({ colorScheme: 'dark' });

async function pickInPane(app, title, item) {
  await app.button(`Table and export of ${title}`).press('Enter');
  await app.page.getByRole('menuitem', { name: item }).press('Enter');
}

/** The files of Export's archive, by name. */
async function allPictures(app) {
  const [file] = await Promise.all([
    app.page.waitForEvent('download'),
    app.pick('Export', /^All these/),
  ]);
  return unzipSync(readFileSync(await file.path()));
}

test('a picture has a table that follows the moves, light files, and a handout', async ({
  app,
  page,
}) => {
  await app.stage('Units');
  await app.seek(0.5);
  await pickInPane(app, 'Conflict graph', 'Show as a table');
  const table = app.pane('Conflict graph').getByRole('group');
  await expect(table).toBeFocused();
  await expect(table.getByRole('row').nth(1)).toHaveText('v1mul1v2');
  await app.seek(0);
  await expect(table.getByRole('row').nth(1)).toHaveText('v1v2');
  await app.seek(0.5);

  const files = await allPictures(app);
  const textOf = (extension) => strFromU8(files[`1-scheduled-data-flow-graph.${extension}`]);
  expect(Object.keys(files)).toHaveLength(12);
  expect(textOf('svg')).toMatch(/<text [^>]*fill="#1b2333"[^>]*>×</);
  expect(textOf('tex').match(/\{\$\\times\$\}/g)).toHaveLength(6);
  expect(textOf('csv')).toContain('v4,−,"u, v3",v3,3');
  const png = Buffer.from(files['1-scheduled-data-flow-graph.png']);
  expect(png.readUInt32BE(16) / Number(/width="(.*?)"/.exec(textOf('svg'))[1])).toBeCloseTo(3, 1);

  const told = await app.sentence.innerText();
  await app.pick('Export', /^Handout/);
  const moves = page.frameLocator('.handout-preview').locator('section');
  await expect(moves).toHaveCount(12, { timeout: 30_000 });
  await expect(moves.nth(5).locator('p')).toHaveText(told);
  // The small pictures are of the same move as the large one.
  const bars = (move) => moves.nth(move).locator('svg').last().locator('text', { hasText: /^v\d/ });
  for (const move of [0, 5, 11]) await expect(bars(move)).toHaveCount(move);
  await page.getByLabel('From move').fill('10');
  await app.button('Make it').click();
  await expect(moves).toHaveCount(2);
  expect((await app.download(() => app.button('Save as HTML').click())).name).toMatch(
    /-10-11\.html$/,
  );
  await app.button('Close').click();
  await expect(app.sentence).toHaveText(told);
});

test('a matrix on a canvas and typeset mathematics export as shapes and text', async ({
  page,
  site,
}) => {
  const linkTo = (id, name, text, stage, move) => {
    const lab = LABS.find((each) => each.id === id);
    const design = designOf(lab, { source: { name, text } });
    return site + toLink({ design, position: { stage, move } });
  };
  const save = async (title, format) =>
    (await app.download(() => pickInPane(app, title, `Save as ${format}`))).text;
  // Each of the 120 outputs has one kernel, of two cubes.
  const sums = Array.from({ length: 120 }, (_, at) => `f${at} = a*b${at} + a*c${at};`);
  const app = await new App(page).open(linkTo('factor', 'sums.eqn', sums.join('\n'), 'extract', 0));
  await expect(page.locator('canvas.kc-canvas')).toBeVisible();
  const matrix = await save('Co-kernel cube matrix', 'SVG');
  expect(matrix.match(/<rect [^>]*fill="#8a93a3"/g)).toHaveLength(240);
  expect(matrix).toMatch(/rotate\(-90[^>]*>co-kernels</);
  expect(await save('Co-kernel cube matrix', 'CSV')).toMatch(/^f7,a,c7,16$/m);

  await page.goto(linkTo('poly', 'p.poly', 'f = 2*x*y^3 - x^2/7', 'order'));
  const formulas = await save('In each order', 'SVG');
  const placeOf = (text) => Number(new RegExp(` y="([^"]*)"[^>]*>${text}<`).exec(formulas)[1]);
  expect(placeOf(3)).toBeLessThan(placeOf('lex'));
  expect(placeOf(7)).toBeGreaterThan(placeOf('lex'));
  expect(await save('In each order', 'CSV')).toContain('lex,"−(1/7)x^2 + 2x·y^3"');
});
