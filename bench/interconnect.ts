import type { HlsSettings } from '../src/labs/hls/settings';
import { runExample } from '../src/testing/run';
import type { Benchmark } from './table';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const CASES = [
  { name: '2 adders, 2 multipliers', published: '10, 32: 144', settings: {} },
  {
    name: '2 adders, 1 pipelined multiplier',
    published: '10, 30: 140',
    settings: { units: { mul: 1, alu: 2 }, pipelined: ['mul'] },
  },
];

async function costOf(settings: Partial<HlsSettings>): Promise<{ cost: number; text: string }> {
  const { registers, muxInputs } = (await runExample('best', settings)).data.counts;
  const cost = 8 * registers + 2 * muxInputs;
  return { cost, text: `${registers}, ${muxInputs}: ${cost}` };
}

export async function interconnect(): Promise<Benchmark> {
  const rows: string[][] = [];
  for (const { name, published, settings } of CASES) {
    const cells: string[] = [];
    for (const binder of ['left-edge', 'cluster', 'best'] as const)
      cells.push((await costOf({ ...settings, binder })).text);
    const costs: number[] = [];
    for (const seed of SEEDS) costs.push((await costOf({ ...settings, seed })).cost);
    rows.push([name, published, ...cells, `${Math.min(...costs)} to ${Math.max(...costs)}`]);
  }
  return {
    title: 'Interconnect of the elliptic filter',
    rows: [
      ['Units', 'Best published', '`left-edge`', '`cluster`', '`best`', '`best`, seeds 1 to 8'],
      ...rows,
    ],
  };
}
