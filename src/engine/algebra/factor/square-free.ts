/**
 * Splits a polynomial that has no content and is coprime to its derivative in the main variable.
 * In several variables: factor its images at a few points, and lift each way to part the factors of
 * the image that has the fewest. Exact; it is irreducible if none lifts.
 */
import { leastBy } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import type { Recorder } from '../../core/moves';
import { cofactor, withoutContent } from '../gcd';
import { addAll, degreeIn, type Polynomial, scaled, variableIn, variablesOf } from '../polynomial';
import { whole } from '../ring';
import { coefficientsIn } from '../substitute';
import { charge } from '../work';
import { HenselLifter } from './hensel';
import { type Assignment, type SearchMove, splitInto, type Verdict } from './moves';
import { type Image, imagesOf } from './points';
import type { Series } from './series';
import { bipartitions, DegreeSet, without } from './subsets';
import type { Dense } from './univariate';
import { integerFactors } from './zassenhaus';

const IMAGES_TRIED = 3;
/** With more factors than this in every image, a better point is worth looking for. */
const FEW_FACTORS = 4;
const MOST_IMAGES = 12;

interface Problem {
  readonly f: Polynomial;
  readonly main: number;
  readonly budget: Budget;
  readonly record?: Recorder<SearchMove>;
}

interface FactoredImage extends Image {
  readonly factors: readonly Dense<unknown>[];
}

function overIntegers({ f, main, budget, record }: Problem): Verdict {
  const { ring } = f;
  const written = (dense: Dense<bigint>): Polynomial =>
    addAll(
      ring,
      dense.map((value, exponent) => scaled(variableIn(ring, main, exponent), whole(value))),
    );
  let wasLifted = false;
  const dense = coefficientsIn(f, main).map(
    ({ terms }) => terms.at(0)?.coefficient.numerator ?? 0n,
  );
  const factors = integerFactors(dense, budget, (move) => {
    wasLifted ||= move.kind === 'lifted';
    if (move.kind === 'trial') record?.({ ...move, candidate: written(move.candidate) });
    else record?.({ ...move, factors: move.factors.map(written) });
  });
  if (factors.length > 1) return splitInto({ kind: 'zassenhaus' }, factors.map(written), true);
  return { kind: 'irreducible', reason: { kind: wasLifted ? 'subsets' : 'degrees' } };
}

function overPrimeField({ f, main, budget }: Problem): Verdict {
  const [{ near, image }] = imagesOf(f, main, [], budget);
  const factors = near.domain.factors(image).flatMap((factor) => near.univariateOf(factor) ?? []);
  const reason = { kind: 'cantor-zassenhaus' } as const;
  return factors.length > 1 ? splitInto(reason, factors, true) : { kind: 'irreducible', reason };
}

function shown({ near }: Image, f: Dense<unknown>): Polynomial {
  return near.written(near.constant(f));
}

function pointOf({ f, main }: Problem, at: Image): Assignment[] {
  return variablesOf(f)
    .filter((variable) => variable !== main)
    .map((variable) => [variable, shown(at, [at.near.point[variable]])]);
}

function bestImage(problem: Problem, degrees: DegreeSet): FactoredImage | undefined {
  const { f, main, budget, record } = problem;
  const others = variablesOf(f).filter((variable) => variable !== main);
  const images: FactoredImage[] = [];
  for (const at of imagesOf(f, main, others, budget)) {
    const { domain } = at.near;
    if (domain.gcd(at.image, domain.line.derivative(at.image)).length > 1) continue;
    const factors = domain.factors(at.image);
    record?.({
      kind: 'image',
      point: pointOf(problem, at),
      extension: domain.extension,
      factors: factors.map((factor) => shown(at, factor)),
    });
    degrees.narrow(factors);
    images.push({ ...at, factors });
    const hasFew = images.some((image) => image.factors.length <= FEW_FACTORS);
    if (degrees.isEmpty || images.length >= (hasFew ? IMAGES_TRIED : MOST_IMAGES)) break;
  }
  return leastBy(images, ({ factors }) => factors.length);
}

function byLifting(problem: Problem): Verdict {
  const { f, main, budget, record } = problem;
  const degrees = new DegreeSet(degreeIn(f, main));
  const best = bestImage(problem, degrees);
  if (!best) return { kind: 'undecided', reason: 'points' };
  if (degrees.isEmpty) return { kind: 'irreducible', reason: { kind: 'degrees' } };
  const { near, factors } = best;
  const lifter = new HenselLifter(near, f);
  const listener =
    record &&
    ((degree: number, series: readonly Series<unknown>[]) => {
      const written = series.map((each) => near.written(each));
      record({ kind: 'series', point: pointOf(problem, best), degree, factors: written });
    });
  for (const subset of bipartitions(factors.length)) {
    const chosen = subset.map((at) => factors[at]);
    charge(budget, 10 + subset.length);
    if (!degrees.allows(chosen)) continue;
    const [left, right] = [chosen, without(factors, subset)].map((side) =>
      near.domain.line.product(side),
    );
    listener?.(0, [near.constant(left), near.constant(right)]);
    const multiple = lifter.lift(left, right, listener);
    if (multiple) {
      const factor = withoutContent(multiple, main, budget);
      // Every smaller subset has failed, so the first factor has no factors of its own.
      const parts = [factor, cofactor(f, factor, budget)].map((polynomial, side) => ({
        polynomial,
        exponent: 1,
        isIrreducible: side === 0 || factors.length - subset.length === 1,
      }));
      return { kind: 'split', reason: { kind: 'hensel' }, parts };
    }
    record?.({ kind: 'dead-end' });
  }
  return { kind: 'irreducible', reason: { kind: 'subsets' } };
}

export function splitSquareFree(problem: Problem): Verdict {
  const { f } = problem;
  if (variablesOf(f).length > 1) return byLifting(problem);
  return f.ring.characteristic === 0 ? overIntegers(problem) : overPrimeField(problem);
}
