import type { Output, ReportModule } from '../lab';
import type { PolyData } from './part';

const REPORTS = import.meta.glob<ReportModule>('./*/report.ts', { eager: true });

function ofParts<T>(
  { data }: Output<PolyData>,
  ask: (report: ReportModule, output: Output) => T,
): T[] {
  return Object.entries(data.parts).map(([folder, output]) =>
    ask(REPORTS[`./${folder}/report.ts`], output),
  );
}

export function toJson(output: Output<PolyData>): Record<string, unknown> {
  return Object.fromEntries(
    ofParts(output, (report, own) => Object.entries(report.toJson(own))).flat(),
  );
}

export function toText(output: Output<PolyData>): string[] {
  return ofParts(output, (report, own) => ['', ...report.toText(own)])
    .flat()
    .slice(1);
}

export function faults(output: Output<PolyData>): string[] {
  return ofParts(output, (report, own) => report.faults(own)).flat();
}
