import { expect } from '@playwright/test';
import { test } from './shell';

test('hls cuts an adder in two, where the halves of the operands behave apart', ({ shell }) => {
  shell.write(
    'sums.c',
    'void f(uint8_t a, uint8_t b, uint8_t c, uint8_t d, uint8_t *p, uint8_t *q) { *p = a + b; *q = c + d; }',
  );
  // The high halves of the two sums are alike once one is commuted, and the low halves as they are.
  shell.write('in.csv', `a,b,c,d\n${'0xF0,0x0F,0x00,0xFF\n'.repeat(4)}`);
  const given = ['hls', 'sums.c', '--stimulus', 'in.csv', '--units', 'alu=1', '--json'];
  const jsonOf = (...flags) => JSON.parse(shell.synthscope(...given, ...flags).stdout);
  expect(jsonOf('--binder', 'low-power', '--swap-operands').activity).toBe((7 * 8) / 4);

  const cut = jsonOf('--binder', 'subword');
  expect(cut).toMatchObject({ status: 'done', latency: 2, activity: 0, units: { alu_part: 2 } });
  expect(cut.subword.fragments.filter(({ commuted }) => commuted)).toHaveLength(1);
});
