import type { StageInfo } from '../../lab';
import { hasOtherStimulus } from './stimulus/settings';

const view = { onDemand: true, within: 'power' } as const;

/** The Power stage and its views. Each has a folder, with `study.ts`, `view.tsx` and `report.ts`. */
export const POWER_STAGES = [
  { id: 'stimulus', title: 'Stimulus', ...view },
  { id: 'power', title: 'Power', viewTitle: 'Matrix and bounds', onDemand: true },
  { id: 'search', title: 'Least activity', ...view },
  { id: 'subword', title: 'Subword', askedBy: ({ binder }) => binder === 'subword', ...view },
  { id: 'measure', title: 'Measured', askedBy: hasOtherStimulus, ...view },
] as const satisfies readonly StageInfo[];

export type PowerStage = (typeof POWER_STAGES)[number]['id'];

export function isPowerStage(stage: string): stage is PowerStage {
  return POWER_STAGES.some(({ id }) => id === stage);
}

export function folderOf(stage: PowerStage): string {
  return stage === 'power' ? 'bounds' : stage;
}
