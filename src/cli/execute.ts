import { basename, join } from 'node:path';
import wasmUrl from 'highs/runtime?url';
import { indices } from '../engine/core/arrays';
import type { Diagnostic } from '../engine/core/diagnostics';
import { highsSolver } from '../engine/core/highs';
import { listed } from '../engine/core/words';
import { runDesign } from '../labs/jobs';
import type { Output, ReportModule, Result, StoryModule } from '../labs/lab';
import { placeIn } from '../labs/places';
import { findLab } from '../labs/registry';
import { type Saved, toLink } from '../labs/saved';
import { plainText } from '../labs/sentence';
import { flagOf } from '../labs/settings';
import { hire } from './crew';

const REPORTS = import.meta.glob<ReportModule>('../labs/*/report.ts');
const STORIES = import.meta.glob<StoryModule>('../labs/*/story.ts');
const EXIT_STATUS: Record<Result['status'], number> = {
  done: 0,
  failed: 1,
  refuted: 1,
  infeasible: 1,
  invalid: 2,
  unknown: 3,
};

// The build puts the solver's wasm file among the command's own assets.
const solveIlp = highsSolver(join(import.meta.dirname, 'assets', basename(wasmUrl)));

export interface Request extends Saved {
  /** What to call each source in messages. */
  readonly places: readonly string[];
  /** The path that each setting was read from, if it was. Absent for a link or a saved design. */
  readonly settingPlaces?: ReadonlyMap<string, string>;
  readonly studies: readonly string[];
  /** The stage whose moves to tell. */
  readonly moves?: string;
}

export interface Outcome {
  readonly exit: number;
  readonly output?: Output;
  readonly json: Readonly<Record<string, unknown>>;
  readonly text: readonly string[];
  readonly errors: readonly string[];
}

/** Keeps a source's control characters, such as terminal escapes, out of what is printed. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

function located(diagnostic: Diagnostic, { design, places, settingPlaces }: Request): string {
  const { severity, message, source = 0, setting } = diagnostic;
  const text = `${severity === 'warning' ? 'warning: ' : ''}${message}`;
  const { line, column } = placeIn(design, diagnostic) ?? { line: 1, column: 1 };
  const path = setting ? settingPlaces?.get(setting) : places[source];
  if (!setting || path) return `${path}:${line}:${column}: ${text}`;
  // The setting came from a flag, or else from a link.
  return `${settingPlaces ? 'synthscope' : `${places[0]}:1:1`}: --${flagOf(setting)}: ${text}`;
}

function summarize({ summary, figures, checks, notes }: Output, name: string): string[] {
  const width = Math.max(...figures.map(({ label }) => label.length)) + 2;
  return [
    `${name}: ${summary}`,
    ...figures.map(
      ({ label, value, quality }) =>
        `  ${label.padEnd(width)}${value}${quality ? ` (${quality})` : ''}`,
    ),
    ...checks.map(
      ({ name: check, passed, detail }) =>
        `  ${passed ? 'ok  ' : 'FAIL'} ${check}${detail ? `: ${detail}` : ''}`,
    ),
    ...notes.map((note) => `  Note: ${note}`),
  ];
}

async function tellMoves(lab: string, output: Output, stage: string): Promise<string[]> {
  const story = await STORIES[`../labs/${output.folder ?? lab}/story.ts`]();
  return indices(output.moves[stage]?.[0] ?? 0).map((at) =>
    plainText(story.tell(output, stage, at + 1).sentence),
  );
}

export function showProgress(message: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${message}`);
}

/** Runs one design, and has its outcome ready both as text and as JSON. */
export async function execute(request: Request): Promise<Outcome> {
  const { design, position, places, studies, moves: stage } = request;
  const report = process.stderr.isTTY
    ? ({ message }: { message: string }): void => showProgress(message)
    : undefined;
  const result = await runDesign(design, {
    solveIlp,
    hire,
    studies,
    report,
    recording: stage !== undefined,
  });
  showProgress('');
  const { output, diagnostics } = result;
  const reporter = await REPORTS[`../labs/${output?.folder ?? design.lab}/report.ts`]();
  const faults = output ? reporter.faults(output) : [];
  const status = faults.length > 0 ? 'invalid' : result.status;
  const errors = [
    ...diagnostics.map((each) => located(each, request)),
    ...faults.map((fault) => `synthscope: ${fault}`),
  ];
  const moves = output && stage ? await tellMoves(design.lab, output, stage) : undefined;
  const failure = faults[0] ?? diagnostics.find(({ severity }) => severity === 'error')?.message;
  const json = {
    status,
    ...(output && reporter.toJson(output)),
    checks: output?.checks ?? [],
    error: failure,
    remedies: result.remedies?.map(({ settings }) => settings),
    warnings: diagnostics.flatMap(({ severity, message }) =>
      severity === 'warning' ? message : [],
    ),
    notes: output?.notes,
    moves,
    link: toLink({ design, position }),
  };
  const told = moves?.map((sentence, at) => `${at + 1}. ${sentence}`) ?? [];
  const text =
    output && faults.length === 0
      ? [
          ...summarize(
            output,
            listed(findLab(design.lab)?.mostSources ? places.slice(0, 1) : places),
          ),
          '',
          ...reporter.toText(output),
          ...(told.length > 0 ? ['', ...told] : []),
        ]
      : [];
  return { exit: EXIT_STATUS[status], output, json, text, errors };
}

export function print(outcomes: readonly Outcome[], json: unknown): void {
  for (const error of outcomes.flatMap(({ errors }) => errors)) console.error(printable(error));
  const text = outcomes
    .flatMap((outcome) => (outcome.text.length > 0 ? outcome.text.join('\n') : []))
    .join('\n\n');
  if (json !== undefined) console.log(JSON.stringify(json, undefined, 2));
  else if (text) console.log(printable(text));
}

/** The outcome of an input that never became a design. */
export function unreadable(place: string, message: string, line = 1): Outcome {
  return {
    exit: 2,
    json: { status: 'invalid', error: message, checks: [] },
    text: [],
    errors: [`${place}:${line}:1: ${message}`],
  };
}
