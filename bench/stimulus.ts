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
import { meanText, TITLES, totalOf } from '../src/labs/hls/power/measure/figures';
import type { MeasureStudy } from '../src/labs/hls/power/measure/study';
import { countingTrace } from '../src/testing/counting-trace';
import { synthesized } from '../src/testing/run';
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

export async function measured(): Promise<Benchmark> {
  const rows = [
    ['Design', 'Datapath', 'Steps', 'Gates', 'Unit inputs', 'On the other stimulus', 'All wires'],
  ];
  for (const [name, text] of DESIGNS) {
    const { data } = await synthesized(
      text,
      { units: { mul: 2, alu: 2 } },
      { studies: ['measure'], recording: false },
    );
    for (const { id, latency, area, training, other } of (data.studies.measure as MeasureStudy)
      .designs) {
      const toggles = [training, other].map((each) => meanText(each.totals.unitInputs, each));
      rows.push([
        name,
        TITLES[id],
        String(latency),
        String(totalOf(area)),
        ...toggles,
        meanText(totalOf(training.totals), training),
      ]);
    }
  }
  return {
    title: 'Toggles a run, counted on correlated noise with 2 multipliers and 2 ALUs',
    rows,
  };
}
