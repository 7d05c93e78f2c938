import type { Field, Settings } from '../../settings';
import { STIMULUS_FIELDS } from './stimulus/settings';
import { SUBWORD_FIELDS } from './subword/settings';

/** These start from the ordinary binding, and need the values of a stimulus. */
export const POWER_BINDERS = { 'low-power': 'Low-power: least activity', subword: 'By subword' };

export type PowerBinder = keyof typeof POWER_BINDERS;

export function isPowerBinder(binder: unknown): binder is PowerBinder {
  return typeof binder === 'string' && Object.hasOwn(POWER_BINDERS, binder);
}

/** Subword rewrites the graph. Every other binder shows the operations of the source. */
export function keepsGraph({ binder }: Settings): boolean {
  return binder !== 'subword';
}

export const POWER_FIELDS = {
  swapOperands: {
    kind: 'toggle',
    label: 'Swap operands',
    help: 'Lets low-power swap the operands of a commutative operation',
    initial: false,
    when: ({ binder }) => binder === 'low-power',
  },
  ...SUBWORD_FIELDS,
  ...STIMULUS_FIELDS,
} as const satisfies Record<string, Field>;
