import { expect, test } from 'vitest';
import { indices } from '../../../engine/core/arrays';
import { Random } from '../../../engine/core/random';
import { sourceKey } from '../../../engine/rtl/datapath';
import { layOutCircles, VERTEX_RADIUS } from '../../../pictures/circles';
import { layOutLayers } from '../../../pictures/layered';
import { randomProgram } from '../../../testing/random-program';
import { synthesized } from '../../../testing/run';
import { layOutSchematic } from './schematic-layout';

test('in a layered graph no two nodes overlap, and no edge runs down through a node', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    const nodes = [];
    for (let node = 0; node < 25; node++) {
      const predecessors = indices(node).filter(() => random.chance(0.07));
      const top =
        Math.max(0, ...predecessors.map((before) => nodes[before].top + 1)) + random.below(2);
      nodes.push({
        top,
        bottom: top + random.below(3),
        left: 20,
        right: 20 + random.below(50),
        predecessors,
      });
    }
    const { x } = layOutLayers(nodes);
    const claims = nodes.flatMap(({ top, bottom, left, right, predecessors }, node) => [
      { node, top, bottom, from: x[node] - left, to: x[node] + right },
      ...predecessors.map((before) => ({
        node: before,
        top: nodes[before].bottom + 1,
        bottom: bottom - 1,
        from: x[before] - 1,
        to: x[before] + 1,
      })),
    ]);
    const meet = (a, b) =>
      a.node !== b.node &&
      Math.max(a.top, b.top) <= Math.min(a.bottom, b.bottom) &&
      a.from < b.to - 1e-6 &&
      b.from < a.to - 1e-6;
    expect(
      claims.filter((a) => claims.some((b) => meet(a, b))),
      `seed ${seed}`,
    ).toEqual([]);
  }
});

test('vertices on circles keep apart', () => {
  const { points } = layOutCircles(30, (a, b) => a % 7 === b % 7 || a + b === 9, {
    width: 400,
    height: 250,
  });
  const gaps = points.flatMap((a, at) =>
    points.slice(at + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(2 * VERTEX_RADIUS);
});

test('a schematic has every wire, and wires of different sources only ever cross', async () => {
  for (let seed = 0; seed < 15; seed++) {
    const { datapath } = (
      await synthesized(randomProgram(seed, true, 3).ours, { scheduler: 'list', units: { alu: 2 } })
    ).data;
    const { wires } = layOutSchematic(datapath);
    const feeds = datapath.registers.flatMap((register, at) =>
      register.feeds.map(({ source }) => `${sourceKey(source)} register${at}`),
    );
    expect(wires.map(({ source, inlet }) => `${source} ${inlet}`)).toEqual(
      expect.arrayContaining(feeds.filter((feed) => !feed.startsWith('constant'))),
    );
    const segments = wires.flatMap(({ source, points }) =>
      points.slice(1).map((end, at) => ({ source, ends: [points[at], end] })),
    );
    const along = (a, b, fixed, free) => {
      const [as, bs] = [a, b].map(({ ends }) => ends.map((end) => end[free]));
      const inLine = [...a.ends, ...b.ends].every((end) => end[fixed] === a.ends[0][fixed]);
      return inLine && Math.min(...as) <= Math.max(...bs) && Math.min(...bs) <= Math.max(...as);
    };
    const shorts = segments.filter((a) =>
      segments.some(
        (b) => a.source !== b.source && (along(a, b, 'x', 'y') || along(a, b, 'y', 'x')),
      ),
    );
    expect(shorts, `seed ${seed}`).toEqual([]);
  }
});
