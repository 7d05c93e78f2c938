import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { App, expect, test } from './app';

test('edit, step, share: a student in a new browser sees the same move', async ({
  app,
  page,
  browser,
}) => {
  await expect(app.figure('Latency')).toHaveText('4 steps');
  await expect(page.locator('.checks')).toContainText('✓ Datapath matches the source');
  await app.typeAtEnd('z = u1 * y1;');
  await expect(app.figure('Latency')).toHaveText('5 steps');
  await app.button('First move').click();
  for (let move = 0; move < 5; move++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowLeft');
  const told = 'v5 (3 × y) goes to mul2: it conflicts with v3, which has mul1 in step 2.';
  await expect(app.sentence).toHaveText(told);

  const student = await new App(await (await browser.newContext()).newPage()).open(
    await app.share(),
  );
  await expect(student.sentence).toHaveText(told);
  await expect(student.page.locator('.move-count')).toHaveText('Move 4 of 12');
  expect(await student.source()).toContain('z = u1 * y1;');
});

test('the first picture needs at most 250 kB of script, and neither Monaco nor HiGHS', async ({
  page,
  site,
}) => {
  const fetched = new Set<string>();
  await page.context().route(/\.(js|wasm)$/, async (route) => {
    if ((await page.locator('svg.picture').count()) === 0)
      fetched.add(route.request().url().slice(site.length));
    await route.continue();
  });
  await new App(page).open(site);
  const files = [...fetched];
  expect(files.filter((file) => /job-/.test(file))).toHaveLength(2);
  expect(files.filter((file) => /monaco|highs/.test(file))).toEqual([]);
  expect(
    files.reduce((bytes, file) => bytes + gzipSync(readFileSync(`dist/site/${file}`)).length, 0),
  ).toBeLessThanOrEqual(250_000);
});

test('the player plays, and lights the line of the pseudocode', async ({ app, page }) => {
  await app.stage('Schedule');
  await app.button('Pseudocode').click();
  await app.button('First move').click();
  await app.button('Play').click();
  await expect(page.locator('.move-count')).toHaveText('Move 2 of 17');
  await app.button('Pause').click();
  await page.getByRole('slider', { name: 'Move' }).fill('4');
  await expect(app.pane('Pseudocode').locator('[aria-current]')).toHaveText('the others wait');
});

test('one selection is shared by the source and every picture', async ({ app, page }) => {
  await app.pane('Scheduled data-flow graph').locator('[data-subject="op:2"] .sign').hover();
  for (const title of ['Unit occupancy', 'Scheduled data-flow graph'])
    await expect(app.pane(title).locator('.node.lit')).toContainText('v3');
  await page.locator('.view-line', { hasText: 'x1 = x + dx' }).click();
  await page.mouse.move(5, 5);
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  for (const title of ['Unit occupancy', 'Conflict graph'])
    await expect(app.pane(title).locator('.node.lit')).toContainText('v10');
  await expect(page.locator('.source-lit')).toBeVisible();
});

test('the editor highlights, explains on hover, and completes', async ({ app, page }) => {
  const colorOf = (text) =>
    page
      .locator('.view-line span span', { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  // Monaco may replace a line while it is being looked at, and that line then has no color.
  await expect
    .poll(async () => new Set([await colorOf('Euler'), await colorOf('dx'), '']).size)
    .toBe(3);
  await page.locator('.view-line span span', { hasText: /^3$/ }).first().hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText(/v1 = 3 × x\s*step 1 on mul1/);
  await app.typeAtEnd('#pragma un');
  await page.keyboard.press('Control+Backspace');
  await page.keyboard.type('step 4\nz = d');
  await expect(page.locator('.suggest-widget')).toContainText('dx');
});

test('the datapath runs on typed inputs, with the wires in use lit', async ({ app, page }) => {
  await app.stage('Datapath');
  await app.pane('Inputs').getByLabel('dx').fill('-2');
  await expect(app.sentence).toContainText('u1 = 89, y1 = -6, x1 = 0, c = 1');
  await page.getByRole('slider', { name: 'Move' }).fill('2');
  await expect(app.pane('Datapath').locator('[data-live]')).toHaveCount(8);
  await expect(app.pane('Datapath')).toContainText('-10');
  await app.pane('Inputs').getByLabel('dx').fill('70000');
  await expect(app.pane('Inputs')).toContainText('give it -32768 to 32767');
});

test('settings recompute, and an infeasible one offers a value that works', async ({
  app,
  page,
}) => {
  await page.getByLabel('Multipliers: at most', { exact: true }).fill('1');
  await expect(app.figure('Latency')).toHaveText('7 steps');
  await page.getByLabel('Most steps', { exact: true }).fill('4');
  await expect(app.problems).toContainText('No schedule of 4 steps exists with mul=1');
  await app.button('Allow mul=2').click();
  await expect(app.figure('Latency')).toHaveText('4 steps');
  await page.getByText('More settings').click();
  await page.getByLabel('Own classes').fill('cmp=lt');
  await page.keyboard.press('Enter');
  await expect(app.figure('cmp')).toHaveText('1');
});

test('a click on a point of the trade-offs loads that design', async ({ app, page }) => {
  await app.stage('Trade-offs');
  await page
    .getByRole('button', { name: /^Load 1 multiplier and 1 ALU: 7 steps/ })
    .first()
    .press('Enter');
  await expect(app.figure('Latency')).toHaveText('7 steps');
  await expect(page.getByLabel('Multipliers: at most', { exact: true })).toHaveValue('1');
});

test('exports stand alone, and hostile names stay text', async ({ app, page }) => {
  const name = '<script>&';
  await app.openFile(
    'names.dot',
    `digraph { "${name}" [label="<b>"]; b [label=mul]; "${name}" -> b }`,
  );
  const { text } = await app.download(() => app.pick('Export', 'Scheduled data-flow graph'));
  const parsed = await page.evaluate((svg) => {
    const { documentElement: root } = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return {
      tags: [...new Set([root, ...root.querySelectorAll('*')].map((each) => each.tagName))],
      words: root.textContent,
    };
  }, text);
  expect(parsed.tags.toSorted()).toEqual(['circle', 'path', 'rect', 'svg', 'text', 'title']);
  expect(parsed.words).toContain(name);
  expect(text).not.toMatch(/var\(|class=/);
  await app.pick('Examples', 'FIR filter');
  expect((await app.download(() => app.pick('Export', /^Verilog/))).text).toContain('module fir (');
});

test('a dropped UTF-16 file opens', async ({ app, page }) => {
  const bytes = [...Buffer.from('\ufeffy = a × b − c;\r\n', 'utf16le')];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'slide.c'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('.view-lines', 'drop', { dataTransfer });
  await expect(app.figure('Latency')).toHaveText('2 steps');
});

test('the dark theme reaches the editor, and is remembered', async ({ app, page }) => {
  await app.pick('View', 'Dark theme');
  await page.reload();
  for (const part of ['svg.picture', '.monaco-editor'])
    await expect(page.locator(part).first()).toHaveCSS('background-color', 'rgb(25, 31, 43)');
});
