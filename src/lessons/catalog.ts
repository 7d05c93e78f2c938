import type { LessonModule, Step } from './lesson';

export interface LessonInfo {
  /** Its file in `texts`. Links hold it, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly group: string;
  /** Whose paper it follows. */
  readonly authors?: string;
}

const GROUPS: Record<string, readonly (readonly [id: string, title: string, authors?: string])[]> =
  { 'Lessons: synthesis': [['sharing', 'Sharing and binding', 'Abu Bakar']] };

export const LESSONS: readonly LessonInfo[] = Object.entries(GROUPS).flatMap(([group, lessons]) =>
  lessons.map(([id, title, authors]) => ({ id, title, group, authors })),
);

const TEXTS = import.meta.glob<LessonModule>('./texts/*.ts');

export async function loadSteps({ id }: LessonInfo): Promise<readonly Step[]> {
  return (await TEXTS[`./texts/${id}.ts`]()).steps;
}
