// Installs the packages, unless those of the lock file are already there.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './shell.js';

/**
 * @param {string} file a lock file: the project's, or npm's record of what it has installed
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(file) {
  const path = join(ROOT, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) =>
    path !== '' && !optional && installed[path]?.version !== version,
);

if (isMissing) {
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
}
