// Builds the package before npm packs it, which is also how it is installed from a git URL.
import { run } from './shell.js';

if (
  !run('npm', ['run', 'build', '--global=false', '--location=project'], { stdio: ['ignore', 2, 2] })
)
  process.exit(1);
