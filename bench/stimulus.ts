import { once } from 'node:events';
import {
  appendFileSync,
  createReadStream,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { grouped } from '../src/engine/core/words';
import { countingTrace } from '../src/testing/counting-trace';
import { DESIGNS } from './activity';
import { runCommand } from './command';
import { type Benchmark, ratio } from './table';

const CYCLES = [165_000, 1_650_000, 4_900_000];

function writeTrace(path: string, cycles: number): void {
  writeFileSync(path, '');
  let batch = '';
  for (const piece of countingTrace(cycles)) {
    batch += piece;
    if (batch.length < 2 ** 20) continue;
    appendFileSync(path, batch);
    batch = '';
  }
  appendFileSync(path, batch);
}

/** The baseline: Node only splits the file into lines. */
async function secondsToSplit(path: string): Promise<number> {
  const start = performance.now();
  await once(createInterface({ input: createReadStream(path) }), 'close');
  return (performance.now() - start) / 1000;
}

export async function streaming(): Promise<Benchmark> {
  const folder = mkdtempSync(join(tmpdir(), 'synthscope-'));
  const [source, trace] = ['design.c', 'trace.vcd'].map((name) => join(folder, name));
  writeFileSync(source, 'y = a * noise + a;');
  const rows = [['MB', 'Clock cycles', 'Runs kept', 'Seconds', 'Against readline', 'Peak MB']];
  for (const cycles of CYCLES) {
    writeTrace(trace, cycles);
    const { json, seconds, megabytes } = runCommand<{ activityRuns: number }>(
      'hls',
      source,
      '--stimulus',
      trace,
    );
    rows.push([
      (statSync(trace).size / 1e6).toFixed(0),
      grouped(cycles),
      grouped(json.activityRuns),
      seconds.toFixed(1),
      ratio(seconds, await secondsToSplit(trace)),
      megabytes.toFixed(0),
    ]);
  }
  rmSync(folder, { recursive: true });
  return { title: 'The whole command on a VCD trace', rows };
}

interface Counted {
  readonly runs: number;
  readonly total: number;
  readonly totals: { readonly unitInputs: number };
}

interface MeasuredJson {
  readonly binding: string;
  readonly latency: number;
  readonly area: number;
  readonly training: Counted;
  readonly other: Counted;
}

export function measured(): Benchmark {
  const folder = mkdtempSync(join(tmpdir(), 'synthscope-'));
  const source = join(folder, 'design.c');
  const flags = ['--units', 'mul=2,alu=2', '--swap-operands', '--study', 'measure'];
  const rows = DESIGNS.flatMap(([name, text]) => {
    writeFileSync(source, text);
    const { json } = runCommand<{ measured: MeasuredJson[] }>('hls', source, ...flags);
    return json.measured.map(({ binding, latency, area, training, other }) => [
      name,
      binding,
      latency,
      grouped(area),
      (training.totals.unitInputs / training.runs).toFixed(1),
      (other.totals.unitInputs / other.runs).toFixed(1),
      (training.total / training.runs).toFixed(1),
    ]);
  });
  rmSync(folder, { recursive: true });
  const head = [
    'Design',
    'Datapath',
    'Steps',
    'Gates',
    'Unit inputs',
    'On the other stimulus',
    'All wires',
  ];
  return {
    title: 'Toggles a run, counted on correlated noise with 2 multipliers and 2 ALUs',
    rows: [head, ...rows],
  };
}
