import { type Field, type SettingsOf, TIME_LIMIT } from '../settings';

export const FIELDS = {
  question: {
    kind: 'choice',
    label: 'Question',
    help: 'A claim to prove or refute; auto asks one only of two expressions on separate lines',
    options: {
      auto: 'As the source asks',
      equal: 'Are the two equal?',
      exclusive: 'Are the two exclusive?',
      taken: 'Is it always taken?',
    },
    initial: 'auto',
  },
  wrap: {
    kind: 'toggle',
    label: 'Wrap as C',
    help: 'Let arithmetic wrap as in C, instead of being exact',
    initial: false,
  },
  width: {
    kind: 'number',
    label: 'Int (bits)',
    help: 'With wrap-around, the width of int and of variables without a range',
    least: 2,
    most: 64,
    initial: 32,
    when: ({ wrap }) => wrap === true,
    needs: '--wrap',
  },
  refine: {
    kind: 'number',
    label: 'More boxes',
    help: 'The most boxes that refinement may add',
    least: 0,
    most: 20_000,
    initial: 1000,
  },
  timeLimit: TIME_LIMIT,
} as const satisfies Record<string, Field>;

export type ConditionSettings = SettingsOf<typeof FIELDS>;
