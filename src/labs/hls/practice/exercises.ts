import type { ExerciseInfo } from '../../exercises';

export const EXERCISES: readonly ExerciseInfo[] = [
  {
    kind: 'schedule',
    title: 'Place operations',
    after: 'schedule',
    example: 'v1 in 1, v3 in 2',
    size: { of: 'operations', least: 4, usual: 9, most: 24 },
  },
];
