import { arc } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Point } from '../geometry';
import { readPath } from './path-data';

const spelled = (data: string): string =>
  readPath(data)
    .map(({ kind, points }) => kind + points.map(({ x, y }) => `${x},${y}`).join(' '))
    .join('');

test.each([
  ['M1,2h3v4H0V1z', 'M1,2L4,2L4,6L0,6L0,1Z'],
  ['m1 1 2-1.5.5.5zl1e1,0', 'M1,1L3,-0.5L3.5,0ZL11,1'],
  ['M0 0c1 1 2 1 3 0s2-1 3 0', 'M0,0C1,1 2,1 3,0C4,-1 5,-1 6,0'],
  ['M0 0Q3 3 6 0T12 0', 'M0,0C2,2 4,2 6,0C8,-2 10,-2 12,0'],
  ['M0 0A0 5 0 0 0 4 4', 'M0,0L4,4'],
  ['', ''],
])('reads %s', (data, wanted) => expect(spelled(data)).toBe(wanted));

test('an arc stays on its circle, and turns as far as it should', () => {
  const turns = fc.integer({ min: -350, max: 350 }).filter((degrees) => Math.abs(degrees) > 5);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 360 }), turns, (from, by) => {
      const [startAngle, endAngle] = [from, from + by].map((each) => (each * Math.PI) / 180);
      const data = arc().digits(9)({ startAngle, endAngle, innerRadius: 0, outerRadius: 50 });
      const [start, ...rest] = readPath(data ?? '');
      let [here, turned]: [Point, number] = [start.points[0], 0];
      for (const { points } of rest.filter(({ kind }) => kind === 'C')) {
        const [a, b, to] = points;
        const [x, y] = (['x', 'y'] as const).map(
          (k) => (here[k] + 3 * a[k] + 3 * b[k] + to[k]) / 8,
        );
        expect(Math.hypot(x, y)).toBeCloseTo(50, 2);
        turned += Math.atan2(here.x * to.y - here.y * to.x, here.x * to.x + here.y * to.y);
        here = to;
      }
      expect(turned).toBeCloseTo(endAngle - startAngle, 3);
    }),
    { seed: 10 },
  );
});
