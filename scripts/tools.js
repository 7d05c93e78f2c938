import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './shell.js';

/** Chromium without its windows, which opens a page in half the time. Also a Debian package. */
const LIGHT_BROWSER = 'chromium-headless-shell';
const BROWSERS = [
  LIGHT_BROWSER,
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'msedge',
];
const BROWSER_PLACES = ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'];
/** Each command, with its Debian package. */
const JUDGES = {
  gcc: 'gcc',
  iverilog: 'iverilog',
  yosys: 'yosys',
  'berkeley-abc': 'berkeley-abc',
  cadical: 'cadical',
  Singular: 'singular',
};

/**
 * What the tests need of all that these packages recommend.
 * @type {Record<string, string[]>}
 */
const COMPANIONS = {
  gcc: ['libc6-dev'],
  chromium: ['fonts-liberation'],
  [LIGHT_BROWSER]: ['fonts-liberation'],
};

/**
 * @param {string} command
 * @returns {string | undefined}
 */
function onPath(command) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders
    .flatMap((folder) => [join(folder, command), join(folder, `${command}.exe`)])
    .find(existsSync);
}

/** @returns {string | undefined} */
export function findBrowser() {
  return (
    process.env.SYNTHSCOPE_BROWSER ??
    [...BROWSERS.map(onPath), ...BROWSER_PLACES.filter(existsSync)].find(Boolean)
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return process.env.SYNTHSCOPE_FIREFOX ?? onPath('firefox-esr');
}

/** @param {string[]} packages */
function installFromDebian(packages) {
  if (packages.length === 0 || !onPath('apt-get')) return;
  console.log(`Installing ${packages.join(', ')}`);
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])];
  const [command, ...prefix] = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  run(command, [...prefix, 'update']);
  /** @param {string[]} names */
  const install = (names) =>
    run(
      command,
      [
        ...prefix,
        'install',
        '-y',
        '--no-install-recommends',
        ...names.flatMap((name) => [name, ...(COMPANIONS[name] ?? [])]),
      ],
      { stdio: ['inherit', 'ignore', 'inherit'] },
    );
  // A package that cannot be had must not hold back the others.
  if (!install(packages)) for (const name of packages) install([name]);
}

/** @returns {string[]} the Debian packages of the browser and the judges that are not here */
export function missingTools() {
  return [
    ...(findBrowser() ? [] : ['chromium']),
    ...Object.entries(JUDGES).flatMap(([command, name]) => (onPath(command) ? [] : [name])),
  ];
}

/** Installs the browsers and the outside judges where they are missing and that is possible. */
export function installTools() {
  installFromDebian([
    ...(onPath(LIGHT_BROWSER) ? [] : [LIGHT_BROWSER]),
    ...(findFirefox() ? [] : ['firefox-esr']),
    ...missingTools().filter((name) => name !== 'chromium'),
  ]);
  if (!findBrowser()) installFromDebian(['chromium']);
}
