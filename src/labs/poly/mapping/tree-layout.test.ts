import { expect, test } from 'vitest';
import { indices } from '../../../engine/core/arrays';
import { Random } from '../../../engine/core/random';
import { layOutTree, NODE_HEIGHT } from './tree-layout';

test.each(indices(5))('no two nodes of a random tree meet (%i)', (seed) => {
  const random = new Random(seed);
  const nodes = indices(40).map((at) => ({
    parent: at > 0 ? random.below(at) : undefined,
    footer: ['≥ 2', 'pruned'],
    label: 'y'.repeat(random.below(60)),
  }));
  const { places, width, height } = layOutTree(nodes);
  const meet = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < NODE_HEIGHT;
  expect(places.filter((a, at) => places.slice(at + 1).some((b) => meet(a, b)))).toEqual([]);
  expect(places.filter(({ x, y, width: own }) => x + own > width || y > height)).toEqual([]);
});
