import { describe, expect, test } from 'vitest';
import { indices, sum } from '../../../engine/core/arrays';
import {
  antiAliasOf,
  cosineOf,
  disguised,
  gaborOf,
  multipliedOut,
  pskOf,
  SYMSYN,
  WANG,
} from '../../../testing/polynomials';
import { mapped } from '../../../testing/run-poly';

const IS_THOROUGH = process.env.SYNTHSCOPE_THOROUGH === '1';
const SEEDS = indices(IS_THOROUGH ? 5 : 1);
const FUNCTIONS = { Cosine: ['cos'], PSK: ['cos'], Gabor: ['exp'] };

describe.each(SYMSYN)('$name, renamed and shuffled', ({ name, formula, ...paper }) => {
  test.each(SEEDS)('takes no more components than in the paper (%i)', async (seed) => {
    const data = await mapped(disguised(formula, seed));
    expect(data.chosen.costs.components).toBeLessThanOrEqual(paper.components);
    // The paper's 51.72 is from areas before rounding. In table I its components add up to 51.73.
    expect(data.chosen.costs.area).toBeLessThanOrEqual(name === 'Cosine' ? 51.73 : paper.area);
    expect(data.matches.map(({ fn }) => fn)).toEqual(FUNCTIONS[name] ?? []);
  });

  // The printed polynomial of anti-alias is of degree 12, and its published delay is not reached.
  test.skipIf(['Anti-alias', 'Gabor'].includes(name) && !IS_THOROUGH).each(SEEDS)(
    'is fast (%i)',
    async (seed) => {
      const { costs } = (await mapped(disguised(formula, seed), { goal: 'delay' })).chosen;
      expect(costs.delay).toBeLessThanOrEqual(name === 'Anti-alias' ? 7.8 : paper.delay);
    },
  );
});

test.each([
  [pskOf('x*y + z'), 2],
  [`${cosineOf('2*x - y')} + p*q`, 3],
  ['1 + x + x^2/2 + x^3/6 + x^4/24 + y*(x - x^3/6)', 3],
  ...(IS_THOROUGH
    ? [
        [pskOf('x - y + z'), 3],
        [pskOf('x + 1'), 2],
        [cosineOf('x - x^3/6'), 2],
        [gaborOf('(x - y)^2'), 4],
        [gaborOf('a^2 + b^2 + c^2'), 5],
        [antiAliasOf('a*b + c*d'), 6],
      ]
    : []),
])('other arguments are found in %s', async (formula, components) => {
  expect((await mapped(disguised(formula, 3))).chosen.costs.components).toBe(components);
});

test('Wang’s polynomials save more than the published 37.6% of area, exactly', async () => {
  const library = 'Add = a + b, area 177, delay 10.24\nMult = a*b, area 3140, delay 18.56';
  const savings = [];
  for (const formula of WANG) {
    const { chosen, plain } = await mapped(multipliedOut(formula), { goal: 'area', library });
    savings.push(1 - chosen.costs.area / plain.costs.area);
  }
  expect(sum(savings) / WANG.length).toBeGreaterThan(0.53);
});
