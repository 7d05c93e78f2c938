import { basename } from 'node:path';
import { InputError } from '../engine/core/diagnostics';
import { listed } from '../engine/core/words';
import type { Lab } from '../labs/lab';
import { execute, print, unreadable } from './execute';
import { isSameFile, readText, writeWhole } from './files';
import { readArguments, settingsFrom, switchesOf, valuedFlagsOf } from './flags';

function checkedStages(
  flag: string,
  given: readonly string[],
  known: readonly string[],
): readonly string[] {
  const stranger = given.find((id) => !known.includes(id));
  if (stranger !== undefined)
    throw new InputError(`--${flag} takes ${listed(known, 'or')}, not "${stranger}".`);
  return given;
}

/** `synthscope LAB FILE [flags]`. */
export async function runLab(lab: Lab, args: readonly string[]): Promise<number> {
  const { schema, outputs, stages } = lab;
  const given = readArguments(
    args,
    ['json', ...switchesOf(schema)],
    ['study', 'moves', ...Object.keys(outputs), ...valuedFlagsOf(schema)],
  );
  const { positionals, flags } = given;
  if (positionals.length !== 1)
    throw new InputError(`Give one file, as in: synthscope ${lab.id} design${lab.extensions[0]}`);
  const [path] = positionals;
  const settings = settingsFrom(schema, given);
  const onDemand = stages.flatMap((stage) => (stage.onDemand ? stage.id : []));
  const moves = checkedStages(
    'moves',
    flags.get('moves') ?? [],
    stages.map(({ id }) => id),
  ).at(-1);
  const asked = checkedStages(
    'study',
    flags.get('study')?.flatMap((text) => text.split(',')) ?? [],
    onDemand,
  );
  const studies = onDemand.filter((id) => id === moves || asked.includes(id));
  const targets = Object.keys(outputs).flatMap(
    (id) => flags.get(id)?.map((target) => ({ id, target })) ?? [],
  );
  const clash = targets.find(
    ({ target }, at) =>
      isSameFile(target, path) || targets.findIndex((other) => other.target === target) < at,
  );
  if (clash)
    throw new InputError(
      `--${clash.id} would overwrite ${clash.target}, which is in use. Choose another name.`,
    );

  let text: string;
  try {
    text = readText(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    print([unreadable(path, error.message)], undefined);
    return 2;
  }
  const design = {
    lab: lab.id,
    sources: [{ name: path === '-' ? `input${lab.extensions[0]}` : basename(path), text }],
    settings,
  };
  const stage = moves ?? studies[0];
  const outcome = await execute({
    design,
    position: stage ? { stage } : undefined,
    place: path,
    studies,
    moves,
  });
  for (const { id, target } of outcome.exit === 2 || !outcome.output ? [] : targets) {
    const artifact = outcome.output?.artifacts.find((each) => each.id === id);
    if (!artifact)
      throw new InputError(`--${id} has nothing to write here. It writes ${outputs[id]}.`);
    writeWhole(target, artifact.text);
  }
  print([outcome], flags.has('json') && outcome.exit !== 2 ? outcome.json : undefined);
  return outcome.exit;
}
