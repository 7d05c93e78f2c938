/** The labs whose light part has been loaded: the first one, and the rest with `registry.ts`. */
import { hls } from './hls/lab';
import type { Design, Example, Lab } from './lab';
import { initialSettings } from './settings';

export const FIRST_LAB: Lab = hls;

let known: readonly Lab[] = [FIRST_LAB];

export function introduce(labs: readonly Lab[]): void {
  known = labs;
}

export function findLab(id: string): Lab | undefined {
  return known.find((lab) => lab.id === id);
}

export function designOf(
  lab: Lab,
  { source, second, settings }: Pick<Example, 'source' | 'second' | 'settings'>,
): Design {
  return {
    lab: lab.id,
    sources: second ? [source, second] : [source],
    settings: { ...initialSettings(lab.schema), ...settings },
  };
}
