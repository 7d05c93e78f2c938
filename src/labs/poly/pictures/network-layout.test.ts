import { expect, it } from 'vitest';
import { dagOf } from '../../../engine/poly/dag';
import { readLibrary } from '../../../engine/poly/library';
import { readPoly } from '../../../engine/poly/read';
import { textWidth } from '../../../pictures/geometry';
import { drawingOf, excerptOf } from './drawing';
import { layOutNetwork, LEAF_TEXT } from './network-layout';

const drawn = (text) => drawingOf(dagOf(readPoly(text).lines), readLibrary(''));

it('keeps blocks and names apart, inside the picture, and below their operands', () => {
  const text = 'let t = speed*0.041667 + x^5\ny = cos(t)*t - 1/3*offset\nz = y*t + t\nw = x\nv = y';
  const { blocks, width } = layOutNetwork(drawn(text));
  const extents = blocks.flatMap(({ x, y, halfWidth, leaves }) => [
    { y, left: x - halfWidth, right: x + halfWidth },
    ...leaves.map((leaf) => {
      const half = textWidth(leaf.text, LEAF_TEXT) / 2;
      return { y: y - 1, left: leaf.x - half, right: leaf.x + half };
    }),
  ]);
  for (const [at, a] of extents.entries()) {
    expect(a.left >= 0 && a.right <= width).toBe(true);
    expect(
      extents.slice(at + 1).filter((b) => a.y === b.y && a.left < b.right && b.left < a.right),
    ).toEqual([]);
  }
  for (const { y, wires } of blocks)
    expect(wires.every(({ from }) => from === undefined || blocks[from].y < y)).toBe(true);
  expect(blocks.filter(({ block }) => block.isOutput).map(({ name }) => name)).toEqual([
    'y',
    'z',
    'w',
    'v',
  ]);
});

it('draws a tree without crossings', () => {
  const text = 'y = 1 - x^2/2 - x*z + 3*x^4 + 5*x^3*z + 7*x^2*z^2 + 9*x*z^3 + 2*z^4';
  const { blocks } = layOutNetwork(drawn(text));
  const wires = blocks.flatMap((to) =>
    to.wires.flatMap(({ from }) => (from === undefined ? [] : { from: blocks[from], to })),
  );
  const cross = (a, b) => a.to.y === b.to.y && a.from.x < b.from.x && a.to.x > b.to.x;
  expect(wires).toHaveLength(blocks.length - 1);
  expect(wires.filter((a) => wires.some((b) => cross(a, b)))).toHaveLength(0);
});

it('cuts a large network down to the marked blocks and the end of the critical path', () => {
  const whole = drawn(`y = ${Array.from({ length: 200 }, (_, at) => `a*x${at}`).join(' + ')}`);
  const excerpt = excerptOf(whole.with(0, { ...whole[0], isMarked: true }), 40);
  expect(excerpt.length).toBeLessThanOrEqual(40);
  expect([excerpt[0].isMarked, excerpt.at(-1).name]).toEqual([true, 'y']);
  expect(excerpt.flatMap(({ operands }) => operands)).toContain('…');
});
