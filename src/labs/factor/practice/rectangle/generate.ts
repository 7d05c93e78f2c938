import { literalOf } from '../../../../engine/circuit/circuit';
import { indices } from '../../../../engine/core/arrays';
import type { Random } from '../../../../engine/core/random';
import type { Covers } from '../../../../engine/factor/network';
import type { GeneratorModule } from '../../../fresh-exercise';
import { firstThat } from '../../../practice/drawing-lots';
import { sumText } from '../../../practice/sum-text';
import { CHOICES, search } from './search';
import { tableOf } from './table';

const NODES = 'FGHK';
/** Kernel cubes are letters of the first kind, and co-kernels have one or two of the second. */
const [SUMMED, FACTORS] = ['abcde', 'pqrstu'];
const LETTERS = SUMMED + FACTORS;
/** With more at the start, the series are too many to prove one of them the best. */
const MOST_RECTANGLES = 22;
const WORK = 2500;

/** For each node its cubes, as words: some products of a co-kernel and a sum, multiplied out. */
function drawSums(cubes: number, random: Random): string[][] {
  const sums = indices(Math.ceil(cubes / 4)).map((): string[] => []);
  const some = (letters: string, count: number): string[] =>
    random.shuffled(letters.split('')).slice(0, count).sort();
  for (let [left, turn] = [cubes, 0]; left > 0; turn++) {
    const sum = sums[turn % sums.length];
    const cokernel = some(FACTORS, 1 + random.below(2)).join('');
    const count = left < 4 ? left : 2 + random.below(Math.min(3, left - 3));
    sum.push(...some(SUMMED, count).map((letter) => letter + cokernel));
    left -= count;
  }
  return sums.map((sum) => sum.sort());
}

function coversOf(sums: readonly string[][]): Covers {
  return {
    inverted: indices(LETTERS.length + sums.length).map(() => false),
    terms: sums.flatMap((sum, at) =>
      sum.map((word) => ({
        node: LETTERS.length + at,
        cube: word.split('').map((letter) => literalOf(LETTERS.indexOf(letter))),
      })),
    ),
  };
}

function absorbs(sum: readonly string[]): boolean {
  return sum.some((word, at) =>
    sum.some((other, there) => at !== there && word.split('').every((c) => other.includes(c))),
  );
}

/** Always taking the largest gain must miss the best, however its ties are broken. */
function misleadsGreed(sums: readonly string[][]): boolean {
  if (sums.some(absorbs)) return false;
  const covers = coversOf(sums);
  if ([...CHOICES.all(tableOf(covers))].length > MOST_RECTANGLES) return false;
  const greedy = search(covers, CHOICES.greedy, WORK);
  if (!greedy.exhaustive) return false;
  const primes = search(covers, CHOICES.primes, WORK);
  return primes.exhaustive && primes.literals < greedy.literals;
}

export const generate: GeneratorModule['generate'] = (size, random) => {
  const sums = firstThat(() => drawSums(size, random), misleadsGreed);
  const lines = sums.map((sum, at) => `${NODES[at]} = ${sumText(sum)}\n`);
  return {
    source: { name: 'rectangle.eqn', text: lines.join('') },
    settings: { extract: 'kernels' },
  };
};
