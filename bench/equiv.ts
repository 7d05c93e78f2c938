import type { Circuit } from '../src/engine/circuit/circuit';
import { sum } from '../src/engine/core/arrays';
import { Random } from '../src/engine/core/random';
import { checkEquivalence } from '../src/engine/equiv/check';
import { writeBlif } from '../src/engine/formats/blif/write';
import { ABC } from '../src/testing/abc';
import { corpusCircuit, corpusCircuits } from '../src/testing/circuits';
import { inScratch } from '../src/testing/judges';
import { afterAbc, fileForAbc, withOneGateChanged } from '../src/testing/variants';
import type { Benchmark } from './table';

const ABC_SECONDS = 20;
/** Circuits of this many gates or literals get a row of their own. */
const LARGE = 3000;
const MULTIPLIER = 'multipliers/revsca/unsigned-';

type Pair = readonly [Circuit, Circuit];

interface Timed {
  readonly verdict: string;
  readonly seconds: number;
}

/** Don't-cares are left out on both sides, since `cec` does not take them. */
function ours([a, b]: Pair): Timed {
  const start = performance.now();
  const { verdict } = checkEquivalence(
    { ...a, dontCares: undefined },
    { ...b, dontCares: undefined },
  );
  return { verdict, seconds: (performance.now() - start) / 1000 };
}

/** The time is ABC's own figure for `cec`, which includes reading the files. */
export function abcCec([a, b]: Pair): Timed {
  const [first, second] = [a, b].map((circuit) => writeBlif(circuit));
  // Its own time limit does not stop `cec` on multipliers.
  const command = `timeout ${ABC_SECONDS} ${ABC} -s -c 'time -c; cec -n a.blif b.blif; time'; true`;
  const printed = inScratch({ 'a.blif': first, 'b.blif': second }, ['sh', '-c', command]);
  const verdict = /NOT EQUIVALENT/.test(printed)
    ? 'refuted'
    : /are equivalent/.test(printed)
      ? 'proved'
      : 'unknown';
  return { verdict, seconds: Number(/elapse: ([\d.]+)/.exec(printed)?.[1] ?? ABC_SECONDS) };
}

function row(title: string, pairs: readonly Pair[]): (string | number)[] {
  const [mine, abc] = [pairs.map(ours), pairs.map(abcCec)];
  const cells = (results: readonly Timed[]): string[] => {
    const tally = ['proved', 'refuted', 'unknown'].flatMap((verdict) => {
      const count = results.filter((result) => result.verdict === verdict).length;
      return count === 0 ? [] : results.length > 1 ? `${count} ${verdict}` : verdict;
    });
    const seconds = results.map((result) => result.seconds);
    return [tally.join(', '), sum(seconds).toFixed(2), Math.max(...seconds).toFixed(2)];
  };
  const agreeing = mine.filter(({ verdict }, at) => verdict === abc[at].verdict).length;
  return [title, ...cells(mine), ...cells(abc), `${agreeing} of ${pairs.length}`];
}

function sizeOf({ nodes }: Circuit): number {
  return sum(nodes.map((node) => (node.kind === 'cover' ? node.cubes.flat().length : 1)));
}

function withDc2(files: readonly string[]): Pair[] {
  const rewritten = afterAbc(files.map(fileForAbc));
  return files.map((file, at) => [corpusCircuit(file), rewritten[at]]);
}

/** `auto` beside ABC's `cec`. */
export function equiv(): Benchmark {
  const files = corpusCircuits('logic', 'approx');
  const pairs = withDc2(files);
  const random = new Random(1);
  const multipliers = [
    'logic/bench/c6288.bench',
    `${MULTIPLIER}32bit-BP-DT-LF.aig`,
    'multipliers/amulet/btor64.aig',
  ];
  const large = files.filter((file, at) => file.endsWith('.blif') && sizeOf(pairs[at][0]) > LARGE);
  const nameOf = (file: string): string => file.slice(file.lastIndexOf('/') + 1);
  const twoFiles = (a: string, b: string): Pair[] => [[corpusCircuit(a), corpusCircuit(b)]];
  return {
    title: 'Equivalence',
    rows: [
      ['Pair', 'Verdict', 's', 'slowest', '`cec`', 's', 'slowest', 'Same verdict'],
      row('logic and approx, after dc2', pairs),
      row(
        'the same, with one gate changed',
        pairs.map(([a, b]) => [a, withOneGateChanged(b, random)]),
      ),
      ...[...large, ...multipliers].map((file) =>
        row(`${nameOf(file)}, after dc2`, withDc2([file])),
      ),
      row('c499 and c1355', twoFiles('logic/bench/c499.bench', 'logic/bench/c1355.bench')),
      row(
        '8-bit array and Booth multipliers',
        twoFiles('multipliers/multiling/sp-ar-rc-8.aig', 'multipliers/multiling/bp-ar-rc-8.aig'),
      ),
      row(
        '16-bit array and Dadda multipliers',
        twoFiles(`${MULTIPLIER}16bit-SP-AR-RC.aig`, `${MULTIPLIER}16bit-SP-DT-LF.aig`),
      ),
    ],
  };
}
