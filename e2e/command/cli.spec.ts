import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { DIFFEQ, EWF } from '../../src/labs/hls/examples/filters';
import { LABS } from '../../src/labs/registry';
import { BUILT, test } from './shell';

test.beforeEach(({ shell }) => shell.write('diffeq.c', DIFFEQ));

test('a job gives the documented JSON, and its link gives the same again', ({ shell }) => {
  const { status, stdout, stderr } = shell.synthscope(
    'hls',
    'diffeq.c',
    '--units',
    'mul=2,alu=1',
    '--cycles',
    'mul=2',
    '--json',
  );
  const report = JSON.parse(stdout);
  expect([status, stderr]).toEqual([0, '']);
  expect(report).toMatchObject({ latency: 8, optimal: true, units: { mul: 2, alu: 1 } });
  expect(report.operations[0]).toMatchObject({ id: 'v1', start: 1, cycles: 2, unit: 'mul1' });
  for (const key of ['registers', 'registerBits', 'muxInputs'])
    expect(report[key]).toBeGreaterThan(0);
  expect(report.checks.map(({ passed }) => passed)).toEqual([true, true, true, true]);
  expect(
    JSON.parse(shell.synthscope('run', `https://example.org/${report.link}`, '--json').stdout),
  ).toEqual(report);

  shell.write('links.txt', `${report.link}\r\n${report.link.slice(0, 99)}\r\n${report.link}\r\n`);
  const many = shell.synthscope('run', 'links.txt', '--json');
  expect(JSON.parse(many.stdout).results.map((each) => each.status)).toEqual([
    'done',
    'invalid',
    'done',
  ]);
  expect([many.status, many.stderr]).toEqual([2, expect.stringContaining('links.txt line 2')]);
});

test('the report tells moves, runs and studies, and files are written', ({ shell }) => {
  const flags =
    '--scheduler list --units mul=2,alu=2 --binder ilp --moves units --run u=5,x=2,dx=1,y=4,a=10 --study bits,memory,any-order,trade-offs';
  const { stdout } = shell.synthscope(
    'hls',
    'diffeq.c',
    ...`${flags} --verilog d.v --testbench t.v --lp m.lp`.split(' '),
  );
  for (const part of [
    '4 steps (optimal)',
    '1. With 1 multiplier',
    'u1 = -37',
    'Bits by method',
    'Memory ports',
    'any order',
    'Pareto point',
  ])
    expect(stdout).toContain(part);
  const written = ['d.v', 't.v', 'm.lp'].map((file) =>
    readFileSync(join(shell.folder, file), 'utf8'),
  );
  expect(written).toEqual(
    ['module top (', 'module top_tb;', 'Minimize'].map((part) => expect.stringContaining(part)),
  );
});

test('an infeasible request exits with 1, and an open one with 3, both with JSON', ({ shell }) => {
  shell.write('ewf.c', EWF);
  const infeasible = shell.synthscope('hls', 'diffeq.c', '--latency', '3', '--json');
  expect([infeasible.status, JSON.parse(infeasible.stdout).error]).toEqual([
    1,
    expect.stringContaining('It works with a latency of 4'),
  ]);
  const open = shell.synthscope(
    'hls',
    'ewf.c',
    ...'--units mul=2,alu=2 --cycles mul=2 --latency 18 --scheduler list --json'.split(' '),
  );
  expect([open.status, JSON.parse(open.stdout).status]).toEqual([3, 'unknown']);
});

for (const [line, message] of [
  ['hls bad.c', /^bad\.c:2:8: Expected a name/],
  ['hls none.c', /^none\.c:1:1: Cannot read it: there is no such file/],
  ['hls', /Give one file/],
  ['hls diffeq.c --units mul', /--units takes NAME=N pairs/],
  ['hls diffeq.c --units mull=2', /^synthscope: --units: There is no unit class "mull"/],
  ['hls diffeq.c --scheduler best', /--scheduler takes asap, alap, list, force or exact/],
  ['hls diffeq.c --latency', /--latency needs a value/],
  ['hls diffeq.c --schedule list', /There is no flag --schedule\. Did you mean --scheduler\?/],
  ['hls diffeq.c --run q=1', /q, which is not an input/],
  ['hls diffeq.c --verilog diffeq.c', /would overwrite diffeq\.c/],
  ['hls diffeq.c --verilog no/such.v', /Cannot write no\/such\.v/],
  ['hls g.dot --verilog g.v', /nothing to write here/],
  ['run #v1.abc', /cut or damaged/],
  ['run diffeq.c', /neither a saved design nor/],
  ['synthesize', /There is no command "synthesize"/],
  ['--port x', /--port takes a number/],
]) {
  test(`"${line}" exits with 2 and a message, without a stack trace`, ({ shell }) => {
    shell.write('bad.c', 'y = a;\nz = b +;');
    shell.write('g.dot', 'digraph { a [label=add] }');
    const { status, stdout, stderr } = shell.synthscope(...line.split(' '));
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr.trim().split('\n')).toHaveLength(1);
  });
}

test('a file for another lab, and a flag that lacks another, are pointed out', ({ shell }) => {
  shell.write('f.poly', 'f = x^2 + 0.5');
  const { status, stderr } = shell.synthscope('condition', 'f.poly', '--width', '8');
  expect(status).toBe(2);
  expect(stderr).toContain('--width has no effect without --wrap');
  expect(stderr).toMatch(/f\.poly looks like a file for .*poly, not for condition/);
});

test('the commands and flags in the docs are real, and every flag is in the docs', ({ shell }) => {
  const manual = readFileSync('docs/cli.md', 'utf8');
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  const named = new Set(
    pages.flatMap((page) => readFileSync(`docs/${page}`, 'utf8').match(/--[a-z-]+/g)),
  );
  const flags = LABS.flatMap(({ id }) => shell.synthscope(id, '--help').stdout.match(/--[a-z-]+/g));
  // An exercise's flag is its kind after `--try-`.
  const kinds = readFileSync('docs/practice.md', 'utf8').match(/(?<=^\| `)[a-z-]+/gm);
  for (const kind of kinds) named.add(`--try-${kind}`);
  expect(flags.filter((flag) => !named.has(flag))).toEqual([]);
  const commands = [manual, readFileSync('README.md', 'utf8')]
    .join('\n')
    .match(/^(npx )?synthscope hls diffeq\.c.*$/gm);
  expect(commands.length).toBeGreaterThan(3);
  for (const command of commands)
    expect(
      shell.synthscope(...command.replace(/^(npx )?synthscope | +#.*/g, '').split(' ')).status,
      command,
    ).toBe(0);
});

test('the server gives the app on loopback, and no other file', async ({ shell }) => {
  await shell.serving([process.execPath, BUILT], async (address) => {
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(address)).text()).toContain('<title>Synthscope</title>');
    expect((await fetch(`${address}..%2fcli%2fsynthscope.js`)).status).toBe(404);
  });
});
