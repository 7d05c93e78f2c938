import type { Random } from '../../../../engine/core/random';
import type { GeneratorModule } from '../../../fresh-exercise';
import { firstThat } from '../../../practice/drawing-lots';
import { lineOf, randomStatements, scrambled } from '../random-graph';
import { defeatsFirstFit, drawDesign } from '../traps';

/** A class with few operations seldom holds a trap, so such graphs are not even compiled. */
function textOf(size: number, random: Random): string {
  const statements = firstThat(
    () => randomStatements(size, random),
    (drawn) => drawn.filter(({ sign }) => sign === '*').length >= Math.min(size - 2, 7),
  );
  return scrambled(statements, random).map(lineOf).join('');
}

/** Operations of one step can be bound in any order, so these take several, and overlap in part. */
export const generate: GeneratorModule['generate'] = (size, random) =>
  drawDesign(
    'bind.c',
    { cycles: { mul: 3, alu: 2 } },
    () => textOf(size, random),
    (_, units) => units.some(defeatsFirstFit),
  );
