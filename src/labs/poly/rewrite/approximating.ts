/** The Functions stage: replaces every call by a polynomial, and measures what that costs in error. */
import { greatest, indices, sum } from '../../../engine/core/arrays';
import type { Approximated, Approximation } from '../../../engine/poly/approximate/approximate';
import { fitFunction, SAMPLES, type SeriesOptions } from '../../../engine/poly/approximate/fit';
import {
  EXACT_POINTS,
  outputErrors,
  staysWithinError,
} from '../../../engine/poly/approximate/verify';
import { type Cost, costOf, lackingIn } from '../../../engine/poly/cost';
import { dagOf } from '../../../engine/poly/dag';
import type { Figure, JobContext, Output } from '../../lab';
import type { PartInput } from '../part';
import { functionCurve } from './curves';
import type { Approximating, CallStudy, RewriteData } from './data';
import { costNotes, exitsOf, frameOf, sourceText } from './frames';
import { callText, costFigures, errorText, SERIES_TITLES } from './words';

/** Only the first calls are also fitted in the series that was not chosen. */
const MOST_COMPARED = 8;
const POOR_SHARE = 0.1;

function studyOf(chosen: Approximation, options: SeriesOptions, compares: boolean): CallStudy {
  const ladder = (series: SeriesOptions['series']): CallStudy['ladders']['taylor'] => {
    if (series !== options.series && !compares) return [];
    // The center was checked only if it is in use.
    const center = series === options.series ? options.center : null;
    return indices(chosen.coefficients.length).map((degree) =>
      fitFunction(chosen.fn, chosen, { series, degree, center }),
    );
  };
  return { chosen, ladders: { taylor: ladder('taylor'), chebyshev: ladder('chebyshev') } };
}

function isPoor(fit: Approximation): boolean {
  return fit.error > POOR_SHARE * greatest(functionCurve(fit).map(({ y }) => Math.abs(y)));
}

function poorNote(fit: Approximation, { series }: SeriesOptions): string {
  const advice = series === 'taylor' ? 'take Chebyshev’s series' : 'raise the degree';
  return `The polynomial for ${callText(fit)} is off by ${errorText(fit.error)}, more than a tenth of the function’s size. Narrow the range, or ${advice}.`;
}

function figuresOf(
  { calls, options, frame, outputErrors: errors }: Approximating,
  before?: Cost,
): Figure[] {
  const error = (label: string, values: number[], help: string): Figure[] =>
    values.length > 0
      ? [{ label, value: errorText(greatest(values)), quality: 'sampled', help }]
      : [];
  return [
    {
      label: 'Functions',
      value: String(calls.length),
      quality: `${SERIES_TITLES[options.series]}, degree ${options.degree}`,
      help: 'The distinct calls, each of which becomes a polynomial',
    },
    ...error(
      'Error',
      calls.map(({ chosen }) => chosen.error),
      `The largest of any function, at ${SAMPLES} points of its range. It is not a bound`,
    ),
    ...error(
      'At outputs',
      errors.map(([, value]) => value),
      'The largest error of any output, on inputs drawn from their ranges. It is not a bound',
    ),
    ...costFigures(before, frame.cost).slice(0, 2),
  ];
}

export function describeApproximation(
  { form, approximations }: Approximated,
  input: PartInput,
  { recording }: JobContext,
): Output<RewriteData> {
  const { source, library, series: options } = input;
  const hasCalls = approximations.length > 0;
  const approximating: Approximating = {
    options,
    calls: approximations.map((chosen, at) =>
      recording
        ? studyOf(chosen, options, at < MOST_COMPARED && chosen.low < chosen.high)
        : { chosen, ladders: { taylor: [], chebyshev: [] } },
    ),
    frame: frameOf(form, library),
    text: sourceText(form, source),
    outputErrors: hasCalls ? outputErrors(source, form) : [],
  };
  const check = {
    name: 'Stays within its error',
    passed: approximations.every(staysWithinError),
    detail: `a test at ${EXACT_POINTS} points`,
  };
  // Without a component for each function, there is no cost to compare with.
  const written = dagOf(source.lines);
  const isPriced = lackingIn(library, written).length === 0;
  const moves = recording ? sum(approximations.map(({ coefficients }) => coefficients.length)) : 0;
  return {
    summary: '',
    figures: figuresOf(approximating, isPriced ? costOf(written, library) : undefined),
    checks: hasCalls ? [check] : [],
    notes: [
      ...approximations
        .filter(isPoor)
        .slice(0, MOST_COMPARED)
        .map((fit) => poorNote(fit, options)),
      ...costNotes(form, input),
    ],
    ...exitsOf(approximating.text, 'approximated', input),
    ...(!hasCalls && { handoffs: [] }),
    marks: [],
    words: [],
    moves: { approximate: [moves, moves] },
    data: { approximating },
  };
}
