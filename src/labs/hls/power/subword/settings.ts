import type { Field, Settings } from '../../../settings';

const ofSubword = { place: 'rare', when: ({ binder }: Settings) => binder === 'subword' } as const;

const change = {
  ...ofSubword,
  kind: 'number',
  least: 0,
  most: 1_000_000,
  fractional: true,
  initial: null,
  empty: 'auto',
} as const;

export const SUBWORD_FIELDS = {
  refine: {
    kind: 'toggle',
    label: 'Refine',
    help: "Let subword improve the paper's draft and try other cuts, with no more hardware",
    initial: true,
    when: ofSubword.when,
  },
  effort: {
    ...ofSubword,
    kind: 'number',
    label: 'Effort',
    help: 'Multiplies the work that subword spends on refining',
    least: 0,
    most: 100,
    fractional: true,
    initial: 1,
  },
  patternBits: {
    ...change,
    label: 'Least bits',
    help: 'The narrowest pattern that subword cuts out; by default a quarter of the word',
    least: 1,
    most: 128,
    fractional: false,
  },
  similarity: {
    ...ofSubword,
    kind: 'number',
    label: 'Similarity',
    help: 'How many letters two patterns may lie apart, on average, and count as one',
    least: 0,
    most: 25,
    fractional: true,
    initial: 5,
  },
  windows: {
    ...ofSubword,
    kind: 'number',
    label: 'Windows',
    help: 'The initial windows that the runs of the stimulus are cut into',
    least: 1,
    most: 64,
    initial: 8,
  },
  outerRises: {
    ...change,
    label: 'Group, 0 → 1',
    help: 'The most bits that may rise between two windows of one group',
  },
  outerFalls: {
    ...change,
    label: 'Group, 1 → 0',
    help: 'The most bits that may fall between two windows of one group',
  },
  innerRises: {
    ...change,
    label: 'Final, 0 → 1',
    help: 'The most bits that may rise between two windows that become one final window',
  },
  innerFalls: {
    ...change,
    label: 'Final, 1 → 0',
    help: 'The most bits that may fall between two windows that become one final window',
  },
  windowGroup: {
    ...ofSubword,
    kind: 'text',
    label: 'Design for',
    help: 'The one group of windows, or final window, that subword designs for; by default all',
    initial: '',
    example: '1b',
  },
} as const satisfies Record<string, Field>;
