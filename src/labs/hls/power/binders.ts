import type { PowerBinder } from './settings';
import type { BinderInput, Built } from './study';

/** Each loads on first use. */
export const BIND_FOR_POWER: Record<PowerBinder, (input: BinderInput) => Promise<Built>> = {
  'low-power': async (input) => (await import('./search/binder')).bindByActivity(input),
  subword: async (input) => (await import('./subword/synthesis')).bindBySubword(input),
};
