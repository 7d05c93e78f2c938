import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test as base } from '@playwright/test';

export const BUILT = resolve('dist/cli/synthscope.js');

/** A scratch folder to run commands in. */
export class Shell {
  folder = mkdtempSync(join(tmpdir(), 'synthscope-'));

  write(name, content) {
    writeFileSync(join(this.folder, name), content);
  }

  run(command, ...args) {
    // A user's shell has none of the settings that `npm test` hands down, nor its tools on PATH.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FORCE_COLOR)/.test(name),
      ),
    );
    env.PATH = env.PATH.replaceAll(/[^:;]*node_modules[\\/]\.bin[:;]/g, '');
    return spawnSync(command, args, { cwd: this.folder, encoding: 'utf8', env });
  }

  synthscope(...args) {
    return this.run(process.execPath, BUILT, ...args);
  }

  /** Starts a server, and gives its address to `visit`. */
  async serving([command, ...args], visit) {
    const server = spawn(command, [...args, '--port', '0', '--no-open'], { cwd: this.folder });
    try {
      const [line] = await once(server.stdout, 'data');
      await visit(/http\S+/.exec(String(line))[0]);
    } finally {
      server.kill();
    }
  }
}

export const test = base.extend<{ shell: Shell }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  shell: async ({}, provide) => {
    const shell = new Shell();
    await provide(shell);
    rmSync(shell.folder, { recursive: true, force: true });
  },
});
