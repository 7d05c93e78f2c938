import { spawn } from 'node:child_process';
import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname, join, sep } from 'node:path';
import { InputError } from '../engine/core/diagnostics';
import { readArguments } from './flags';

const HOST = '127.0.0.1';
/** A fixed port keeps the browser's storage, which belongs to the address, from visit to visit. */
const USUAL_PORT = 4173;
const PORTS_TO_TRY = 20;

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.ttf': 'font/ttf',
  '.webmanifest': 'application/manifest+json',
};

export function contentType(file: string): string {
  return TYPES[extname(file)] ?? 'application/octet-stream';
}

/** Serves the files that lie in `root` now, and nothing else, under `base`. */
export function siteServer(root: string, base = '/'): Server {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(root, path)).isFile(),
  );
  const files = new Map(paths.map((path) => [base + path.replaceAll(sep, '/'), join(root, path)]));
  files.set(base, join(root, 'index.html'));
  return createServer(({ url = '', method }, response) => {
    const file = files.get(url.split('?')[0]);
    if (!file || (method !== 'GET' && method !== 'HEAD')) {
      response
        .writeHead(file ? 405 : 404, { 'content-type': 'text/plain' })
        .end(file ? 'Only GET\n' : 'Not found\n');
      return;
    }
    response.writeHead(200, {
      'content-type': contentType(file),
      'cache-control': url.includes('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'x-content-type-options': 'nosniff',
    });
    createReadStream(file)
      .on('error', () => response.destroy())
      .pipe(response);
  });
}

/** Resolves to the port, or to undefined if it is taken. */
function listen(server: Server, port: number): Promise<number | undefined> {
  return new Promise((resolve) => {
    server.once('error', () => resolve(undefined));
    server.listen(port, HOST, () => {
      const address = server.address();
      resolve(typeof address === 'object' ? address?.port : undefined);
    });
  });
}

function openBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['cmd', '/c', 'start', ''],
  };
  const [command, ...args] = openers[process.platform] ?? ['xdg-open'];
  // The address is printed either way, so a missing opener needs no word.
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

/** `synthscope [--port N] [--no-open]`. */
export async function serve(root: string, args: readonly string[]): Promise<number> {
  const { flags, positionals } = readArguments(args, ['no-open'], ['port']);
  if (positionals.length > 0)
    throw new InputError(`Name the lab first, before any flag. --help shows how.`);
  const asked = flags.get('port')?.at(-1);
  if (asked !== undefined && (!/^\d+$/.test(asked) || Number(asked) > 65_535)) {
    throw new InputError(`--port takes a number from 0 to 65535, not "${asked}".`);
  }
  if (!existsSync(join(root, 'index.html')))
    throw new InputError('The app is not built. Run npm run build.');
  const first = Number(asked ?? USUAL_PORT);
  for (let port = first; port < first + (asked ? 1 : PORTS_TO_TRY); port++) {
    const bound = await listen(siteServer(root), port);
    if (bound === undefined) continue;
    const address = `http://${HOST}:${bound}/`;
    console.log(`Synthscope is at ${address}`);
    if (!flags.has('no-open')) openBrowser(address);
    return 0;
  }
  throw new InputError(`Port ${first} is taken, or not allowed. Choose another with --port.`);
}
