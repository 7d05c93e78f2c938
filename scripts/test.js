// Everything that CI runs, the quickest checks first.
import { run } from './shell.js';
import { ensureTools } from './tools.js';

const missing = ensureTools();
const warning = `\n*** Missing: ${missing.join(', ')}. THE TESTS THAT NEED THEM ARE SKIPPED. ***\n`;
if (missing.length > 0 && process.env.CI) {
  console.error(`Missing, and CI must not skip any test: ${missing.join(', ')}`);
  process.exit(1);
}
if (missing.length > 0) console.error(warning);

const steps = [
  'oxfmt --check',
  'oxlint --type-aware --deny-warnings',
  'tsc',
  'vite build --logLevel error',
  'vite build --ssr --logLevel error',
  'vite build --config bundled-tests.config.ts --logLevel error',
  'vitest run --config bundled-tests.config.ts',
  missing.includes('chromium') ? 'playwright test --project command' : 'playwright test',
];
for (const step of steps) {
  console.log(`\n> ${step}`);
  const [command, ...args] = step.split(' ');
  if (!run(command, args)) process.exit(1);
}
if (missing.length > 0) console.error(warning);
