import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readDot } from '../engine/formats/dot';
import { problemOf } from '../engine/schedule/from-graph';
import type { ScheduleProblem } from '../engine/schedule/problem';

/** The public benchmarks are not part of the project. They are used when they lie beside it. */
export const CORPUS = resolve(process.env.SYNTHSCOPE_CORPUS ?? '../shared/corpus');
export const hasCorpus = existsSync(join(CORPUS, 'dfg'));

export function corpusGraphs(): string[] {
  return hasCorpus ? readdirSync(join(CORPUS, 'dfg')).filter((name) => name.endsWith('.dot')) : [];
}

export function corpusText(file: string): string {
  return readFileSync(join(CORPUS, 'dfg', file), 'utf8');
}

export interface PublishedCase {
  readonly file: string;
  /** Either the units, multipliers first, or the latency is limited; the other is the optimum. */
  readonly units?: readonly [number, number];
  readonly latency?: number;
  readonly optimum: number;
}

/** The table of published optima in the corpus's README. */
export function publishedCases(): PublishedCase[] {
  if (!hasCorpus) return [];
  const table = readFileSync(join(CORPUS, 'README.md'), 'utf8')
    .split('### Published optima')[1]
    .split('\n## ')[0];
  return table.split('\n').flatMap((line): PublishedCase[] => {
    const [, name, limits, least, ...columns] = line.split('|').map((cell) => cell.trim());
    const file = `${name}.dot`;
    const byLatency = columns.flatMap((cell) => {
      const [, latency, optimum] = /^(\d+): (\d+)/.exec(cell) ?? [];
      return latency ? [{ file, latency: Number(latency), optimum: Number(optimum) }] : [];
    });
    const [, mul, alu] = /^(\d+), (\d+)$/.exec(limits ?? '') ?? [];
    return mul
      ? [{ file, units: [Number(mul), Number(alu)], optimum: Number(least) }, ...byLatency]
      : byLatency;
  });
}

/** The model of the published figures: two-cycle multipliers, and one-cycle ALUs for the rest. */
export function publishedProblem({
  file,
  units,
  latency,
}: Omit<PublishedCase, 'optimum'>): ScheduleProblem {
  const classes = ['mul', 'alu'].map((name, at) => {
    return { name, cycles: 2 - at, pipelined: false, area: 1, limit: units?.[at] ?? Infinity };
  });
  const classOf = (kind: string): number => (kind === 'mul' || kind === 'div' ? 0 : 1);
  return problemOf(readDot(corpusText(file), 16), { classes, classOf }, latency);
}
