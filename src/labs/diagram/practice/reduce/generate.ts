import type { Cube } from '../../../../engine/circuit/circuit';
import { indices } from '../../../../engine/core/arrays';
import type { GeneratorModule } from '../../../fresh-exercise';
import { firstThat } from '../../../practice/drawing-lots';
import { drawCubes, equationOf, isIrredundant, truthTableOf } from '../random-sums';
import { remainingRules, rowOf, startOf } from './rules';

/** Every variable matters, both rules are needed, and the work does not end on the lowest level. */
function isRich(size: number, cubes: readonly Cube[]): boolean {
  const table = truthTableOf(size, cubes);
  // The tree tests the first variable first, so that is the highest bit of a leaf's number.
  const leaves = table.map((_, leaf) =>
    String(table[indices(size).reduce((row, bit) => 2 * row + ((leaf >> bit) & 1), 0)]),
  );
  const tree = { name: '', variables: [], leaves };
  const rules = remainingRules(tree, startOf(tree));
  const needs = (kind: string, above: number): boolean =>
    rules.some((rule) => rule.kind !== 'leaves' && rule.kind === kind && rowOf(rule.node) < above);
  return (
    isIrredundant(size, cubes) &&
    indices(size).every((bit) => table.some((value, row) => value !== table[row ^ (1 << bit)])) &&
    needs('drop', size - 1) &&
    needs('merge', Math.max(3, size - 1))
  );
}

export const generate: GeneratorModule['generate'] = (size, random) => {
  const cubes = firstThat(
    () => drawCubes(size, 2 + random.below(size - 1), random),
    (drawn) => isRich(size, drawn),
  );
  return {
    source: { name: 'reduce.eqn', text: equationOf(size, cubes) },
    settings: { order: 'given' },
  };
};
