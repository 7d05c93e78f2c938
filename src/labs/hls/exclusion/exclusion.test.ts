import { describe, expect, test } from 'vitest';
import { compileC } from '../../../engine/behavior/compile';
import { BINDERS } from '../../../engine/bind/binding';
import { REGISTER_METHODS } from '../../../engine/bind/registers';
import { verifyBinding } from '../../../engine/bind/verify';
import { indices } from '../../../engine/core/arrays';
import { Random } from '../../../engine/core/random';
import { compareWithSource } from '../../../engine/rtl/compare';
import { writeTestbench } from '../../../engine/rtl/testbench';
import { SCHEDULERS } from '../../../engine/schedule/schedule';
import { randomBranches } from '../../../testing/conditions';
import { gccOutputs, hasJudge, isThorough, runIcarus } from '../../../testing/judges';
import { proofOf, straightDesign } from '../../../testing/proofs';
import { solveIlp, synthesized } from '../../../testing/run';
import { runDesign } from '../../jobs';
import { designOf } from '../../registry';
import { fromLink } from '../../saved';
import { plainText } from '../../sentence';
import { hls } from '../lab';
import { toJson } from '../report';
import { readBehavior } from '../source';
import { tell } from '../story';

const EXAMPLE = hls.examples.find(({ id }) => id === 'exclusive').source.text;
const QUICK_BINDERS = BINDERS.filter((binder) => binder !== 'joint-ilp' && binder !== 'best');
const PRODUCTS = ['a * b', 'a * a', 'b * b', 'a * 77'];

/** One product under each condition. */
function program(type, ...conditions) {
  const lines = conditions.map(
    (each, at) => `int r${at} = 0; if (${each}) r${at} = ${PRODUCTS[at]};`,
  );
  const total = conditions.map((_, at) => `r${at}`).join(' ^ ');
  return `int top(${type} p, ${type} q, int16_t a, int16_t b) {\n${lines.join('\n')}\nreturn ${total};\n}`;
}

/** The multipliers that it takes to do all products in one step. */
async function multipliers(text, settings = {}) {
  const pinned = text
    .replace(/\) (r\d =)/g, ') {\n#pragma step 9\n$1')
    .replace(/(\* \w+;)\n/g, '$1 }\n');
  return toJson(await synthesized(pinned, settings)).units.mul;
}

test('the example multiplies on one unit in one step, and its move says why', async () => {
  const output = await synthesized(EXAMPLE, {}, { studies: ['proof'] });
  const { units, latency, operations, exclusions } = toJson(output);
  const products = operations.filter(({ unit }) => unit.startsWith('mul'));
  expect([units.mul, latency, products.map(({ start }) => start)]).toEqual([1, 4, [3, 3]]);
  expect(exclusions).toMatchObject([
    { unit: 'mul1', conditions: ['p + q > 40', 'p < 5 && q < 20'] },
  ]);
  expect(plainText(tell(output, 'units', 2).sentence)).toMatch(
    /interval analysis proves that “p < 5 && q < 20” and “p \+ q > 40” are never true together/,
  );
  expect(output.figures[0].verdict).toBe('proved');
});

test.skipIf(!isThorough).each(['subword', 'best'])('%s says why at its end', async (binder) => {
  const output = await synthesized(EXAMPLE, { binder });
  expect(plainText(tell(output, 'units', output.moves.units[0]).sentence)).toMatch(
    /share mul1 in one step: interval analysis/,
  );
});

/** From the release before the setting: one product under p > 4, and one under p < 0. */
const RELEASED =
  '#v1.TVFNa8MwDP0rRqd2C6MdY5Ts49LrbjuuYziO0hgc28gybQn575OTjvUSS-89fTxlhHTx3CcTIkK9rcDpBmroXYIKUshkMEH9NYLXgwigezBCMJ5ZEutZdSv57n5YxUqVXC9Ps1bjwas5JvWmNpVK5XmZwU6tonpXT-uZ0-pONTfEq9qsZ3Uh9EwQciYv6nuVBJgOHqZvWRCZrT_KhiNkb7kEUwXmYlxZu8TRRnTWYysupEIT6oVwmtGbC9Q-OyetTI9tdkjiC8_asNiMZANZFg1Ezb0gjfXtLNGZg-SER5sYSYb9QcbplMp0kMT6mMtW0KNrJT_ZVvrU2-dKDkoUTlAzZaxgQDriPgxD8FB32iXBiqN9SHLpx83_qAXZSUk-X9nSl6S6JKKMgcrMqy8s1uXHsh3www5WNAtDWUaVJa-X-FyU0_QL.9bb503a9';

test('a released link keeps its two multipliers, and its source as a new design needs one', async () => {
  const { design } = fromLink(RELEASED);
  const { output } = await runDesign(design, { solveIlp, recording: false, studies: [] });
  expect(toJson(output)).toMatchObject({ latency: 3, units: { mul: 2, alu: 2 }, muxInputs: 9 });
  expect(toJson(await synthesized(design.sources[0].text)).units.mul).toBe(1);
});

test.each([
  [2, 'int', 'p + q > 40', 'p < 5 && q < 20'],
  [2, 'int', 'p > 0', 'p + 100 < 50'],
  [1, 'int16_t', 'p > 0', 'p + 100 < 50'],
  [2, 'int16_t', 'p > 0', '(int16_t)(p + 100) < 50'],
  [2, 'int', 'p < 0', '(unsigned)p > 10'],
  [2, 'int', 'p * q == 1234567', 'p > 1000 && q > 2000'],
  [1, 'int', 'p * q > 100', 'q * p < 50'],
  [1, 'int', '(p + q) * (p - q) > 9', 'p * p - q * q < 9'],
  [1, 'unsigned', '(p & q) == 5', '(p | q) == 8'],
  [1, 'int', 'p == 0', 'p == 1', 'p == 2', 'p > 2'],
  [2, 'int', 'p < 0', 'p > 5', 'p > 9'],
  [2, 'int', 'p > 9 && p < 21', 'p > 29', 'p < 11', 'p > 19 && p < 31'],
])('%i for %s under %s; %s', async (count, type, ...conditions) => {
  expect(await multipliers(program(type, ...conditions))).toBe(count);
});

test('a decoder of 70 cases needs no search', async () => {
  const cases = indices(70).map((at) => `if (op == ${at}) r = a * ${2 * at + 3};`);
  const text = `int top(uint8_t op, int a) { int r = 0; ${cases.join(' ')} return r; }`;
  const { graph, warnings } = await readBehavior(text, designOf(hls, hls.examples[0]).settings);
  expect([graph.exclusions.pairs.length, warnings]).toEqual([(70 * 69) / 2, []]);
});

test('the binding check and the proof reject a unit shared by conditions that can both hold', async () => {
  const { data } = await synthesized(EXAMPLE, { exclusion: false });
  expect(verifyBinding(data.binding.pools[0], [0, 0])).toMatch(/both need mul1/);
  const design = await straightDesign(EXAMPLE, {});
  const wider = EXAMPLE.replace('q < 20', 'q < 99');
  const { datapath } = design;
  const raised = (feed) =>
    feed.source.value === 20n ? { ...feed, source: { kind: 'constant', value: 99n } } : feed;
  const units = datapath.units.map((unit) => ({
    ...unit,
    ports: unit.ports.map((port) => port.map(raised)),
  }));
  const wrong = { ...design, program: compileC(wider).program, datapath: { ...datapath, units } };
  expect(proofOf(wrong).verdict).toBe('refuted');
});

test('a load under both of two exclusive conditions does not stop the proof', async () => {
  const { ours } = randomBranches(new Random(41));
  const { figures } = await synthesized(ours, { scheduler: 'alap' }, { studies: ['proof'] });
  expect(figures[0]).toMatchObject({ verdict: 'proved', quality: 'at word level' });
});

describe('programs with related conditions', () => {
  const canJudge = hasJudge('gcc') && hasJudge('iverilog');

  test.skipIf(!canJudge)('agree with gcc and Icarus, and are proved', async () => {
    let sharing = 0;
    const seeds = indices(isThorough ? 60 : 4);
    for (const seed of seeds) {
      const random = new Random(seed);
      const generated = randomBranches(random);
      const text = seed === 0 ? EXAMPLE.replace('exclusive(', 'top(') : generated.ours;
      const settings =
        seed === 0
          ? {}
          : {
              scheduler: SCHEDULERS[seed % SCHEDULERS.length],
              binder: QUICK_BINDERS[seed % QUICK_BINDERS.length],
              registers: random.pick(isThorough ? REGISTER_METHODS : ['auto']),
              units: random.pick([{}, { mul: 1 }, { mul: 1, alu: 2 }]),
              cycles: random.pick([{}, { mul: 2 }]),
              pipelined: random.pick([[], ['mul']]),
              inputs: random.pick(['held', 'latched']),
              narrow: random.chance(0.7),
            };
      const about = `${text}\n${JSON.stringify(settings)}`;
      const output = await synthesized(text, settings, { recording: false, studies: ['proof'] });
      const { datapath } = output.data;
      const { vectors, mismatch } = compareWithSource(compileC(text).program, datapath);
      const some = vectors.slice(0, 150);
      expect([mismatch, output.figures[0].verdict], about).toEqual([undefined, 'proved']);
      expect(
        gccOutputs(
          { ...generated, gcc: text },
          some.map(({ inputs }) => inputs),
        ),
        about,
      ).toEqual(some.map(({ outputs }) => outputs));
      expect(runIcarus(output.artifacts[0].text, writeTestbench(datapath, some)), about).toMatch(
        /^PASS/,
      );
      if (toJson(output).exclusions) sharing++;
    }
    expect(sharing).toBeGreaterThan(seeds.length / 3);
  });
});
