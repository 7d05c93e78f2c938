import type { HlsData } from '../data';
import { accepted } from '../moves';
import { activityJson, activityText } from './activity';
import { folderOf, POWER_STAGES } from './stages';
import type { PowerStudy, StudyReport } from './study';

const REPORTS = import.meta.glob<StudyReport>('./*/report.ts', { eager: true });

function reported({ studies }: HlsData): [StudyReport, PowerStudy][] {
  return POWER_STAGES.flatMap(({ id }) => {
    const [report, study] = [REPORTS[`./${folderOf(id)}/report.ts`], accepted(studies[id])];
    return report && study ? [[report, study]] : [];
  });
}

export function powerJson(data: HlsData): Record<string, unknown> {
  const ofViews = reported(data).flatMap(([report, study]) => Object.entries(report.toJson(study)));
  return { ...activityJson(data), ...Object.fromEntries(ofViews) };
}

export function powerText(data: HlsData): string[] {
  const ofViews = reported(data).flatMap(([report, study]) => report.toText(study));
  return [...activityText(data), ...ofViews];
}
