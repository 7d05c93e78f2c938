import { existsSync } from 'node:fs';
import { InputError } from '../engine/core/diagnostics';
import { findLab } from '../labs/registry';
import { fromLink, looksLikeLink, looksSaved, restore, type Saved } from '../labs/saved';
import { TIME_LIMIT } from '../labs/settings';
import { studiesAt } from '../labs/stages';
import { execute, type Outcome, print, unreadable } from './execute';
import { readText } from './files';
import { readArguments, settingsFrom } from './flags';
import { gradeLinks } from './grade';

/** From the least to the most serious. */
const EXIT_ORDER = [0, 3, 1, 2];

interface Entry {
  readonly place: string;
  readonly load: () => Saved;
}

/** A link, a saved design, or a file with a link on each line. */
function entriesOf(argument: string, position: number): Entry[] {
  if (looksLikeLink(argument) && !existsSync(argument))
    return [{ place: `link ${position + 1}`, load: () => fromLink(argument) }];
  const text = readText(argument);
  if (looksSaved(text)) return [{ place: argument, load: () => restore(text) }];
  const lines = text.split('\n').map((line) => line.trim());
  if (!lines.some(looksLikeLink))
    throw new InputError(
      'This is neither a saved design nor a list of links. For a source file, name its lab.',
    );
  return lines.flatMap((line, at) =>
    line ? { place: `${argument} line ${at + 1}`, load: () => fromLink(line) } : [],
  );
}

async function runEntry({ place, load }: Entry, timeLimit?: number): Promise<Outcome> {
  const saved = load();
  const design = timeLimit
    ? { ...saved.design, settings: { ...saved.design.settings, timeLimit } }
    : saved.design;
  const lab = findLab(design.lab);
  const studies = lab ? studiesAt(lab, design.settings, saved.position?.stage) : [];
  const places = design.sources.map(({ name }) => `${place} (${name})`);
  return execute({ ...saved, design, studies, places });
}

/** `synthscope run LINK_OR_FILE...`. One bad link does not stop the others. */
export async function runSaved(args: readonly string[]): Promise<number> {
  const given = readArguments(args, ['json'], ['time-limit', 'csv']);
  const { positionals, flags } = given;
  if (positionals.length === 0) throw new InputError('Give a link, in quotes, or a saved design.');
  if (flags.has('csv')) return gradeLinks(given);
  const { timeLimit } = settingsFrom({ fields: { timeLimit: TIME_LIMIT } }, given);
  const outcomes: Outcome[] = [];
  const attempt = async (place: string, work: () => Promise<unknown>): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.push(unreadable(place, error.message));
    }
  };
  for (const [at, argument] of positionals.entries()) {
    await attempt(argument.slice(0, 200), async () => {
      for (const entry of entriesOf(argument, at)) {
        await attempt(entry.place, async () =>
          outcomes.push(
            await runEntry(entry, typeof timeLimit === 'number' ? timeLimit : undefined),
          ),
        );
      }
    });
  }
  const exit =
    EXIT_ORDER.findLast((status) => outcomes.some((outcome) => outcome.exit === status)) ?? 0;
  const results = outcomes.map(({ json }) => json);
  const single = exit === 2 ? undefined : results[0];
  const json =
    results.length === 1
      ? single
      : { results, checks: outcomes.flatMap(({ output }) => output?.checks ?? []) };
  print(outcomes, flags.has('json') ? json : undefined);
  return exit;
}
