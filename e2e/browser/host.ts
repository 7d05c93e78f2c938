import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { contentType } from '../../src/cli/serve';

const FOLDER = '/~lecturer/week 1/';

/**
 * A web host that can go down, and be given another build. It forbids caching, so that the browser's
 * own cache cannot pass for the service worker.
 */
export class Host {
  isUp = true;
  /** Every asset of a build has a name that begins with this, and those of other builds are gone. */
  build = 'first';
  /** Files that are still to be uploaded. */
  lacks = /^$/;
  readonly requests = [];
  private readonly assets = new Set(
    readdirSync('dist/site/assets').filter((name) => !name.startsWith('yosys-')),
  );
  private readonly server = createServer((request, response) => {
    if (!this.isUp) return void request.socket.destroy();
    const path = decodeURI(request.url.split('?')[0]).slice(FOLDER.length) || 'index.html';
    this.requests.push(path);
    const headers = { 'content-type': contentType(path), 'cache-control': 'no-store' };
    this.read(path).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
  });

  private async read(path) {
    const original = path.replace(`assets/${this.build}.`, 'assets/');
    if (this.lacks.test(path) || (original === path && this.assets.has(path.split('/').at(-1))))
      throw new Error('Not found');
    const bytes = await readFile(`dist/site/${original}`);
    if (!/\.(js|css|html)$/.test(path)) return bytes;
    return bytes
      .toString()
      .replace(/(?<=[/"'`(])[\w.-]+\.\w+/g, (name) =>
        this.assets.has(name) ? `${this.build}.${name}` : name,
      )
      .replace(/(?<="revision":")\w+/g, this.build);
  }

  /** Gives the site's address. */
  async start() {
    await new Promise((resolve) => this.server.listen(0, '127.0.0.1', resolve));
    return `http://127.0.0.1:${this.server.address().port}${encodeURI(FOLDER)}`;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }
}
