import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { greatest, indices, sum } from '../src/engine/core/arrays';
import { Random } from '../src/engine/core/random';
import type { Costs } from '../src/engine/poly/mapping/network';
import { disguised, multipliedOut, randomSum, SYMSYN, WANG } from '../src/testing/polynomials';
import { type Measured, runCommand } from './command';
import { type Benchmark, ratio } from './table';

const DISGUISES = 3;
/** Table 1 of Wang, Zhao and Wang (2010), with its two headings put right. */
const WANG_LIBRARY = 'Add = a + b, area 177, delay 10.24\nMult = a*b, area 3140, delay 18.56';
/** Their table 3, in percent of area. */
const WANG_SAVINGS = [27.03, 24.75, 6.47, 49.38, 42.87, 59.74, 53.2];

/** Runs the whole command. A blank library is table I. */
function map(text: string, flags: string, library = ''): Measured<Costs & { plain: Costs }> {
  const folder = mkdtempSync(join(tmpdir(), 'mapping-'));
  const [source, components] = ['source.poly', 'components.lib'].map((name) => join(folder, name));
  try {
    writeFileSync(source, text);
    writeFileSync(components, library);
    return runCommand('poly', source, '--library', components, ...flags.split(' '));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function mappingPublished(): Benchmark {
  const rows = SYMSYN.map(({ name, formula, components, area, delay }) => {
    const texts = indices(DISGUISES).map((seed) => disguised(formula, seed));
    const [fewest, fastest] = ['components', 'delay'].map((goal) =>
      texts.map((text) => map(text, `--goal ${goal}`)),
    );
    const worst = (runs: typeof fewest, figure: keyof Costs): number =>
      greatest(runs.map(({ json }) => json[figure]));
    return [
      name,
      `${worst(fewest, 'components')} (${worst(fewest, 'area')})`,
      `${components} (${area})`,
      worst(fastest, 'delay'),
      delay,
      greatest([...fewest, ...fastest].map(({ seconds }) => seconds)).toFixed(2),
    ];
  });
  const head = [
    'Polynomial',
    'Fewest components (area)',
    'SymSyn',
    'Least delay',
    'SymSyn',
    'Seconds',
  ];
  return {
    title: `Mapping onto table I: the worst of ${DISGUISES} disguises`,
    rows: [head, ...rows],
  };
}

export function mappingSavings(): Benchmark {
  const savings = [WANG_LIBRARY, ''].map((library) =>
    WANG.map((formula) => {
      const { json } = map(multipliedOut(formula), '--goal area --tolerance 0', library);
      return 100 * (1 - json.area / json.plain.area);
    }),
  );
  const columns = [...savings, WANG_SAVINGS];
  const percent = (value: number): string => `${value.toFixed(1)}%`;
  return {
    title: 'Area saved against the expanded form',
    rows: [
      ['Polynomial', 'Wang’s adder and multiplier', 'Table I', 'Published'],
      ...WANG.map((_, at) => [`P${at + 1}`, ...columns.map((column) => percent(column[at]))]),
      ['Mean', ...columns.map((column) => percent(sum(column) / WANG.length))],
    ],
  };
}

export function mappingGrowth(): Benchmark {
  const rows = [50, 500, 5000].map((terms) => {
    const text = multipliedOut(randomSum(new Random(terms), terms, 10, 7));
    const { json, seconds, megabytes } = map(text, '--goal area');
    const gain = ratio(json.plain.area, json.area);
    return [
      terms,
      json.plain.components,
      json.components,
      gain,
      seconds.toFixed(2),
      megabytes.toFixed(0),
    ];
  });
  const head = ['Random terms', 'Plain components', 'Mapped', 'Less area', 'Seconds', 'MB'];
  return { title: 'Mapping large polynomials', rows: [head, ...rows] };
}
