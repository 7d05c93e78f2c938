// Installs the packages, unless they are already those of the lock file.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './shell.js';

const stamp = join(ROOT, 'node_modules/.lock-digest');
const digest = createHash('sha256')
  .update(readFileSync(join(ROOT, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
  // The npm that called us may be installing globally or only pretending, and would pass that on.
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--global=false',
    '--location=project',
    '--dry-run=false',
  ];
  // Standard output stays clear, for callers that read the file name which `npm pack` prints.
  if (!run('npm', ['ci', ...flags, '--prefix', '.'], { stdio: ['ignore', 2, 2] })) process.exit(1);
  writeFileSync(stamp, digest);
}
