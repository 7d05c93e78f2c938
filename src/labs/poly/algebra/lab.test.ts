import { describe, expect, test } from 'vitest';
import { primitivePart } from '../../../engine/algebra/polynomial';
import { inputText } from '../../../engine/algebra/print';
import { ringOf } from '../../../engine/algebra/ring';
import { cyclic } from '../../../engine/algebra/systems';
import { indices } from '../../../engine/core/arrays';
import { Random } from '../../../engine/core/random';
import { hasJudge, isThorough } from '../../../testing/judges';
import { solveIlp } from '../../../testing/run';
import { askSingular, randomPolynomial } from '../../../testing/singular';
import { runDesign } from '../../jobs';
import { designOf, findLab } from '../../registry';
import { plainText } from '../../sentence';
import { toJson } from '../report';
import { tell } from '../story';
import { stateAt } from './basis/state';
import { workingOf } from './division/working';
import { EXAMPLES } from './examples';

function run(operation, text, settings = {}) {
  const design = designOf(findLab('poly'), { source: { name: 'test', text }, settings });
  return runDesign(design, { solveIlp, recording: true, studies: [operation] });
}

async function answer(operation, text, settings = {}) {
  const { status, output } = await run(operation, text, settings);
  return { status, ...toJson(output) };
}

const studyOf = (output) => output.data.parts.algebra.data.studies[0];

test.each(EXAMPLES)('$title passes its checks, and each move is told', async (example) => {
  const { status, output } = await run(example.stage, example.source.text, example.settings);
  expect([status, output.checks.length > 0]).toEqual(['done', example.stage !== 'order']);
  const told = indices(output.moves[example.stage][0] + 1).map((move) =>
    plainText(tell(output, example.stage, move).sentence),
  );
  expect(told.filter((sentence) => /^$|undefined|NaN/.test(sentence))).toEqual([]);
});

test('the last pictures of a basis and a division show the answer', async () => {
  const { chapters, answer: found } = studyOf((await run('basis', cyclic(4).join('\n'))).output);
  const { basis, pairs } = stateAt(chapters[0], chapters[0].moves.length);
  expect(new Set([...basis].map((at) => inputText(chapters[0].members[at].polynomial)))).toEqual(
    new Set(found.polynomials.map(({ polynomial }) => inputText(primitivePart(polynomial)))),
  );
  expect(pairs.filter(({ fate }) => fate === 'waiting')).toEqual([]);

  const { output } = await run('divide', 'x^2*y + x*y^2 + y^2\nx*y - 1\n2*y^2 - 1');
  const [{ subject, divisors, moves }] = studyOf(output).chapters;
  const gs = divisors.map(({ polynomial }) => polynomial);
  const { steps } = workingOf(subject.polynomial, gs, moves, 1);
  expect(steps.map(({ rest }) => inputText(rest))).toEqual([
    'y^2 + x + y',
    'x + y + 1/2',
    'y + 1/2',
    '1/2',
    '0',
  ]);
});

test.each([
  ['order', 'f = y^2 + x', { order: 'lex' }, { sorted: { f: 'x + y^2' } }],
  ['order', 'f = y + x', { variables: 'y' }, { sorted: { f: 'y + x' } }],
  ['divide', 'x^2 + 1; 0; 2*x + 2', {}, { quotients: ['0', '1/2*x - 1/2'], remainder: '2' }],
  ['basis', 'y = x; x^2 + y^2 = 1', {}, { basis: ['x - y', 'y^2 - 1/2'] }],
  ['basis', 'y = x^2; z = x^3', {}, { basis: ['x^2'] }],
  ['basis', 'y = x^2', { named: 'equation' }, { basis: ['x^2 - y'] }],
  ['basis', 'x - x', {}, { status: 'done', basis: [] }],
  ['basis', 'x; x + 3', {}, { basis: ['1'] }],
  ['basis', 'x; x + 3', { prime: 3 }, { basis: ['x'] }],
  ['member', 'x^2 - y^2; 2*x + 2*y', {}, { verdict: 'proved', cofactors: ['1/2*x - 1/2*y'] }],
  ['member', 'x; x^2; x*y', {}, { status: 'refuted', verdict: 'refuted', remainder: 'x' }],
  ['simplify', 'a = x^2 - y^2; b = x - y; c = x + y', {}, { simplified: 'b*c' }],
  ['simplify', 'a = x^2 - y^2; b = x^2; c = y^2', { order: 'lex' }, { simplified: 'b - c' }],
  [
    'simplify',
    'sin(x)^4 - cos(x)^4; sin(x)^2 + cos(x)^2 = 1',
    {},
    { simplified: '-2*cos(x)^2 + 1' },
  ],
  ['eliminate', 'x = t^2; y = t^3', {}, { eliminated: ['t'], relations: ['x^3 - y^2'] }],
  ['eliminate', 'f = x*y - 1; g = x - y', { eliminate: 'y' }, { relations: ['x^2 - 1'] }],
  ['gcd', 't^2 - 1; t^2 + t; t^3 + 1', {}, { gcd: 't + 1', lcm: 't^5 - t^4 + t^2 - t' }],
  ['gcd', '0; 2*x + 2', {}, { gcd: 'x + 1', lcm: '0' }],
  ['factor', 'f = 6', {}, { factored: { f: { unit: '6', factors: [] } } }],
])('%s of %s under %j', async (operation, text, settings, expected) => {
  expect(await answer(operation, text, settings)).toMatchObject(expected);
});

test.each([
  ['x/3 + y', { prime: 3 }, /1\/3 has no value in GF\(3\)/],
  ['x + y', { prime: 32_001 }, /next prime is 32003/],
  ['x + y', { variables: 'y, w' }, /^w is no variable/],
])('%s under %j is refused, with a remedy that works', async (text, settings, message) => {
  const { status, diagnostics, remedies } = await run('basis', text, settings);
  expect([status, diagnostics[0].message]).toEqual(['invalid', expect.stringMatching(message)]);
  expect((await run('basis', text, { ...settings, ...remedies[0].settings })).status).toBe('done');
});

test('a basis that explodes stops with a message', async () => {
  const settings = { order: 'lex', timeLimit: isThorough ? null : 0.1 };
  const { status, diagnostics, output } = await run('basis', cyclic(8).join('\n'), settings);
  expect([status, toJson(output).basis]).toEqual(['unknown', undefined]);
  expect(diagnostics[0].message).toMatch(/stopped at .* pairs? divided.*Try grevlex/);
}, 60_000);

describe.skipIf(!hasJudge('Singular')).each([0, 2, 32_003])('characteristic %i', (prime) => {
  const problems = indices(isThorough ? 300 : 12).map((seed) => {
    const random = new Random(seed + 1000 * prime);
    const ring = ringOf(['x', 'y', 'z'], (['lex', 'grlex', 'grevlex'] as const)[seed % 3], prime);
    const polynomials = indices(3).map(() => randomPolynomial(random, ring, 3, 3));
    const settings = { order: ring.order, prime: prime || null };
    return { texts: polynomials.map((f) => `${inputText(f)} + 0*x*y*z`), polynomials, settings };
  });
  const monicBasis = 'J = simplify(std(J), 1);';

  test.each([
    ['basis', `ideal J = I; ${monicBasis}`, (json) => json.basis],
    ['member', 'ideal K = I[2], I[3]; ideal J = reduce(I[1], std(K));', (json) => [json.remainder]],
  ])('%s agrees with Singular', async (operation, statements, pick) => {
    const expected = askSingular(problems.map(({ polynomials }) => ({ polynomials, statements })));
    for (const [at, { texts, settings }] of problems.entries()) {
      const json = await answer(operation, texts.join('\n'), settings);
      expect(json.status).not.toBe('failed');
      expect(pick(json).toSorted()).toEqual(expected[at].map(inputText).toSorted());
    }
  });

  test('elimination agrees with Singular', async () => {
    const statements = `ideal J = eliminate(I, x); ${monicBasis}`;
    const chosen = problems.filter(({ settings }) => settings.order !== 'grlex');
    const expected = askSingular(chosen.map(({ polynomials }) => ({ polynomials, statements })));
    for (const [at, { texts, settings }] of chosen.entries()) {
      const { relations } = await answer('eliminate', texts.join('\n'), settings);
      const wanted = expected[at].map(inputText).filter((text) => text !== '0');
      expect(relations.toSorted()).toEqual(wanted.toSorted());
    }
  });

  test('the GCD and the LCM by elimination agree with Singular', async () => {
    const statements = 'poly d = gcd(I[1]*I[3], I[2]*I[3]); ideal J = d, (I[1]*I[2]*I[3]^2) / d;';
    const expected = askSingular(problems.map(({ polynomials }) => ({ polynomials, statements })));
    for (const [
      at,
      {
        texts: [f, g, h],
        settings,
      },
    ] of problems.entries()) {
      const [gcd, lcm] = expected[at].map(primitivePart).map(inputText);
      const json = await answer('gcd', `(${f})*(${h})\n(${g})*(${h})`, settings);
      expect(json).toMatchObject({ status: 'done', gcd, lcm });
    }
  });
});
