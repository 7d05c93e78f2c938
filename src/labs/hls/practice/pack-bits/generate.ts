import { packByCmc } from '../../../../engine/bind/bits/cmc';
import { firstFit, packingProblem } from '../../../../engine/bind/bits/packing';
import { byStart, type Pool } from '../../../../engine/bind/pool';
import type { GeneratorModule } from '../../../fresh-exercise';
import { lineOf, randomStatements } from '../random-graph';
import { drawDesign } from '../traps';

/** First fit must waste bits, both as the values are listed and in order of birth. */
function wastesBits(values: Pool): boolean {
  const problem = packingProblem(values);
  const { bits } = packByCmc(problem);
  const orders = [[...values.items.keys()], byStart(values)];
  return orders.every((order) => firstFit(problem, order).bits > bits);
}

export const generate: GeneratorModule['generate'] = (size, random) =>
  drawDesign(
    'pack-bits.c',
    { units: { mul: 1, alu: 1 } },
    () =>
      randomStatements(size, random)
        .map((statement) => `uint${2 + random.below(6)}_t ${lineOf(statement)}`)
        .join(''),
    wastesBits,
  );
