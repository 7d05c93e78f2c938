import { expect, test } from 'vitest';
import { runHls, solveIlp, synthesized } from '../../testing/run';
import { runDesign } from '../jobs';
import { findLab } from '../registry';
import { plainText } from '../sentence';
import { checkSettings } from '../settings';
import { DIFFEQ } from './examples/filters';
import { toJson } from './report';
import { tell } from './story';

const MIXED = 'int8_t f(int3_t x) { static int4_t s; int8_t y = x * x - s; s = x; return y; }';

function follow({ lab, sources, settings }) {
  const design = { lab, sources, settings: checkSettings(findLab(lab).schema, settings) };
  return runDesign(design, { solveIlp, recording: false, studies: [] });
}

test('every lab takes the gates, and those that judge find them right', async () => {
  const { handoffs } = await synthesized(DIFFEQ, { width: 2 }, { studies: ['gates'] });
  expect(handoffs.map(({ lab }) => lab)).toEqual(['factor', 'diagram', 'equiv', 'arith', 'error']);
  const results = [];
  for (const handoff of handoffs) results.push(await follow(handoff));
  expect(results.map(({ status }) => status)).toEqual(handoffs.map(() => 'done'));
  const [, , equiv, arith] = results.map(({ output }) => output.figures[0].verdict);
  expect([equiv, arith]).toEqual(['proved', 'proved']);
  const { toJson: metricsOf } = await import('../error/report');
  expect(metricsOf(results[4].output).wce).toBe(0);
});

test('an equation is left out if it would read a word with the wrong sign', async () => {
  const { handoffs } = await synthesized(MIXED, {}, { studies: ['gates'] });
  const arith = handoffs.find(({ lab }) => lab === 'arith');
  expect(arith.settings.spec).toContain('result = -s + x^2; s_next = x');
  expect((await follow(arith)).output.figures[0].verdict).toBe('proved');
  const wide = await synthesized(
    'int f(int3_t x, uint2_t k) { return x + k; }',
    {},
    { studies: ['gates'] },
  );
  expect(wide.handoffs.find(({ lab }) => lab === 'arith').settings.spec).toBe('');
});

test('the moves of both studies are told, up to the verdict', async () => {
  const output = await synthesized(MIXED, {}, { studies: ['gates', 'proof'] });
  const sentenceAt = (stage, move = output.moves[stage][0]) =>
    plainText(tell(output, stage, move).sentence);
  expect(sentenceAt('gates', 1)).toMatch(/^In step 1, mul1 runs v1 \(x × x\)\. .* gates\.$/);
  expect(sentenceAt('proof', 1)).toContain('the normal form of the source’s v1');
  expect(sentenceAt('proof')).toContain('in every run after reset');
  expect(output.checks.at(-1)).toMatchObject({ name: 'Datapath equals the source', passed: true });
});

test('a loop is not called proved', async () => {
  const text = 'int f(uint3_t n) { int s = 0; while (n--) s += n; return s; }';
  const { status, output } = await runHls(text, {}, { studies: ['gates', 'proof'] });
  expect([status, toJson(output).proof.verdict, output.handoffs]).toEqual([
    'unknown',
    'unknown',
    [],
  ]);
});
