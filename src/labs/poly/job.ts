/** Reads the source and the library, runs the parts that are wanted, and joins their results. */
import { Deadline } from '../../engine/core/budget';
import { InputError, inSetting } from '../../engine/core/diagnostics';
import { counted } from '../../engine/core/words';
import { readLibrary } from '../../engine/poly/library';
import { type PolySource, readPoly } from '../../engine/poly/read';
import type { Design, JobContext, Output, Result } from '../lab';
import { marksOf, wordsOf } from './marks';
import type { PartInput, PartJob, PartResult, PolyData } from './part';
import { folderOf, PARTS } from './parts';
import type { PolySettings } from './settings';

const JOBS = import.meta.glob<PartJob>('./*/job.ts');

/** From the most serious. */
const STATUSES = ['invalid', 'failed', 'refuted', 'infeasible', 'unknown'] as const;

function refuseRelations({ lines }: PolySource): void {
  const relation = lines.find(({ kind }) => kind === 'relation');
  if (!relation) return;
  throw new InputError(
    'This line defines nothing, since its left side is not a new name. Give the value a name of its own. Only Algebra takes relations.',
    relation.span,
  );
}

function joinOutputs(parts: PolyData['parts'], input: PartInput): Output<PolyData> {
  const { lines, inputs } = input.source;
  const outputs = Object.values(parts);
  const count = lines.filter(({ isOutput }) => isOutput).length;
  const { library } = input.settings;
  const isBlank = typeof library === 'string' && !library.trim();
  return {
    summary: `${counted(count, 'polynomial')} · ${counted(inputs.length, 'input')}`,
    // A verdict comes first, as in the other labs.
    figures: outputs
      .toReversed()
      .flatMap(({ figures }) => figures)
      .toSorted((a, b) => Number(!a.verdict) - Number(!b.verdict)),
    checks: outputs.flatMap(({ checks }) => checks),
    notes: [
      ...(isBlank ? ['The library is empty, so table I is used.'] : []),
      ...outputs.flatMap(({ notes }) => notes),
    ],
    artifacts: outputs.flatMap(({ artifacts }) => artifacts),
    handoffs: outputs.flatMap(({ handoffs }) => handoffs ?? []),
    marks: [...outputs.flatMap(({ marks }) => marks), ...marksOf(input)],
    words: wordsOf(input.source),
    moves: Object.fromEntries(outputs.flatMap(({ moves }) => Object.entries(moves))),
    data: { parts },
  };
}

function join(results: ReadonlyMap<string, PartResult>, input: PartInput): Result<PolyData> {
  const all = [...results.values()];
  const parts = Object.fromEntries(
    [...results].flatMap(([folder, { output }]) => (output ? [[folder, output] as const] : [])),
  );
  return {
    status: STATUSES.find((status) => all.some((result) => result.status === status)) ?? 'done',
    diagnostics: [...all.flatMap(({ diagnostics }) => diagnostics), ...input.source.warnings],
    remedies: all.find(({ remedies }) => remedies)?.remedies,
    output: Object.keys(parts).length > 0 ? joinOutputs(parts, input) : undefined,
  };
}

export async function runJob(design: Design, context: JobContext): Promise<Result<PolyData>> {
  // Settings are checked against the schema on their way in.
  const settings = design.settings as PolySettings;
  const input: PartInput = {
    design,
    settings,
    source: readPoly(design.sources[0].text),
    library: inSetting('library', () => readLibrary(settings.library)),
    series: { series: settings.series, degree: settings.degree, center: settings.center },
    deadline: new Deadline(settings.timeLimit),
    offers: [],
  };
  const studied = context.studies.map(folderOf);
  const isUsual = studied.every((folder) => PARTS[folder].runs);
  const folders = Object.keys(PARTS).filter(
    (folder) => studied.includes(folder) || (isUsual && PARTS[folder].runs?.(settings)),
  );
  if (!folders.every((folder) => PARTS[folder].takesRelations)) refuseRelations(input.source);

  const results = new Map<string, PartResult>();
  for (const folder of folders) {
    const offers = [...results.values()].flatMap((result) => result.offers ?? []);
    const report: JobContext['report'] =
      context.report &&
      (({ message, soFar }) =>
        context.report?.({
          message,
          soFar: soFar && join(new Map(results).set(folder, soFar), input),
        }));
    const { runPart } = await JOBS[`./${folder}/job.ts`]();
    const result = await runPart({ ...input, offers }, { ...context, report });
    results.set(folder, result);
    if (!result.output) break;
  }
  return join(results, input);
}
