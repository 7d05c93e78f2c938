import { expect } from '@playwright/test';
import { countingTrace } from '../../src/testing/counting-trace';
import { BUILT, test } from './shell';

test('--stimulus reads CSV and VCD, and a link keeps what was sampled', ({ shell }) => {
  const hls = (...args) => shell.synthscope('hls', 'add.c', '--json', '--stimulus', ...args);
  shell.write('add.c', 'y = a + b;');
  shell.write('runs.csv', '\uFEFFb;a\r\n0x2;1\r\n0b11;0\r\n');
  expect(JSON.parse(hls('runs.csv').stdout)).toMatchObject({ activity: 1, activityBound: 1 });

  shell.write('bad.csv', 'a,b\n1,2\n3,four\n');
  expect(hls('bad.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bad\.csv:3:3: /),
  });

  shell.write('tb.vcd', [...countingTrace(5)].join(''));
  expect(hls('tb.vcd')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--signals b='),
  });
  const sampled = JSON.parse(
    hls('tb.vcd', '--signals', 'b=noise[1:0]', '--study', 'stimulus').stdout,
  );
  expect(sampled.stimulus.inputs[0].values).toEqual(['1', '2', '3', '4']);
  expect(sampled.notes.join()).toContain('Unknown bits (x or z) are in 1 of 5 samples');
  shell.run('rm', 'tb.vcd');
  expect(JSON.parse(shell.synthscope('run', sampled.link, '--json').stdout).activity).toBe(
    sampled.activity,
  );
});

test('a trace larger than the heap is streamed', ({ shell }) => {
  shell.write('copy.c', 'y = a + 1;');
  shell.write('long.vcd', [...countingTrace(100_000, 400)].join(''));
  const command = [BUILT, 'hls', 'copy.c', '--stimulus', 'long.vcd'];
  const { status, stdout } = shell.run(process.execPath, '--max-old-space-size=40', ...command);
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining('Of 99,999 samples, 4,096 are kept'),
  ]);
});
