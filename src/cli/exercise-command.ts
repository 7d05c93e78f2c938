import { InputError } from '../engine/core/diagnostics';
import { listed } from '../engine/core/words';
import { stageOf } from '../labs/exercises';
import { freshExercise } from '../labs/fresh-exercise';
import { LABS } from '../labs/registry';
import { toLink } from '../labs/saved';
import type { Field } from '../labs/settings';
import { readArguments, settingsFrom } from './flags';

function whole(least: number, initial: number, most: number): Field {
  return { kind: 'number', label: '', help: '', least, initial, most };
}

/** `synthscope exercise KIND [flags]` prints a link for each seed from `--seed` on. */
export async function runExercise(args: readonly string[]): Promise<number> {
  const given = readArguments(args, [], ['size', 'seed', 'count', 'site']);
  const all = LABS.flatMap((lab) =>
    (lab.exercises ?? []).map((exercise) => ({ lab, ...exercise })),
  );
  const asked = all.find(({ kind }) => kind === given.positionals.join(' '));
  if (!asked)
    throw new InputError(
      `Name a kind of exercise: ${listed(
        all.map(({ kind }) => kind),
        'or',
      )}.`,
    );
  const { least, usual, most } = asked.size;
  const fields = {
    size: whole(least, usual, most),
    seed: whole(0, 1, 999_999_999),
    count: whole(1, 1, 1000),
  };
  const { size, seed, count } = settingsFrom({ fields }, given);
  const site = given.flags.get('site')?.at(-1)?.replace(/#.*/, '') ?? '';
  for (let at = 0; at < Number(count); at++) {
    const { lab, sources, settings } = await freshExercise(
      asked.lab,
      asked.kind,
      Number(size),
      Number(seed) + at,
    );
    console.log(
      site +
        toLink({ design: { lab, sources, settings }, position: { stage: stageOf(asked.kind) } }),
    );
  }
  return 0;
}
