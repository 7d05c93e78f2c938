import { packByCmc } from '../src/engine/bind/bits/cmc';
import { packingProblem } from '../src/engine/bind/bits/packing';
import { packByIlp } from '../src/engine/bind/bits/packing-ilp';
import { searchPacking } from '../src/engine/bind/bits/search';
import { packByCong, packBySwapping } from '../src/engine/bind/bits/whole-registers';
import { dataPool } from '../src/engine/bind/demand';
import { sum } from '../src/engine/core/arrays';
import { Deadline } from '../src/engine/core/budget';
import { randomProgram } from '../src/testing/random-program';
import { solveIlp, synthesized } from '../src/testing/run';
import type { Benchmark } from './table';

const PROGRAMS = 500;
const METHODS = ['Cong', 'Swap', 'CMC-h (`bit-packed`)', 'Search, then ILP (`bit-best`)'];

/** The bits of each method, and the lower bound last, for programs whose registers differ in width. */
async function sample(control: boolean): Promise<{ values: number; bits: number[] }[]> {
  const found: { values: number; bits: number[] }[] = [];
  for (let seed = 0; found.length < PROGRAMS; seed++) {
    const { binding } = (
      await synthesized(
        randomProgram(seed, control, control ? 3 : 2 + (seed % 9)).ours,
        { scheduler: 'asap', registers: 'left-edge' },
        { recording: false },
      )
    ).data;
    const problem = packingProblem(binding.pools[dataPool(binding)]);
    if (new Set(problem.widths).size < 2) continue;
    const cmc = packByCmc(problem);
    const best = await packByIlp(problem, searchPacking(problem, cmc, 1), solveIlp, new Deadline());
    found.push({
      values: problem.widths.length,
      bits: [
        packByCong(problem).bits,
        packBySwapping(problem).bits,
        cmc.bits,
        best.bits,
        problem.bound,
      ],
    });
  }
  return found;
}

export async function packing(): Promise<Benchmark> {
  const samples = [await sample(false), await sample(true)];
  const percent = (values: readonly number[], digits: number): string =>
    `${((100 * sum(values)) / PROGRAMS).toFixed(digits)}%`;
  const rows = METHODS.map((name, method) => [
    name,
    ...samples.flatMap((programs) => {
      const excess = programs.map(({ bits }) => bits[method] / bits[METHODS.length] - 1);
      return [
        percent(
          excess.map((each) => Number(each === 0)),
          1,
        ),
        percent(excess, 2),
      ];
    }),
  ]);
  const [plain, general] = samples.map((programs) =>
    (sum(programs.map(({ values }) => values)) / PROGRAMS).toFixed(0),
  );
  const head = [
    'Method',
    `Straight-line (mean ${plain} values): meets the bound`,
    'Mean excess',
    `With control flow (mean ${general} values): meets the bound`,
    'Mean excess',
  ];
  return { title: 'Registers by the bit', rows: [head, ...rows] };
}
