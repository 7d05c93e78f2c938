import { clipped } from '../../../engine/core/words';
import type { Approximation } from '../../../engine/poly/approximate/approximate';
import type { Fit } from '../../../engine/poly/approximate/fit';
import type { Cost } from '../../../engine/poly/cost';
import { constant, named, powerOf, productOf, sumOf } from '../../../engine/poly/expression';
import { exprText, prettyText } from '../../../engine/poly/print';
import type { Figure } from '../../lab';
import { figureText } from '../pictures/drawing';

export const SERIES_TITLES = { chebyshev: 'Chebyshev', taylor: 'Taylor' } as const;

export function errorText(error: number): string {
  return error === 0 || (error >= 1e-3 && error < 1e4)
    ? String(Number(error.toPrecision(3)))
    : error.toExponential(2);
}

export function costText({ area, delay }: Cost): string {
  return `area ${figureText(area)}, delay ${figureText(delay)}`;
}

export function costFigures(before: Cost | undefined, after: Cost): Figure[] {
  const figure = (label: string, key: keyof Cost, help: string): Figure => ({
    label,
    value: figureText(after[key]),
    quality:
      before && (after[key] === before[key] ? 'as before' : `was ${figureText(before[key])}`),
    help,
  });
  return [
    figure('Area', 'area', 'Of the result, built from the library’s adders and multipliers'),
    figure('Delay', 'delay', 'Along the critical path'),
    figure('Multipliers', 'multipliers', 'A constant factor takes one too'),
    figure('Adders', 'adders', 'With the subtracters'),
  ];
}

export function callText({ fn, argument }: Approximation): string {
  const inner = prettyText(clipped(argument, 40));
  return fn === 'recip' ? `1/(${inner})` : `${fn === 'rsqrt' ? '1/sqrt' : fn}(${inner})`;
}

/** In rising powers, in the input syntax. */
export function polynomialText({ coefficients }: Fit, variable: string): string {
  const terms = coefficients.map((value, power) =>
    productOf([constant(value), powerOf(named(variable), power)]),
  );
  return exprText(sumOf(terms));
}
