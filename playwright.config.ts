import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/tools.js';

/** Tests what `npm run build` made: the site in a browser, and the command in a shell. */
export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  projects: [
    { name: 'command', testMatch: 'command/*.spec.ts' },
    {
      name: 'browser',
      testMatch: 'browser/*.spec.ts',
      use: {
        viewport: { width: 1440, height: 900 },
        actionTimeout: 20_000,
        // Each test would store the whole site.
        serviceWorkers: 'block',
        // Labels would be measured while they glide.
        contextOptions: { reducedMotion: 'reduce' },
        launchOptions: { executablePath: findBrowser(), args: ['--disable-gpu'] },
      },
    },
  ],
});
