import { type Diagnostic, placeOf } from '../engine/core/diagnostics';
import type { Design } from './lab';

/** Where a diagnostic points, in its source or in the text of its setting. */
export function placeIn(
  { sources, settings }: Design,
  { span, source = 0, setting, line }: Diagnostic,
): ReturnType<typeof placeOf> | undefined {
  const text = setting ? settings[setting] : sources[source].text;
  if (span && typeof text === 'string') return placeOf(text, span.from);
  return line ? { line, column: 1 } : undefined;
}
