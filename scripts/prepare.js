// Builds the package before npm packs it, which is also how it is installed from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT, run } from './shell.js';

/**
 * A global install from git first links our place in the prefix to npm's temporary clone, then
 * unpacks the package through that link and deletes the clone. A real folder there survives.
 */
function replaceLinkToClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(ROOT).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/synthscope');
  if (
    !existsSync(place) ||
    !lstatSync(place).isSymbolicLink() ||
    realpathSync(place) !== realpathSync(ROOT)
  )
    return;
  unlinkSync(place);
  mkdirSync(place);
}

if (
  !run('npm', ['run', 'build', '--global=false', '--location=project'], { stdio: ['ignore', 2, 2] })
)
  process.exit(1);
replaceLinkToClone();
