import { expect, test } from 'vitest';
import { randomCondition } from '../../../testing/conditions';
import { isThorough } from '../../../testing/judges';
import { Random } from '../../core/random';
import { pointsOf, within } from '../box';
import { conditionOf } from '../condition';
import { readCondition } from '../read/read';
import { boundsOf } from './bounds';

test('wherever a guard holds, its values lie within their bounds', () => {
  const random = new Random(2);
  let narrowed = 0;
  for (let round = 0; round < (isThorough ? 5000 : 100); round++) {
    const text = `x, y in [-4, 4]\n${randomCondition(random, ['x', 'y'])}`;
    const { formula } = readCondition(text, { wrapBits: random.pick([8, 32]) });
    const { terms, variables, root } = conditionOf(formula);
    const bounds = [false, true].map((truth) => [...boundsOf(terms, [[root, truth]])]);
    narrowed += bounds
      .flat()
      .filter(([id, range]) => range.join() !== terms.list[id].range.join()).length;
    const broken = [...pointsOf(formula.variables.map(({ range }) => range))].filter((point) => {
      const values = terms.evaluate((id) => point[variables.indexOf(id)]);
      return bounds[values[root] ? 1 : 0].some(
        ([id, range]) => within(values[id], range) !== values[id],
      );
    });
    expect(broken, text).toEqual([]);
  }
  expect(narrowed).toBeGreaterThan(10);
});
