import { expect, test } from 'vitest';
import { indices } from '../../../engine/core/arrays';
import { Random } from '../../../engine/core/random';
import { readLibrary } from '../../../engine/poly/library';
import { formOfNetwork, priced } from '../../../engine/poly/mapping/network';
import { formText } from '../../../engine/poly/print';
import { readPoly } from '../../../engine/poly/read';
import { agreeAtPoints } from '../../../engine/poly/verify';
import { cosineOf, multipliedOut, randomNetwork } from '../../../testing/polynomials';
import { mapped, runPoly } from '../../../testing/run-poly';
import { plainText } from '../../sentence';
import { tell } from '../story';
import { EXAMPLES } from './examples';

const IS_THOROUGH = process.env.SYNTHSCOPE_THOROUGH === '1';
const COSINE = `f = ${cosineOf('x')}`;
const CUBIC = 'f = b^3 + b*a^2*c';
const PLAIN = 'Add = a + b, area 1, delay 1\nMult = a*b, area 8, delay 2';

test.each(indices(IS_THOROUGH ? 100 : 6))(
  'a hidden network is met or beaten, and is not below the bound (%i)',
  async (seed) => {
    const hidden = priced(randomNetwork(new Random(seed), readLibrary(''), 2 + (seed % 3)));
    const goal = ['components', 'area', 'delay'][(seed >> 1) % 3];
    const text = multipliedOut(formText(formOfNetwork(hidden.network)));
    const { chosen, lowerBound } = await mapped(text, { goal });
    expect(chosen.costs[goal]).toBeLessThanOrEqual(hidden.costs[goal]);
    expect(lowerBound).toBeLessThanOrEqual(chosen.costs[goal]);
    expect(agreeAtPoints(formOfNetwork(chosen.network), formOfNetwork(hidden.network))).toBe(true);
  },
);

test('an inexact match keeps to the tolerance on the range that it states', async () => {
  const { matches, accuracy } = await mapped(COSINE);
  expect(matches).toMatchObject([{ fn: 'cos', degree: 4, low: -1.3, high: 1.3 }]);
  const errorAt = (x) => Math.abs(1 - x ** 2 / 2 + x ** 4 / 24 - Math.cos(x));
  expect(accuracy.error).toBeCloseTo(errorAt(accuracy.radius), 9);
  expect(accuracy.error).toBeLessThanOrEqual(0.01);
});

test.each([
  ['', { tolerance: 0 }, 0],
  ['x in [-2, 2]', {}, 0],
  ['x in [-2, 2]', { tolerance: 0.1 }, 1],
])('with "%s" and %j there are %i inexact matches', async (range, settings, count) => {
  expect((await mapped(`${COSINE}\n${range}`, settings)).matches).toHaveLength(count);
});

test.each([
  ['Lerp = a + t*(b - a), 9, 3', 'f = x - x*s + y*s', 1],
  ['Det = a*d - b*c, 9, 3\nCube = a^3, 9, 3', 'f = x^3*y - z^3*w', 3],
  ['Huge = (a + b + c + d + e + f + g + h)^12, 1, 1', 'f = x*y', 1],
])('the user’s %s is used where it fits', async (more, text, components) => {
  const { chosen } = await mapped(text, { library: `${PLAIN}\n${more}` });
  expect(chosen.costs.components).toBe(components);
});

test('a library that cannot multiply is refused, with what it lacks', async () => {
  const { status, diagnostics } = await runPoly('f = x*y', { library: 'Add = a + b, 1, 1' });
  expect([status, diagnostics[0].message]).toEqual(['infeasible', expect.stringContaining('a*b')]);
});

test('a form that is too large to multiply out is mapped as written, and only tested', async () => {
  const text = ['let t0 = x', ...indices(10).map((k) => `let t${k + 1} = t${k}^2 + x`), 'f = t10'];
  const { output } = await runPoly(text.join('\n'));
  expect(output.data.parts.mapping.data.chosen.costs.components).toBe(10);
  expect(output.checks.at(-1)).toMatchObject({
    name: expect.stringContaining('test'),
    passed: true,
  });
});

test('the reduced form is used only where it is cheaper', async () => {
  const { chosen } = await mapped('f = 5*x^2\ng = 4*y^2 + 4*y + z', {
    moduloBits: 3,
    goal: 'delay',
  });
  expect(chosen.network.outputs[1].operand).toEqual({ kind: 'input', name: 'z' });
  expect(chosen.costs.delay).toBeLessThanOrEqual(2.4);
});

test('limits choose along the front, and a limit that is too tight gets a remedy', async () => {
  const { front, chosen } = await mapped(CUBIC, { maxDelay: 4 }, { studies: ['front'] });
  expect(front.points.map(({ costs }) => costs.delay)).toEqual([3.7, 4.69]);
  expect(chosen.costs.delay).toBe(3.7);
  expect(await runPoly(CUBIC, { maxDelay: 3.5 })).toMatchObject({
    status: 'unknown',
    remedies: [{ settings: { maxDelay: 3.7 } }],
  });
  expect((await runPoly(CUBIC, { maxComponents: 1 })).status).toBe('infeasible');
});

const TOLD = EXAMPLES.filter(({ id }) => IS_THOROUGH || id === 'mapping-cosine');

test.each(TOLD)('$title is told, and its file reads back', async ({ source, settings }) => {
  const { output } = await runPoly(source.text, settings, { recording: true, studies: ['front'] });
  for (const [stage, [last]] of Object.entries(output.moves)) {
    for (let move = 0; move <= last; move++)
      expect(plainText(tell(output, stage, move).sentence)).not.toMatch(/^$|undefined|NaN|Inf/);
  }
  const { network } = output.data.parts.mapping.data.chosen;
  const { text } = output.artifacts.find(({ id }) => id === 'network');
  expect(agreeAtPoints(readPoly(text).lines, formOfNetwork(network))).toBe(true);
});
