import { leastBy } from '../../engine/core/arrays';
import type { Mark } from '../../labs/lab';
import type { AppState } from '../store';

/** The marks of the shown result, as long as the text is still the one that they were made for. */
export function currentMarks({ shown, design }: AppState): readonly Mark[] {
  return shown?.design.sources[0].text === design.sources[0].text ? shown.output.marks : [];
}

export function innermostAt(marks: readonly Mark[], offset: number): Mark | undefined {
  return leastBy(
    marks.filter(({ span }) => span.from <= offset && offset < span.to),
    ({ span }) => span.to - span.from,
  );
}

export function subjectAt(state: AppState, offset: number): string | undefined {
  return innermostAt(
    currentMarks(state).filter(({ subject }) => subject),
    offset,
  )?.subject;
}
