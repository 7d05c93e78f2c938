import type { GeneratorModule } from '../../../fresh-exercise';
import { lineOf, randomStatements } from '../random-graph';

export const generate: GeneratorModule['generate'] = (size, random) => ({
  source: { name: 'schedule.c', text: randomStatements(size, random).map(lineOf).join('') },
  settings: { units: { mul: size > 10 ? 2 : 1, alu: size > 14 ? 2 : 1 } },
});
