/** Tests of an approximation, by code that did not fit it. */
import { fraction, minus, plus, times, toNumber } from '../../algebra/fraction';
import { Random } from '../../core/random';
import { dagOf } from '../dag';
import { decimalValue } from '../decimal';
import { DOUBLES, evaluate } from '../evaluate';
import type { Form } from '../expression';
import { FUNCTIONS } from '../functions';
import type { PolySource } from '../read';
import { intervalOf, withProbes } from './approximate';
import { type Fit, pointsOf } from './fit';

export const EXACT_POINTS = 21;
/** What rounding in doubles may add, as a share of the largest value. */
const SLACK = 1e-11;
const MOST_RUNS = 2000;
const WORK = 1_000_000;

/** Evaluates the coefficients as they are written, in exact arithmetic, at some of the samples. */
export function staysWithinError({ fn, low, high, coefficients, error }: Fit): boolean {
  const points = pointsOf({ low, high }, EXACT_POINTS);
  const size = Math.max(...points.map((x) => Math.abs(FUNCTIONS[fn](x))), error);
  const reach = 1 + Math.max(-low, high) / (high - low || 1);
  return points.every((x) => {
    const point = decimalValue(String(x));
    const value = coefficients.reduceRight(
      (total, next) => plus(times(total, point), next),
      fraction(0n),
    );
    const off = toNumber(minus(value, decimalValue(String(FUNCTIONS[fn](x)))));
    return Math.abs(off) <= error + SLACK * size * reach;
  });
}

/**
 * The largest error of each output on seeded inputs from their ranges: corners first, then random
 * points. Points that break the range of a formula are passed over. Empty if an input has no range.
 */
export function outputErrors(
  { lines, inputs, ranges }: PolySource,
  approximated: Form,
): [string, number][] {
  const ofInputs = new Map(
    ranges.flatMap((range) =>
      range.of.kind === 'name' ? [[range.of.name, intervalOf(range)]] : [],
    ),
  );
  if (!inputs.every((name) => ofInputs.has(name))) return [];
  const exact = withProbes(
    lines,
    ranges.map(({ of }) => of),
  );
  const close = dagOf(approximated);
  const exactNodes = new Map(exact.dag.lines.map(({ name, node }) => [name, node]));
  const errors = new Map<string, number>();
  const random = new Random(1);
  const runs = Math.min(MOST_RUNS, WORK / (exact.dag.nodes.length + close.nodes.length));
  for (let run = 0; run < runs; run++) {
    const point = new Map(
      [...ofInputs].map(([name, { low, high }]) => {
        const share = run < runs / 16 ? random.below(2) : random.fraction();
        return [name, share === 1 ? high : low + share * (high - low)];
      }),
    );
    const [wanted, got] = [exact.dag, close].map((dag) =>
      evaluate(dag, DOUBLES, (name) => point.get(name) ?? 0),
    );
    const isInside = ranges
      .map(intervalOf)
      .every(
        ({ low, high }, at) => wanted[exact.nodes[at]] >= low && wanted[exact.nodes[at]] <= high,
      );
    for (const { name, node, isOutput } of isInside ? close.lines : []) {
      const error = Math.abs(got[node] - wanted[exactNodes.get(name) ?? 0]);
      if (isOutput && Number.isFinite(error))
        errors.set(name, Math.max(errors.get(name) ?? 0, error));
    }
  }
  return [...errors];
}
