/** How far an inexact network is from its source, and where. All of it is sampled in doubles. */
import { toNumber } from '../../algebra/fraction';
import { greatest, indices } from '../../core/arrays';
import { Random } from '../../core/random';
import { intervalOf, withProbes } from '../approximate/approximate';
import type { Interval } from '../approximate/intervals';
import { dagOf } from '../dag';
import { DOUBLES, evaluate } from '../evaluate';
import { type Form, inputsOf, namesIn } from '../expression';
import { type FunctionName, FUNCTIONS } from '../functions';
import type { Range } from '../read';
import { formOfNetwork, type Network } from './network';
import { centerOf, seriesOf } from './series';

/** A function that stands for its series, which it follows while its argument is in the interval. */
export interface InexactMatch extends Interval {
  readonly instance: number;
  readonly fn: FunctionName;
  readonly degree: number;
  readonly error: number;
}

export interface Demands {
  /** Each function that it calls is a component of the library. */
  readonly form: Form;
  /** The error allowed where a function stands for its series. At 0, none may. */
  readonly tolerance: number;
  readonly ranges: readonly Range[];
}

export interface Accuracy {
  /** The largest difference of an output at the points that were tried. */
  readonly error: number;
  /** The inputs that have no range, and how far from 0 they may be for that error. */
  readonly free: readonly string[];
  readonly radius: number;
}

const POINTS = 128;
const GRID = 200;
const FARTHEST = 100;
const NEAREST = 1e-3;

export function isInexact({ instances }: Network): boolean {
  return instances.some(({ seriesDegree }) => seriesDegree !== undefined);
}

/** The function minus its series. */
export function seriesError(fn: FunctionName, degree: number): (argument: number) => number {
  const [coefficients, center] = [seriesOf(fn, degree).map(toNumber), centerOf(fn)];
  return (argument) =>
    FUNCTIONS[fn](argument) -
    coefficients.reduceRight((inner, c) => inner * (argument - center) + c, 0);
}

/** The largest distance of two digits at which a test holds that holds nearer too; else the least. */
function farthest(holds: (distance: number) => boolean): number {
  let [low, high] = [NEAREST, FARTHEST];
  while (high > 1.004 * low) {
    const middle = Math.sqrt(low * high);
    if (holds(middle)) low = middle;
    else high = middle;
  }
  const unit = 10 ** (Math.floor(Math.log10(low)) - 1);
  return Number((Math.floor(low / unit) * unit).toPrecision(2));
}

export function inexactMatches({ instances }: Network, tolerance: number): InexactMatch[] {
  return instances.flatMap(({ component: { fn }, seriesDegree: degree }, instance) => {
    if (!fn || degree === undefined) return [];
    const [errorAt, center] = [seriesError(fn, degree), centerOf(fn)];
    const errorUpTo = (reach: number): number =>
      Math.max(...indices(GRID).map((at) => Math.abs(errorAt(center + (reach * (at + 1)) / GRID))));
    const [below, above] = [-1, 1].map(
      (side) => side * farthest((distance) => errorUpTo(side * distance) <= tolerance),
    );
    const [low, high] = [below, above].map((reach) => Number((center + reach).toPrecision(6)));
    return { instance, fn, degree, low, high, error: Math.max(errorUpTo(below), errorUpTo(above)) };
  });
}

interface Sampler extends Pick<Accuracy, 'free'> {
  /** The error while inputs keep to the given ranges, and the free ones to this distance from 0. */
  readonly errorWithin: (radius: number) => number;
}

function samplerOf(network: Network, form: Form, ranges: readonly Range[]): Sampler {
  const inputs = inputsOf(form);
  const { dag, nodes: probes } = withProbes(
    form,
    ranges.map(({ of }) => of),
  );
  const built = dagOf(formOfNetwork(network));
  const pairs = built.lines
    .filter(({ isOutput }) => isOutput)
    .map(({ name, node }) => [node, dag.lines.find((line) => line.name === name)?.node ?? node]);
  const intervals = ranges.map(intervalOf);
  // The inputs of a formula that has a range are tried widely, and points outside it are dropped.
  const wide = Math.max(1, greatest(intervals.flatMap(({ low, high }) => [-low, high])));
  const tied = new Set(ranges.flatMap(({ of }) => inputsBehind(namesIn(of), form)));
  const given = inputs.map((name) => {
    const own = ranges.findIndex(({ of }) => of.kind === 'name' && of.name === name);
    if (own >= 0) return intervals[own];
    return tied.has(name) ? { low: -wide, high: wide } : undefined;
  });

  const errorWithin = (radius: number): number => {
    const random = new Random(1);
    const errors: number[] = [];
    for (let tried = 0; errors.length < POINTS && tried < 8 * POINTS; tried++) {
      // Errors peak at the corners, so half of the points lie there.
      const share = (): number =>
        tried < 2 ? tried : tried % 2 ? random.below(2) : random.fraction();
      const point = new Map(
        given.map(({ low, high } = { low: -radius, high: radius }, at) => [
          inputs[at],
          low + share() * (high - low),
        ]),
      );
      const valueOf = (name: string): number => point.get(name) ?? 0;
      const wanted = evaluate(dag, DOUBLES, valueOf);
      if (
        intervals.some(
          ({ low, high }, at) => !(low <= wanted[probes[at]] && wanted[probes[at]] <= high),
        )
      )
        continue;
      if (pairs.some(([, node]) => !Number.isFinite(wanted[node]))) continue;
      const got = evaluate(built, DOUBLES, valueOf);
      const error = Math.max(
        ...pairs.map(([mine, theirs]) => Math.abs(got[mine] - wanted[theirs])),
      );
      errors.push(Number.isNaN(error) ? Infinity : error);
    }
    return errors.length > 0 ? greatest(errors) : Infinity;
  };
  return { errorWithin, free: inputs.filter((_, at) => !given[at]) };
}

/** Whether the network keeps to the tolerance at all, if need be only very near to 0. */
export function isAccurate(network: Network, { form, ranges, tolerance }: Demands): boolean {
  return !isInexact(network) || samplerOf(network, form, ranges).errorWithin(NEAREST) <= tolerance;
}

export function accuracyOf(network: Network, { form, ranges, tolerance }: Demands): Accuracy {
  const { errorWithin, free } = samplerOf(network, form, ranges);
  const radius = free.length > 0 ? farthest((distance) => errorWithin(distance) <= tolerance) : 0;
  return { error: errorWithin(radius), free, radius };
}

function inputsBehind(names: readonly string[], form: Form): string[] {
  const reached = new Set(names);
  for (const { name, expr } of form.toReversed())
    if (reached.has(name)) for (const read of namesIn(expr)) reached.add(read);
  return [...reached];
}
