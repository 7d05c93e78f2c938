import { type Cube, netOf } from '../../../../engine/circuit/circuit';
import { indices, leastBy } from '../../../../engine/core/arrays';
import {
  extremeOrder,
  nodesUnder,
  type Widths,
  widthsOfTables,
} from '../../../../engine/diagrams/bdd/exact-order';
import type { GeneratorModule } from '../../../fresh-exercise';
import { firstThat } from '../../../practice/drawing-lots';
import { drawCubes, equationOf, isIrredundant, truthTableOf } from '../random-sums';
import { moved } from './orders';

/** Beyond this many decision nodes, the picture draws its terminals as tags. */
const MOST_NODES = 24;

/** Where it ends to swap neighbors for as long as that shrinks the diagram. */
function downhill(widths: Widths, order: readonly number[]): number {
  const nodesOf = (each: readonly number[]): number => nodesUnder(widths, each);
  const next = leastBy(
    order.slice(1).map((variable, level) => moved(order, variable, level)),
    nodesOf,
  );
  return next && nodesOf(next) < nodesOf(order) ? downhill(widths, next) : nodesOf(order);
}

/** Neither swapping downhill nor the order in which the formula names the variables is best. */
function isTricky(size: number, cubes: readonly Cube[]): boolean {
  const written = [...new Set(cubes.flat().map(netOf))];
  if (written.length < size || !isIrredundant(size, cubes)) return false;
  const widths = widthsOfTables(size, truthTableOf(size, cubes));
  const given = indices(size);
  const [first, best] = [nodesUnder(widths, given), extremeOrder(widths, given).nodes];
  return (
    widths[0].every((nodes) => nodes > 0) &&
    first >= 1.4 * best &&
    first <= MOST_NODES &&
    Math.min(downhill(widths, given), nodesUnder(widths, written)) > best
  );
}

export const generate: GeneratorModule['generate'] = (size, random) => {
  const cubes = firstThat(
    () => drawCubes(size, 3 + random.below(2), random),
    (drawn) => isTricky(size, drawn),
  );
  return {
    source: { name: 'reorder.eqn', text: equationOf(size, cubes) },
    settings: { order: 'given' },
  };
};
