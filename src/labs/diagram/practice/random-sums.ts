/** Random sums of products, for fresh exercises. */
import { type Cube, isNegated, literalOf, netOf } from '../../../engine/circuit/circuit';
import { indices } from '../../../engine/core/arrays';
import type { Random } from '../../../engine/core/random';
import { sumText } from '../../practice/sum-text';

const LETTERS = 'abcdefgh';

export function drawCubes(variables: number, count: number, random: Random): Cube[] {
  return indices(count).map(() =>
    random
      .shuffled(indices(variables))
      .slice(0, 2 + random.below(2))
      .sort((a, b) => a - b)
      .map((variable) => literalOf(variable, random.chance(0.3))),
  );
}

/** Variable v is bit v of a row's number. */
export function truthTableOf(variables: number, cubes: readonly Cube[]): boolean[] {
  return indices(2 ** variables).map((row) =>
    cubes.some((cube) =>
      cube.every((each) => (((row >> netOf(each)) & 1) === 0) === isNegated(each)),
    ),
  );
}

/** Whether no cube can be left out. */
export function isIrredundant(variables: number, cubes: readonly Cube[]): boolean {
  const table = truthTableOf(variables, cubes).join();
  return cubes.every((_, at) => truthTableOf(variables, cubes.toSpliced(at, 1)).join() !== table);
}

export function equationOf(variables: number, cubes: readonly Cube[]): string {
  const words = cubes.map((cube) =>
    cube.map((each) => LETTERS[netOf(each)] + (isNegated(each) ? "'" : '')).join(''),
  );
  return `INORDER = ${LETTERS.slice(0, variables).split('').join(' ')};\ny = ${sumText(words)}\n`;
}
