import { rangeText } from '../../../engine/poly/approximate/approximate';
import { numberText } from '../../../engine/poly/decimal';
import type { Output } from '../../lab';
import type { Approximating, RewriteData } from './data';
import { callText, errorText, polynomialText } from './words';

function approximationJson({ options, calls, text, outputErrors }: Approximating): object {
  return {
    series: options.series,
    degree: options.degree,
    calls: calls.map(({ chosen }) => ({
      function: chosen.fn,
      argument: chosen.argument,
      range: [chosen.low, chosen.high],
      rangeAssumed: chosen.isRangeAssumed,
      center: chosen.center,
      coefficients: chosen.coefficients.map(numberText),
      polynomial: polynomialText(chosen, chosen.variable),
      sampledError: chosen.error,
    })),
    sampledOutputErrors: Object.fromEntries(outputErrors),
    source: text,
  };
}

export function toJson({ data }: Output<RewriteData>): Record<string, unknown> {
  const { rewriting, approximating } = data;
  const cost = rewriting?.cost ?? approximating?.frame.cost;
  return {
    components: cost?.components,
    area: cost?.area,
    delay: cost?.delay,
    approximation: approximating && approximationJson(approximating),
    rewrite: rewriting && {
      applied: rewriting.sequence,
      before: rewriting.before.cost,
      after: rewriting.cost,
      lines: Object.fromEntries(rewriting.lines),
      source: rewriting.text,
    },
  };
}

export function toText({ data: { rewriting, approximating } }: Output<RewriteData>): string[] {
  const calls = approximating?.calls.flatMap(({ chosen }) => [
    `${callText(chosen)} on ${rangeText(chosen)}, with a sampled error of ${errorText(chosen.error)}:`,
    `  ${polynomialText(chosen, chosen.variable)}`,
    '',
  ]);
  return [...(calls ?? []), ((rewriting ?? approximating)?.text ?? '').trimEnd()];
}

export function faults(): string[] {
  return [];
}
