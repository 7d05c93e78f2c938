import { expect, test } from 'vitest';
import { solveIlp } from '../../../testing/run';
import { indices } from '../../core/arrays';
import { Deadline } from '../../core/budget';
import { dagOf } from '../dag';
import { readLibrary } from '../library';
import { readPoly } from '../read';
import { bestOf } from './goals';
import { networkOfDag, priced } from './network';
import { isWithin, paretoOf, Selector } from './select';
import { compareWithForms } from './verify';

const LIBRARY = readLibrary('Add = a + b, 1, 1, 5\nMult = a*b, 8, 2.5, 3');
/** Each output has a small form and a fast one. */
const FORMS = [
  ['f = ((a + b) + c) * d', 'f = (a + b)*d + c*d'],
  ['g = (p*q + r)*q', 'g = p*(q*q) + r*q'],
  ['h = u*(u*(u*(u*v)))', 'let w = u*u\nh = (w*w)*v'],
  ['k = ((m + n) + s) + t', 'k = (m + n) + (s + t)'],
];

const formOf = (mask) => readPoly(FORMS.map((two, at) => two[(mask >> at) & 1]).join('\n')).lines;
const mappingOf = (mask) => priced(networkOfDag(dagOf(formOf(mask)), LIBRARY));
const ALL = indices(2 ** FORMS.length).map(mappingOf);
const SAME = new Map(['f', 'g', 'h', 'k'].map((name) => [name, 0]));
const selector = () => new Selector([mappingOf(0), mappingOf(15)], solveIlp, new Deadline());

test.each([
  ['area', { delay: 7.5 }],
  ['components', { area: 70 }],
  ['delay', { components: 13 }],
  ['power', { pdp: 400 }],
  ['delay', { pdp: 380 }],
])(
  'from two mappings, the least %s within %j is that of all their mixtures',
  async (goal, limits) => {
    const chosen = await selector().choose(goal, limits);
    const within = ALL.filter(({ costs }) => isWithin(costs, limits));
    expect(chosen.costs[goal]).toBe(bestOf(within, goal).costs[goal]);
    expect(compareWithForms(chosen.network, [formOf(0)]).follows).toEqual(SAME);
  },
);

test('the front is that of all the mixtures', async () => {
  const pointsOf = (mappings) => mappings.map(({ costs }) => [costs.delay, costs.area]);
  expect(pointsOf(await selector().front())).toEqual(pointsOf(paretoOf(ALL)));
});

test('nothing is chosen within a limit that no mixture meets', async () => {
  expect(await selector().choose('area', { delay: 5 })).toBeUndefined();
});
