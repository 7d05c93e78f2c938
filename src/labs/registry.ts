import { hls } from './hls/lab';
import type { Design, Example, Lab } from './lab';
import { initialSettings } from './settings';

/** A lab's id is the name of its folder. */
export const LABS: readonly Lab[] = [hls];

export function findLab(id: string): Lab | undefined {
  return LABS.find((lab) => lab.id === id);
}

export function designOf(
  lab: Lab,
  { source, settings }: Pick<Example, 'source' | 'settings'>,
): Design {
  return {
    lab: lab.id,
    sources: [source],
    settings: { ...initialSettings(lab.schema), ...settings },
  };
}
