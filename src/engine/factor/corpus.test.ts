import { describe, expect, test } from 'vitest';
import { abcVerdicts, hasAbc } from '../../testing/abc';
import { corpusCircuit, corpusCircuits, hasCircuitCorpus } from '../../testing/circuits';
import { factored, PAPER_CIRCUITS } from '../../testing/factoring';
import { isThorough } from '../../testing/judges';
import { sum } from '../core/arrays';
import { checkEquivalence } from '../equiv/check';
import { writeBlif } from '../formats/blif/write';
import { STRATEGIES } from './factor';

/** What ABC's `read_blif -n; fx` leaves of each. */
const AFTER_FX = [1317, 2932, 4449, 1979, 592, 2559];

/** The matrices of the largest covers take seconds, so those get the smaller ones of `all`. */
const MOST_LITERALS_FOR_KERNELS = 14_000;

describe.skipIf(!hasCircuitCorpus)('on the corpus', () => {
  const literalsOf = async (name, extract) =>
    (await factored(corpusCircuit(`logic/blif/${name}.blif`), { extract, record: undefined }))
      .network.literals;

  test('kernels alone bring dalu within 1% of the 2,837 literals of SIS', async () => {
    expect(await literalsOf('dalu', 'kernels')).toBeLessThanOrEqual(1.01 * 2837);
  });

  test('all divisors leave fewer literals than fx, and nowhere 5% more', async () => {
    const ratios = [];
    for (const [at, name] of PAPER_CIRCUITS.entries())
      ratios.push((await literalsOf(name, 'all')) / AFTER_FX[at]);
    expect(sum(ratios.map(Math.log))).toBeLessThan(0);
    expect(Math.max(...ratios)).toBeLessThanOrEqual(1.05);
  });

  const files = corpusCircuits('logic', 'approx', 'multipliers');
  test.skipIf(!hasAbc).each(files)('%s stays the same', async (file) => {
    const source = { ...corpusCircuit(file), dontCares: undefined };
    const results = new Map();
    const isLarge =
      sum(source.nodes.map(({ cubes = [] }) => cubes.flat().length)) > MOST_LITERALS_FOR_KERNELS;
    // The files take turns at the strategies; a thorough run gives each file all of them.
    const turn = STRATEGIES[files.indexOf(file) % STRATEGIES.length];
    for (const strategy of isThorough ? STRATEGIES : [turn]) {
      const extract = isLarge || strategy === 'serial' ? 'all' : 'kernels';
      const { result } = await factored(source, { strategy, extract, record: undefined });
      results.set(writeBlif(result), result);
    }
    const pairs = [...results.keys()].map((text) => [source, { name: 'factored.blif', text }]);
    expect(abcVerdicts(pairs)).not.toContain(false);
    expect(checkEquivalence(source, [...results.values()][0]).verdict).toBe('proved');
  });
});
