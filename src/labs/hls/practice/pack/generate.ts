import type { GeneratorModule } from '../../../fresh-exercise';
import { lineOf, randomStatements, scrambled } from '../random-graph';
import { defeatsFirstFit, drawDesign } from '../traps';

/** The lifetimes are plain intervals: sorted by birth they pack best, and as listed they do not. */
export const generate: GeneratorModule['generate'] = (size, random) =>
  drawDesign(
    'pack.c',
    { units: { mul: size > 14 ? 2 : 1, alu: size > 14 ? 2 : 1 } },
    () => scrambled(randomStatements(size, random), random).map(lineOf).join(''),
    defeatsFirstFit,
  );
