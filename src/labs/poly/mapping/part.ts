import type { Field, SettingsOf } from '../../settings';
import type { PolyPart } from '../part';
import { EXAMPLES } from './examples';

function limitOn(label: string, what: string) {
  return {
    kind: 'number',
    label,
    help: `Lets the ILP choose a mapping with at most this ${what}`,
    least: 0,
    most: 1e15,
    fractional: true,
    initial: null,
    empty: 'any',
  } as const;
}

const FIELDS = {
  goal: {
    kind: 'choice',
    label: 'Goal',
    help: 'What the mapping is to be small in',
    options: {
      components: 'Fewest components',
      delay: 'Least delay',
      area: 'Least area',
      power: 'Least power',
    },
    initial: 'components',
  },
  tolerance: {
    kind: 'number',
    label: 'Tolerance',
    help: 'The error allowed where a function stands for its series. At 0, all matches are exact',
    least: 0,
    most: 1000,
    fractional: true,
    initial: 0.01,
    when: ({ moduloBits }) => moduloBits === null,
  },
  maxArea: limitOn('Area limit', 'area'),
  maxDelay: limitOn('Delay limit', 'delay'),
  maxComponents: { ...limitOn('Count limit', 'many components'), fractional: false, place: 'rare' },
  maxPdp: { ...limitOn('PDP limit', 'power-delay product'), place: 'rare' },
} as const satisfies Record<string, Field>;

export type MappingSettings = SettingsOf<typeof FIELDS>;

/** The setting that limits each figure. */
export const LIMIT_KEYS = {
  components: 'maxComponents',
  area: 'maxArea',
  delay: 'maxDelay',
  pdp: 'maxPdp',
} as const;

export const MAPPING: PolyPart = {
  runs: () => true,
  fields: FIELDS,
  stages: [
    { id: 'search', title: 'Search' },
    { id: 'network', title: 'Network' },
    { id: 'front', title: 'Trade-offs', onDemand: true },
  ],
  outputs: {
    network: 'the mapping as formulas, one for each component',
    lp: 'the ILP that chose the mapping, under a limit or with --study front',
  },
  examples: EXAMPLES,
};
