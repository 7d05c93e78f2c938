import type { GeneratorModule } from '../../../fresh-exercise';
import { lineOf, randomStatements, scrambled } from '../random-graph';
import { defeatsFirstFit, drawDesign } from '../traps';

/** Operations of one step can be bound in any order, so these take several, and overlap in part. */
export const generate: GeneratorModule['generate'] = (size, random) =>
  drawDesign(
    'bind.c',
    { cycles: { mul: 3, alu: 2 } },
    () => scrambled(randomStatements(size, random), random).map(lineOf).join(''),
    (_, units) => units.some(defeatsFirstFit),
  );
