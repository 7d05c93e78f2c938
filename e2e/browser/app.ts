import { test as base, expect, type Page } from '@playwright/test';
import { siteServer } from '../../src/cli/serve';

const SUB_PATH = '/courses/hls/';

/** The app as a user sees it. */
export class App {
  page: Page;

  hasMonaco: boolean;

  constructor(page, hasMonaco = true) {
    this.page = page;
    this.hasMonaco = hasMonaco;
  }

  get sentence() {
    return this.page.locator('.sentence');
  }

  get problems() {
    return this.page.locator('.problems');
  }

  figure(label) {
    return this.page
      .locator('.figures > div', { has: this.page.getByText(label, { exact: true }) })
      .locator('b');
  }

  pane(title) {
    return this.page.getByRole('region', { name: title, exact: true });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async open(address) {
    await this.page.goto(address);
    await this.page
      .locator(this.hasMonaco ? '.monaco-editor' : '.header .primary:enabled')
      .waitFor();
    await this.settled();
    return this;
  }

  async settled() {
    await expect(this.page.locator('.results')).toHaveAttribute('aria-busy', 'false', {
      timeout: 60_000,
    });
  }

  async pick(menu, item) {
    await this.button(menu).click();
    await this.page
      .getByRole('menuitem', { name: item, exact: typeof item === 'string' })
      .first()
      .click();
    await this.settled();
  }

  async stage(name) {
    await this.page.locator('.stages').getByRole('button', { name, exact: true }).click();
    await this.settled();
  }

  /** Goes to a move given as a share of all. */
  async seek(share) {
    const slider = this.page.getByRole('slider', { name: 'Move' });
    await slider.fill(String(Math.floor(share * Number(await slider.getAttribute('max')))));
  }

  async typeAtEnd(text) {
    await this.page.locator('.view-lines').click();
    await this.page.keyboard.press('Control+End');
    await this.page.keyboard.type(text);
  }

  async source() {
    return (await this.page.locator('.view-lines').innerText()).replaceAll('\u00a0', ' ');
  }

  /** Opens a lab on its first example. */
  async lab(title) {
    await this.page.locator('.header button').first().click();
    await this.page.getByRole('menuitem', { name: title, exact: true }).click();
    await this.settled();
  }

  /** Each file is a name and a content. */
  async openFiles(...files) {
    await this.page
      .locator('.header input[type=file]')
      .setInputFiles(
        files.map(([name, content]) => ({
          name,
          mimeType: 'text/plain',
          buffer: Buffer.from(content),
        })),
      );
    for (const [name] of files)
      await expect(
        this.page.locator('.source h2').getByText(name, { exact: true }).first(),
      ).toBeVisible();
    await this.settled();
  }

  openFile(name, content) {
    return this.openFiles([name, content]);
  }

  async share() {
    await this.button('Share link').click();
    const link = await this.page.getByRole('textbox', { name: 'Link' }).inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  async download(start) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return {
      name: file.suggestedFilename(),
      text: Buffer.concat(await (await file.createReadStream()).toArray()).toString(),
    };
  }
}

/** Every test runs under a sub-path, and fails on a console error or a request to anywhere else. */
export const test = base.extend<{ app: App; watched: void; monaco: boolean }, { site: string }>({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const server = siteServer('dist/site', SUB_PATH);
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      await provide(`http://127.0.0.1:${server.address().port}${SUB_PATH}`);
      server.close();
    },
    { scope: 'worker' },
  ],
  watched: [
    async ({ page, site }, provide) => {
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on(
        'request',
        (request) =>
          /^(blob|data):/.test(request.url()) ||
          request.url().startsWith(site) ||
          faults.push(request.url()),
      );
      await provide();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  // Monaco takes half the time of opening the app. Tests that type nothing take the plain editor.
  monaco: [true, { option: true }],
  app: async ({ page, site, monaco }, provide) => {
    if (!monaco)
      await page.addInitScript(() => {
        const match = window.matchMedia.bind(window);
        window.matchMedia = (query) => match(query.includes('pointer: coarse') ? 'all' : query);
      });
    await provide(await new App(page, monaco).open(site));
  },
});

export { expect };
