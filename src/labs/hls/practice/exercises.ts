import type { ExerciseInfo } from '../../exercises';

export const EXERCISES: readonly ExerciseInfo[] = [
  {
    kind: 'schedule',
    title: 'Place operations',
    after: 'schedule',
    example: 'v1 in 1, v3 in 2',
    size: { of: 'operations', least: 4, usual: 9, most: 24 },
  },
  {
    kind: 'bind',
    title: 'Bind units',
    after: 'units',
    example: 'v1 on mul1',
    size: { of: 'operations', least: 9, usual: 11, most: 24 },
  },
  {
    kind: 'pack',
    title: 'Pack registers',
    after: 'registers',
    example: 't1 in r1',
    size: { of: 'operations', least: 6, usual: 10, most: 24 },
  },
  {
    kind: 'color',
    title: 'Color a graph',
    after: 'registers',
    example: 't1 in r1',
    size: { of: 'operations', least: 8, usual: 11, most: 24 },
  },
  {
    kind: 'pack-bits',
    title: 'Pack bits',
    after: 'bits',
    example: 't1 at 0',
    size: { of: 'operations', least: 5, usual: 8, most: 16 },
  },
];
