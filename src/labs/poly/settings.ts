import { TABLE_I } from '../../engine/poly/table-i';
import { type Field, type SettingsOf, TIME_LIMIT } from '../settings';

/** The settings that all parts share. */
export const FIELDS = {
  library: {
    kind: 'file',
    label: 'Library',
    help: 'The components, one a line: MAC = a*b + c, area 9.45, delay 2.29, power 9',
    initial: TABLE_I,
    empty: 'Table I',
    extensions: ['.lib'],
    kept: true,
  },
  series: {
    kind: 'choice',
    label: 'Series',
    help: 'How a function becomes a polynomial',
    options: { chebyshev: 'Chebyshev', taylor: 'Taylor' },
    initial: 'chebyshev',
    place: 'rare',
  },
  degree: {
    kind: 'number',
    label: 'Degree',
    help: 'The degree of the polynomial that stands for a function',
    least: 0,
    most: 20,
    initial: 6,
    place: 'rare',
  },
  center: {
    kind: 'number',
    label: 'Center',
    help: 'The point about which Taylor series are taken',
    least: -1e9,
    most: 1e9,
    fractional: true,
    initial: null,
    empty: 'middle',
    place: 'rare',
    when: ({ series }) => series === 'taylor',
    needs: '--series taylor',
  },
  timeLimit: TIME_LIMIT,
} as const satisfies Record<string, Field>;

export type PolySettings = SettingsOf<typeof FIELDS>;
