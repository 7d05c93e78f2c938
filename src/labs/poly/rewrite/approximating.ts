/** The Functions stage: replaces every call by a polynomial, and measures what that costs in error. */
import { greatest, indices, sum } from '../../../engine/core/arrays';
import type { Approximated, Approximation } from '../../../engine/poly/approximate/approximate';
import { fitFunction, SAMPLES, type SeriesOptions } from '../../../engine/poly/approximate/fit';
import {
  EXACT_POINTS,
  outputErrors,
  staysWithinError,
} from '../../../engine/poly/approximate/verify';
import type { Figure, JobContext, Output } from '../../lab';
import type { PartInput } from '../part';
import { figureText } from '../pictures/drawing';
import type { Approximating, CallStudy, RewriteData } from './data';
import { exitsOf, frameOf, sourceText } from './frames';
import { errorText, SERIES_TITLES } from './words';

/** Only the first calls are also fitted in the series that was not chosen. */
const MOST_COMPARED = 8;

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

function figuresOf({ calls, options, frame, outputErrors: errors }: Approximating): Figure[] {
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
      'At the outputs',
      errors.map(([, value]) => value),
      'The largest error of any output, on inputs drawn from their ranges. It is not a bound',
    ),
    { label: 'Area', value: figureText(frame.cost.area), help: 'In adders and multipliers' },
    { label: 'Delay', value: figureText(frame.cost.delay), help: 'Along the critical path' },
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
    detail: `an exact test at ${EXACT_POINTS} points`,
  };
  const moves = recording ? sum(approximations.map(({ coefficients }) => coefficients.length)) : 0;
  return {
    summary: '',
    figures: figuresOf(approximating),
    checks: hasCalls ? [check] : [],
    notes: [],
    ...exitsOf(approximating.text, 'approximated', input),
    ...(!hasCalls && { handoffs: [] }),
    marks: [],
    words: [],
    moves: { approximate: [moves, moves] },
    data: { approximating },
  };
}
