import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const PREFERENCES = {
  // Any free port, on loopback.
  'marionette.port': 0,
  // It is to talk to the test's server alone, which it reaches by number.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'browser.startup.page': 0,
  'dom.ipc.processPrelaunch.enabled': false,
  // Without a window it would report no mouse.
  'ui.primaryPointerCapabilities': 6,
  'ui.prefersReducedMotion': 1,
};

/** WebDriver's codes. */
export const KEYS = { control: '\uE009', end: '\uE010', right: '\uE014' };

/**
 * An ordinary Firefox, driven by its Marionette protocol: JSON after its length and a colon.
 * Playwright needs a patched Firefox, or BiDi commands that the ESR does not have.
 */
export class Firefox {
  private readonly profile = mkdtempSync(join(tmpdir(), 'synthscope-firefox-'));
  private readonly process: ChildProcess;
  private socket: Socket;
  private received = Buffer.alloc(0);

  constructor(executable) {
    const lines = Object.entries(PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(this.profile, 'user.js'), lines.join(''));
    const flags = ['--headless', '--marionette', '--no-remote', '--profile', this.profile];
    this.process = spawn(executable, flags, {
      env: { ...process.env, HOME: this.profile, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
  }

  async start() {
    for await (const line of createInterface(this.process.stdout)) {
      const port = /Listening on port (\d+)/.exec(line)?.[1];
      if (!port) continue;
      this.socket = connect(Number(port), '127.0.0.1');
      this.socket.on('data', (chunk) => (this.received = Buffer.concat([this.received, chunk])));
      await this.receive();
      return this.send('NewSession', { timeouts: { implicit: 60_000 } });
    }
    throw new Error('Firefox did not start.');
  }

  private async receive() {
    for (;;) {
      const start = this.received.indexOf(':') + 1;
      const end = start + Number(this.received.toString('ascii', 0, start - 1));
      if (start > 0 && end <= this.received.length) {
        const text = this.received.toString('utf8', start, end);
        this.received = this.received.subarray(end);
        return JSON.parse(text);
      }
      await once(this.socket, 'data');
    }
  }

  /** One command at a time. */
  async send(command, parameters = {}) {
    const text = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
    this.socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = await this.receive();
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  }

  /** Waits for the element, and sends it the command. */
  async on(selector, command, parameters = {}) {
    const found = await this.send('FindElement', { using: 'css selector', value: selector });
    return this.send(command, { id: Object.values(found)[0], ...parameters });
  }

  /** Presses the keys in turn. Those of an array go down together. */
  press(...strokes) {
    const actions = strokes.flatMap((stroke) =>
      ['keyDown', 'keyUp'].flatMap((type) => [stroke].flat().map((value) => ({ type, value }))),
    );
    return this.send('PerformActions', { actions: [{ type: 'key', id: 'keys', actions }] });
  }

  evaluate(expression) {
    return this.send('ExecuteScript', { script: `return ${expression}`, args: [] });
  }

  async stop() {
    this.socket?.destroy();
    if (this.process.kill()) await once(this.process, 'exit');
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
