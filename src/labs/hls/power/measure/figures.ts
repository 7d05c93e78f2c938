/** What the story, the pictures and the report all say of a measurement. */
import { sum } from '../../../../engine/core/arrays';
import type { Toggles } from '../../../../engine/power/toggles';
import type { Area } from '../../../../engine/rtl/area';
import type { ContenderId } from './contenders';

export const TITLES: Record<ContenderId, string> = {
  ordinary: 'Ordinary',
  holding: 'Ordinary with holding',
  'low-power': 'Low-power',
  subword: 'Subword',
};

export const STIMULI = ['training', 'other'] as const;
export type Which = (typeof STIMULI)[number];

export interface Measured extends Record<Which, Toggles> {
  readonly id: ContenderId;
  /** In steps. */
  readonly latency: number;
  readonly area: Area;
}

export const designSubject = (id: ContenderId): string => `design:${id}`;

export const totalOf = (parts: Area | Toggles['totals']): number => sum(Object.values(parts));

/** A count over all runs, as the mean of one. */
export function meanText(count: number, { runs }: Toggles): string {
  const mean = count / runs;
  const digits = mean < 1000 ? 1 : 0;
  return mean.toLocaleString('en-US', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** In per cent, to one decimal. */
export function changeOf(value: number, base: number): number {
  return value === base ? 0 : Math.round((1000 * (value - base)) / base) / 10;
}

export const PARTS = [
  { key: 'unitInputs', label: 'unit inputs' },
  { key: 'unitOutputs', label: 'unit outputs' },
  { key: 'registers', label: 'registers' },
  { key: 'multiplexers', label: 'multiplexers' },
] as const;

export const KINDS = ['units', 'registers', 'multiplexers'] as const;
export type Kind = (typeof KINDS)[number];

export const COUNTED_AT: Record<Kind, string> = {
  units: 'inputs',
  registers: 'flip-flops',
  multiplexers: 'outputs and selects',
};

function countsOf({ units, registers, multiplexers }: Toggles, kind: Kind): number[] {
  if (kind === 'units') return units.map(({ inputs }) => inputs);
  if (kind === 'registers') return registers.map(({ toggles }) => toggles);
  return multiplexers.map(({ output, select }) => output + select);
}

/** The toggles of each part over all runs, the busiest first. */
export function partsOf(
  design: Measured,
  kind: Kind,
): ({ name: string } & Record<Which, number>)[] {
  const [training, other] = STIMULI.map((which) => countsOf(design[which], kind));
  return design.training[kind]
    .map(({ name }, at) => ({ name, training: training[at], other: other[at] }))
    .toSorted((a, b) => b.training - a.training);
}
