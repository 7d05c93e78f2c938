// Everything that CI runs, the quickest checks first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT, run } from './shell.js';
import { missingTools } from './tools.js';

/** @param {string[]} steps */
function runAll(...steps) {
  for (const step of steps) {
    console.log(`\n> ${step}`);
    const [command, ...args] = step.split(' ');
    if (!run(command, args)) process.exit(1);
  }
}

// The tools come while the first checks run, unless sudo may have to ask for a password.
const installer = spawn(process.execPath, ['scripts/install-tools.js'], {
  cwd: ROOT,
  stdio: 'inherit',
});
const installed = once(installer, 'exit');
if (process.stdin.isTTY) await installed;
runAll(
  'oxfmt --check',
  'oxlint --type-aware --deny-warnings',
  'tsc',
  'vite build --logLevel error',
  'vite build --ssr --logLevel error',
  'vite build --config bundled-tests.config.ts --logLevel error',
);
await installed;

const missing = missingTools();
const warning = `\n*** Missing: ${missing.join(', ')}. THE TESTS THAT NEED THEM ARE SKIPPED. ***\n`;
if (missing.length > 0 && process.env.CI) {
  console.error(`Missing, and CI must not skip any test: ${missing.join(', ')}`);
  process.exit(1);
}
if (missing.length > 0) console.error(warning);
runAll(
  'vitest run --config bundled-tests.config.ts',
  missing.includes('chromium') ? 'playwright test --project command' : 'playwright test',
);
if (missing.length > 0) console.error(warning);
