import { expect, test } from 'vitest';
import { verifyTiling } from '../../engine/condition/verify';
import { indices } from '../../engine/core/arrays';
import { analyzed, runCondition } from '../../testing/conditions';
import { plainText } from '../sentence';
import { condition } from './lab';
import { curvesOf } from './pictures/curve';
import { intervalRows } from './pictures/interval-rows';
import { sceneAt } from './pictures/scene';
import { sectionOf } from './pictures/section';
import { zoomed } from './pictures/window';
import { toJson, toText } from './report';
import { tell } from './story';

test.each(condition.examples)('tells and replays $id', async ({ source, settings, stage }) => {
  const result = await runCondition(source.text, { ...settings, refine: 100 });
  const output = structuredClone(result.output);
  const { data, moves, checks } = output;
  expect(checks.filter(({ passed }) => !passed)).toEqual([]);
  expect(moves[stage][0]).toBeGreaterThan(0);
  const told = Object.entries(moves).flatMap(([id, [kept]]) =>
    indices(kept + 1).map((move) => plainText(tell(output, id, move).sentence)),
  );
  expect([...told, ...toText(output)].join('\n')).not.toMatch(/undefined|NaN|\[object/);
  for (const id of ['partition', 'refine']) {
    const { patches } = sceneAt(data, id, Math.ceil(moves[id][0] / 2));
    expect(verifyTiling(data.dag.domain, patches)).toBeUndefined();
  }
  expect(new Set(sceneAt(data, 'refine', moves.refine[0]).patches)).toEqual(new Set(data.cells));
});

test.each([
  ['int8_t x\nx / 2\nx >> 1', {}, 'refuted', { x: '-1' }],
  ['uint8_t x\nx / 2\nx >> 1', {}, 'proved', undefined],
  ['x > 0\nx + 100 < 50', {}, 'proved', undefined],
  ['x > 0\nx + 100 < 50', { wrap: true }, 'refuted', { x: '2147483548' }],
  ['x + 1 > x', { question: 'taken' }, 'proved', undefined],
  ['x + 1 > x', { question: 'taken', wrap: true, width: 16 }, 'refuted', { x: '32767' }],
])('%j with %j is %s', async (text, settings, verdict, counterexample) => {
  const { status, output } = await runCondition(text, settings);
  expect(toJson(output)).toMatchObject({ verdict, counterexample });
  expect(status).toBe(verdict === 'proved' ? 'done' : 'refuted');
});

function drawn(text) {
  const { dag } = analyzed(text, { mostBoxes: 0 });
  return { dag, leaf: dag.nodes[0], section: sectionOf(dag, {}, { node: 0 }) };
}

test('the curve is the border, and an identity has none', () => {
  const pointsOn = (text) => {
    const { dag, leaf, section } = drawn(`x, y in [-10, 10]\n${text}`);
    return curvesOf(dag, [leaf], section, 50_000).map(([x, y]) => [21 * x - 10.5, 21 * y - 10.5]);
  };
  const farthest = (points, distance) => Math.max(...points.map((at) => Math.abs(distance(...at))));
  expect(farthest(pointsOn('x*x + y*y < 49'), (x, y) => Math.hypot(x, y) - 7)).toBeCloseTo(0, 1);
  expect(farthest(pointsOn('x / 3 >= 2'), (x) => x - 5.5)).toBeCloseTo(0, 0);
  expect(pointsOn('x + y == (x ^ y) + 2 * (x & y)')).toEqual([]);
});

test('the intervals of a box are listed part by part', () => {
  const { dag, leaf, section } = drawn('x, y in [-5, 5]\n3*x - (y >> 1) > 4');
  const rows = intervalRows(dag, leaf, dag.domain.with(0, [1n, 2n]), section);
  expect(rows.map(({ text, values }) => `${text}: ${values.join()}`)).toEqual([
    'x: 1,2',
    'y: -5,5',
    '3·x: 3,6',
    'y >> 1: -3,2',
    '3·x − (y >> 1): 1,9',
    '3·x − (y >> 1) − 4: -3,5',
  ]);
});

test('the plane turns to the variables of the node in hand', () => {
  const { dag } = analyzed('a, b, c, d in [0, 3]\na < b || c > 1 || c < d');
  const axes = dag.nodes.flatMap(({ kind }, node) =>
    kind === 'leaf' ? sectionOf(dag, {}, { node }).axes.join() : [],
  );
  expect(axes).toEqual(['0,1', '0,2', '2,3']);
});

test('a point of many variables is told by value', async () => {
  const { output } = await runCondition(
    'a, b in [3, 3]\nc, d, e, f, g, h, i in [0, 1]\na + b + c + d + e + f + g + h + i > 6',
  );
  expect(toText(output).at(-1)).toContain('fails at a = b = 3, all others 0.');
});

test('a zoom from 200 bits keeps its anchor down to single points', () => {
  const [domain, anchor] = [[0n, 2n ** 200n], 3n ** 120n];
  const [least, most] = indices(210).reduce(
    (window) => zoomed(window, 0.5, anchor, domain),
    domain,
  );
  expect([least <= anchor, anchor <= most, most - least]).toEqual([true, true, 5n]);
});
