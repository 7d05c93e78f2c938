import { conflictGraph } from '../../../../engine/bind/pool';
import { classifyGraph } from '../../../../engine/core/chordal';
import type { Random } from '../../../../engine/core/random';
import type { GeneratorModule } from '../../../fresh-exercise';
import { lineOf, randomStatements, scrambled } from '../random-graph';
import { defeatsFirstFit, drawDesign } from '../traps';

/**
 * The body of a filter: each result that nothing reads is kept for the next run, where it stands in
 * for an input. Its lifetime thus wraps around, as in a loop.
 */
function filterOf(size: number, random: Random): string {
  const statements = scrambled(randomStatements(size, random), random).map((each) => ({ ...each }));
  const isInput = (name: string): boolean => !statements.some((each) => each.name === name);
  const kept = statements.flatMap(({ name }, at) => {
    if (statements.some(({ left, right }) => left === name || right === name)) return [];
    const readers = statements.slice(0, at + 1).filter(({ right }) => isInput(right));
    if (readers.length === 0) return [];
    random.pick(readers).right = name;
    return name;
  });
  const body = statements.map(lineOf).join('');
  if (kept.length === 0) return body;
  return `static int ${kept.join(', ')};\n#pragma output ${kept[0]}\n${body}`;
}

export const generate: GeneratorModule['generate'] = (size, random) =>
  drawDesign(
    'color.c',
    { units: { mul: size > 14 ? 2 : 1, alu: size > 14 ? 2 : 1 } },
    () => filterOf(size, random),
    (values) => defeatsFirstFit(values) && classifyGraph(conflictGraph(values)).kind === 'neither',
  );
