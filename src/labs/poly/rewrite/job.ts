import { approximateCalls } from '../../../engine/poly/approximate/approximate';
import type { JobContext } from '../../lab';
import type { PartInput, PartResult } from '../part';
import { describeApproximation } from './approximating';
import type { RewriteData } from './data';
import { rewriteSource } from './rewriting';

/** Asked for both of its stages, it rewrites the approximated polynomials. */
export function runPart(input: PartInput, context: JobContext): PartResult<RewriteData> {
  const { source, series } = input;
  const approximated = context.studies.includes('approximate')
    ? approximateCalls(source.lines, source.ranges, series)
    : undefined;
  const first = approximated && describeApproximation(approximated, input, context);
  let output = first;
  if (!output || context.studies.includes('rewrite')) {
    const second = rewriteSource(approximated?.form ?? source.lines, input, context);
    output = {
      ...second,
      checks: [...(first?.checks ?? []), ...second.checks],
      notes: [...new Set([...(first?.notes ?? []), ...second.notes])],
      moves: { ...first?.moves, ...second.moves },
      data: { ...first?.data, ...second.data },
    };
  }
  return {
    status: output.checks.every(({ passed }) => passed) ? 'done' : 'failed',
    diagnostics: approximated?.warnings ?? [],
    output,
  };
}
