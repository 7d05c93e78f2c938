import { indices } from '../src/engine/core/arrays';
import { Deadline } from '../src/engine/core/budget';
import { Random } from '../src/engine/core/random';
import { hls } from '../src/labs/hls/lab';
import { runPipeline } from '../src/labs/hls/pipeline';
import type { HlsSettings } from '../src/labs/hls/settings';
import { readBehavior } from '../src/labs/hls/source';
import { initialSettings } from '../src/labs/settings';
import { solveIlp } from '../src/testing/run';
import { type Benchmark, median, ratio } from './table';

const SIZES = [1500, 15_000];
const REPEATS = 9;

/** Each operation reads two of the 200 before it; one in five multiplies. */
function generated(size: number): string {
  const random = new Random(size);
  const operand = (at: number): string =>
    at < 40 || random.chance(0.15)
      ? `x${random.below(20)}`
      : `t${at - 1 - random.below(Math.min(at, 200))}`;
  return indices(size)
    .map((at) => `t${at} = ${operand(at)} ${random.chance(0.2) ? '*' : '+'} ${operand(at)};`)
    .join('\n');
}

function heapAfterCollecting(): number {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc, as npm run bench does.');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function measure(
  size: number,
  units: HlsSettings['units'],
): Promise<{ ms: number; megabytes: number }> {
  const chosen = {
    scheduler: 'list',
    binder: 'left-edge',
    registers: 'left-edge',
    cycles: { mul: 2 },
    units,
  };
  const settings = { ...initialSettings(hls.schema), ...chosen } as unknown as HlsSettings;
  const { graph } = await readBehavior(generated(size), settings);
  const run = (): Promise<unknown> =>
    runPipeline(graph, settings, { solveIlp, deadline: new Deadline(), recording: false });
  await run();
  const times: number[] = [];
  const kept: unknown[] = [];
  const before = heapAfterCollecting();
  kept.push(await run(), await run());
  const megabytes = (heapAfterCollecting() - before) / kept.length / 2 ** 20;
  kept.length = 0;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const began = performance.now();
    await run();
    times.push(performance.now() - began);
  }
  return { ms: median(times), megabytes };
}

export async function scaling(): Promise<Benchmark> {
  const rows: string[][] = [];
  // The first run warms the compiler for all that follow.
  await measure(SIZES[1], {});
  for (const [name, units] of [
    ['mul=4,alu=8', { mul: 4, alu: 8 }],
    ['no limits', {}],
  ] as const) {
    const [small, large] = [await measure(SIZES[0], units), await measure(SIZES[1], units)];
    const cells = [small, large].map(
      ({ ms, megabytes }) => `${ms.toFixed(0)} ms, ${megabytes.toFixed(1)} MB`,
    );
    rows.push([name, ...cells, ratio(large.ms, small.ms), ratio(large.megabytes, small.megabytes)]);
  }
  return {
    title: 'Ten times the size',
    rows: [['Units', '1,500 operations', '15,000 operations', 'Time', 'Memory'], ...rows],
  };
}
