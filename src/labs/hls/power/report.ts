import type { HlsData } from '../data';
import { accepted } from '../moves';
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
  return Object.fromEntries(
    reported(data).flatMap(([report, study]) => Object.entries(report.toJson(study))),
  );
}

export function powerText(data: HlsData): string[] {
  return reported(data).flatMap(([report, study]) => report.toText(study));
}
