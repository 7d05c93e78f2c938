import { groebnerBasis } from '../src/engine/algebra/groebner/buchberger';
import { monic, type Polynomial } from '../src/engine/algebra/polynomial';
import { inputText } from '../src/engine/algebra/print';
import { ringOf } from '../src/engine/algebra/ring';
import { cyclic, katsura } from '../src/engine/algebra/systems';
import { indices } from '../src/engine/core/arrays';
import { Budget } from '../src/engine/core/budget';
import {
  askSingular,
  parseIn,
  runSingular,
  singularIdeal,
  singularRing,
} from '../src/testing/singular';
import { type Benchmark, median, ratio } from './table';

const BATCHES = 5;
/** These come first and do not count, so that the compiler has done its work. */
const WARM_UPS = 4;
/** Each batch repeats its run for about this long, since Singular's clock ticks every 10 ms. */
const BATCH_MS = 250;

const SYSTEMS = [5, 6].flatMap((size) => [
  {
    name: `cyclic-${size}`,
    lines: cyclic(size),
    variables: indices(size).map((at) => `x${at + 1}`),
  },
  {
    name: `katsura-${size}`,
    lines: katsura(size),
    variables: indices(size + 1).map((at) => `u${at}`),
  },
]);

/** With the compiler's and the collector's threads. */
function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function ourMilliseconds(work: () => unknown): number {
  const batch = (): number => {
    const began = cpuMilliseconds();
    let runs = 0;
    for (; cpuMilliseconds() - began < BATCH_MS; runs++) work();
    return (cpuMilliseconds() - began) / runs;
  };
  return median(
    indices(WARM_UPS + BATCHES)
      .map(batch)
      .slice(WARM_UPS),
  );
}

/** By its own clock of CPU time, so without its start. */
function singularMilliseconds(generators: readonly Polynomial[]): number {
  const batch = `runs = 0; began = timer; while (timer - began < ${BATCH_MS}) { J = std(I); runs++; } print(string(timer - began) + " " + string(runs));`;
  const printed = runSingular(
    `system("--ticks-per-sec", 1000); ${singularRing(generators[0].ring)} ${singularIdeal(generators)}
    ideal J; int runs; int began; ${batch.repeat(BATCHES)}`,
  );
  const batches = printed.trim().split('\n');
  return median(batches.map((line) => line.split(' ').map(Number)).map(([ms, runs]) => ms / runs));
}

export function groebner(): Benchmark {
  const textOf = (basis: readonly Polynomial[]): string =>
    basis.map(monic).map(inputText).toSorted().join();
  const rows = SYSTEMS.flatMap(({ name, lines, variables }) =>
    [0, 32_003].map((prime) => {
      const ring = ringOf(variables, 'grevlex', prime);
      const polynomials = lines.map((line) => parseIn(ring, line));
      const solve = () => groebnerBasis(polynomials, { budget: new Budget(Infinity) }).basis;
      const basis = solve();
      const [expected] = askSingular([{ polynomials, statements: 'ideal J = std(I);' }]);
      if (textOf(basis) !== textOf(expected)) throw new Error(`Singular disagrees on ${name}.`);
      const [ours, theirs] = [ourMilliseconds(solve), singularMilliseconds(polynomials)];
      const field = prime > 0 ? `GF(${prime})` : 'rationals';
      return [name, field, basis.length, ours.toFixed(1), theirs.toFixed(1), ratio(ours, theirs)];
    }),
  );
  return {
    title: 'Reduced Gröbner bases in grevlex, beside Singular’s std',
    rows: [['System', 'Field', 'Polynomials', 'CPU ms', 'Singular, CPU ms', 'Ratio'], ...rows],
  };
}
