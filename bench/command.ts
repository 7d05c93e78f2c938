import { execFileSync, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/**
 * Makes a Node process tell its peak memory, worker threads included, as it ends. On Linux `maxRSS`
 * starts at the size of the parent, so the kernel's figure for the program alone comes first.
 */
const TELL_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from 'node:fs';
  process.on('exit', () => {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    console.error(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
  });`)}`;

export interface Measured<Json> {
  readonly json: Json;
  readonly seconds: number;
  readonly megabytes: number;
}

let isBuilt = false;

/** Runs the built command with `--json`, in a process of its own. */
export function runCommand<Json>(...args: readonly string[]): Measured<Json> {
  if (!isBuilt) execFileSync('npx', ['vite', 'build', '--ssr', '--logLevel', 'error']);
  isBuilt = true;
  const command = ['--import', TELL_PEAK, resolve('dist/cli/synthscope.js'), ...args, '--json'];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  const megabytes = Number(stderr.trim().split('\n').at(-1)) / 1024;
  return { json: JSON.parse(stdout) as Json, seconds, megabytes };
}
