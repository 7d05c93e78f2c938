import { execFileSync } from 'node:child_process';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/tools.js';
import { siteServer } from '../src/cli/serve';
import { hls } from '../src/labs/hls/lab';
import { designOf } from '../src/labs/registry';
import { toLink } from '../src/labs/saved';
import { type Benchmark, median, ratio } from './table';

const KEYSTROKES = 30;
const WARM_UP = 4;

/**
 * In the page: the times from the next key to the end of the frames that show it in the editor, in
 * the main picture, and in the last pane to change.
 */
const WATCH = `new Promise((resolve) => addEventListener('keydown', ({ timeStamp }) => {
  const times = [];
  const watch = (at, selector, inFrame) => {
    const observer = new MutationObserver(() => {
      if (at < 2) observer.disconnect();
      inFrame(() => scheduler.postTask(() => (times[at] = performance.now() - timeStamp), { priority: 'user-blocking' }));
    });
    observer.observe(document.querySelector(selector), { subtree: true, childList: true, characterData: true });
    setTimeout(() => observer.disconnect(), 600);
  };
  // Monaco draws within a frame; React draws for the next one.
  watch(0, '.view-lines', (now) => now());
  watch(1, '.main-panes', requestAnimationFrame);
  watch(2, '.stage-area', requestAnimationFrame);
  setTimeout(() => resolve(times), 650);
}, { once: true, capture: true }))`;

/** Turns one addition of the filter into a multiplication and back, so that all is solved anew. */
async function timeKeystrokes(page: Page): Promise<number[][]> {
  await page.locator('.view-line', { hasText: 'int32_t c = a' }).click();
  for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft'])
    await page.keyboard.press(key);
  const times: number[][] = [];
  for (let count = 0; count < WARM_UP + KEYSTROKES; count++) {
    await page.keyboard.press('Shift+ArrowLeft');
    await page.waitForTimeout(200);
    await page.evaluate(`void (window.timing = ${WATCH})`);
    await page.keyboard.press(count % 2 === 0 ? '*' : '+');
    times.push(await page.evaluate<number[]>('window.timing'));
  }
  return times.slice(WARM_UP);
}

export async function keystroke(): Promise<Benchmark> {
  execFileSync('npx', ['vite', 'build', '--logLevel', 'error']);
  const server = siteServer('dist/site');
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = server.address();
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const design = designOf(hls, hls.examples.find(({ id }) => id === 'ewf') ?? hls.examples[0]);
  const rows: string[][] = [];
  for (const stage of ['schedule', 'units', 'registers', 'datapath']) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(
      `http://127.0.0.1:${typeof address === 'object' ? address?.port : 0}/${toLink({ design, position: { stage } })}`,
    );
    const times = await timeKeystrokes(page);
    const [editor, main, all] = [0, 1, 2].map((at) => median(times.map((each) => each[at])));
    rows.push([
      stage,
      ...[main, all, editor].map((ms) => `${ms.toFixed(0)} ms`),
      ratio(main, editor),
    ]);
    await page.close();
  }
  await browser.close();
  server.close();
  return {
    title: 'From keystroke to picture',
    rows: [
      ['Stage', 'Main picture', 'All panes', 'The editor’s own echo', 'Picture to echo'],
      ...rows,
    ],
  };
}
