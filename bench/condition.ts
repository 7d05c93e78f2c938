import {
  type Cell,
  countsOf,
  intersection,
  joined,
  overlaps,
  sizeOf,
} from '../src/engine/condition/box';
import { overlay } from '../src/engine/condition/combine';
import { conditionOf } from '../src/engine/condition/condition';
import { dagOf } from '../src/engine/condition/dag';
import { Judge } from '../src/engine/condition/judge';
import { readCondition } from '../src/engine/condition/read/read';
import { refine } from '../src/engine/condition/refine';
import { indices } from '../src/engine/core/arrays';
import { rootOf } from '../src/labs/condition/data';
import { shareText } from '../src/labs/condition/words';
import { runCondition, TABLE_IV, TABLE_V } from '../src/testing/conditions';
import { synthesized } from '../src/testing/run';
import { type Benchmark, median, ratio } from './table';

const TRIES = 3;

/** The median CPU time of some tries, and a result. */
async function timed<T>(work: () => T | Promise<T>): Promise<[seconds: number, result: T]> {
  const tries: [number, T][] = [];
  while (tries.length < TRIES) {
    const before = process.cpuUsage();
    const result = await work();
    const { user, system } = process.cpuUsage(before);
    tries.push([(user + system) / 1e6, result]);
  }
  return [median(tries.map(([seconds]) => seconds)), tries[0][1]];
}

/** A condition that repeats one polynomial names it once. Markdown tables need `|` escaped. */
function shortened(text: string): string {
  const [polynomial] = text.split(/ [<=]/);
  const short = /&&|\|\|/.test(text)
    ? `${text.replaceAll(polynomial, 'P')}, P = ${polynomial}`
    : text;
  return `\`${short.replaceAll('|', '\\|')}\``;
}

export async function publishedConditions(): Promise<Benchmark> {
  const rows: (string | number)[][] = [];
  for (const { text, seconds: published } of [...TABLE_IV, ...TABLE_V]) {
    const [seconds, { status, output }] = await timed(() => runCondition(text));
    if (!output || status === 'failed') throw new Error(`${text}: ${status}`);
    const { holds, dag, partitions, cells, points } = output.data;
    const size = sizeOf(dag.domain);
    const unknown = [countsOf(partitions[rootOf(output.data)]), countsOf(cells), points];
    rows.push([
      shortened(text),
      holds,
      published.toFixed(2),
      seconds.toFixed(2),
      ...unknown.map((counts) => shareText(size - counts.unknown, size)),
    ]);
  }
  const head = ['Condition', 'Holds', 'Published (s)', 'Whole job (s)'];
  return {
    title: 'Tables IV and V on 32-bit variables, and the share of the domain that is decided',
    rows: [[...head, 'By partition', 'By refinement', 'By all methods'], ...rows],
  };
}

function boxesOf(text: string, count: number): readonly Cell[] {
  const dag = dagOf(conditionOf(readCondition(text).formula));
  return refine(new Judge(dag), [{ box: dag.domain, truth: 'unknown' }], count);
}

/** The paper's algorithm 2. */
function byDoubleLoop(left: readonly Cell[], right: readonly Cell[]): Cell[] {
  const cells: Cell[] = [];
  for (const a of left)
    for (const b of right)
      if (overlaps(a.box, b.box))
        cells.push({ box: intersection(a.box, b.box), truth: joined('and', a.truth, b.truth) });
  return cells;
}

export async function rTree(): Promise<Benchmark> {
  const pairs = [
    ['x*x + y*y < 1 << 60', 'x + 2*y > 100'],
    ['x*x + y*y + z*z < 1 << 60', 'x + 2*y > z'],
  ];
  const rows: (string | number)[][] = [];
  for (const [at, pair] of pairs.entries()) {
    for (const count of [100, 1000, 10_000]) {
      const [left, right] = pair.map((text) => boxesOf(text, count));
      const repeats = indices(10_000 / count);
      const [plain, expected] = await timed(() => repeats.map(() => byDoubleLoop(left, right))[0]);
      const [tree, found] = await timed(
        () => repeats.map(() => overlay('and', left, right, Infinity))[0],
      );
      if (found?.length !== expected.length) throw new Error('The two searches disagree');
      rows.push([
        at + 2,
        `${left.length} × ${right.length}`,
        expected.length,
        ...[plain, tree].map((seconds) => ((1000 * seconds) / repeats.length).toFixed(2)),
        ratio(plain, tree),
      ]);
    }
  }
  return {
    title: 'The overlaps of two partitions; the R-tree’s time includes building it',
    rows: [
      ['Variables', 'Boxes', 'Overlaps', 'Double loop (ms)', 'R-tree (ms)', 'Speed-up'],
      ...rows,
    ],
  };
}

/** One product for each of `count` bands of p + q, with no `else`. */
function bands(count: number): string {
  const branches = indices(count).map(
    (at) => `if (p + q >= ${10 * at} && p + q < ${10 * at + 10}) r${at % 2} = a * ${101 + 2 * at};`,
  );
  return `int top(int p, int q, int a) { int r0 = 0, r1 = 0;\n${branches.join('\n')}\nreturn r0 + r1; }`;
}

export async function exclusiveSharing(): Promise<Benchmark> {
  const rows: (string | number)[][] = [];
  for (const count of [2, 8, 32]) {
    const row: (string | number)[] = [count];
    for (const exclusion of [false, true]) {
      const settings = { exclusion, units: { mul: 1 }, scheduler: 'list' } as const;
      const [seconds, output] = await timed(() => synthesized(bands(count), settings));
      row.push(output.figures[0].value, seconds.toFixed(2));
    }
    rows.push(row);
  }
  return {
    title: 'Exclusive branches without an else, on one multiplier',
    rows: [
      ['Branches', 'Latency', 'Job (s)', 'Latency with proofs', 'Job with proofs (s)'],
      ...rows,
    ],
  };
}
