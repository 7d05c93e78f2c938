import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { InputError } from '../engine/core/diagnostics';
import { normalizeText } from '../engine/core/text';
import { counted, listed } from '../engine/core/words';
import { fit, sourceCount, takesSources } from '../labs/choose-lab';
import { takesCircuits } from '../labs/circuit-settings';
import { generatedSource } from '../labs/generator-source';
import type { Lab, Output, Source, StageInfo } from '../labs/lab';
import { LABS } from '../labs/registry';
import { flagOf, type Settings } from '../labs/settings';
import { stagesUnder } from '../labs/stages';
import { execute, print, showProgress, unreadable } from './execute';
import { isSameFile, readSetting, readText, writeWhole } from './files';
import {
  type Arguments,
  idleFlags,
  readArguments,
  settingsFrom,
  switchesOf,
  valuedFlagsOf,
} from './flags';
import { operandsOf } from './help';

/** A file to write, and the output flag that named it. */
interface Target {
  readonly id: string;
  readonly path: string;
}

function checkPaths(lab: Lab, paths: readonly string[], generated: number): void {
  const count = sourceCount(lab);
  const fits = takesSources(lab, paths.length + generated);
  if (!fits && lab.mostSources && paths.length + generated > count)
    throw new InputError(`Give at most ${counted(lab.mostSources, 'circuit')}.`);
  if (!fits && lab.sourceFlag)
    throw new InputError(
      `Give one ${lab.sourceFlag.flag}, as in: synthscope ${lab.id} ${operandsOf(lab)}`,
    );
  if (!fits && generated > 0)
    throw new InputError(`Give ${counted(count, 'circuit')}: each is a file or a --generate.`);
  if (!fits) {
    throw new InputError(
      count === 1
        ? `Give one file, as in: synthscope ${lab.id} design${lab.extensions[0]}`
        : `Give ${counted(count, 'file')}, as in: synthscope ${lab.id} ${operandsOf(lab)}`,
    );
  }
  const spelled = lab.sourceFlag && paths.find((path) => /[+^]/.test(path) && !existsSync(path));
  if (spelled)
    throw new InputError(`There is no such file. Write: --${lab.sourceFlag?.flag} '${spelled}'`);
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new InputError('Only one of the files can be standard input.');
}

/** The stage whose moves to print, and the studies to work out. */
function stagesAsked(
  lab: Lab,
  settings: Settings,
  { flags }: Arguments,
): { moves?: string; studies: string[] } {
  const stages = stagesUnder(lab, settings);
  const checked = (flag: string, known: readonly StageInfo[]): string[] => {
    const given = flags.get(flag)?.flatMap((text) => text.split(',')) ?? [];
    const ids = known.map(({ id }) => id);
    const stranger = given.find((id) => !ids.includes(id));
    if (stranger === undefined) return given;
    const here = stages.length < lab.stages.length ? 'With these flags, ' : '';
    throw new InputError(
      `${here}--${flag} takes ${listed(ids, 'or') || 'nothing'}, not "${stranger}".`,
    );
  };
  const onDemand = stages.filter((stage) => stage.onDemand);
  const moves = checked('moves', stages).at(-1);
  // A file that has a study's name needs that study.
  const files = Object.keys(lab.outputs).filter((id) => flags.has(id));
  const asked = [moves, ...checked('study', onDemand), ...files];
  const studies = onDemand.flatMap(({ id, askedBy }) =>
    asked.includes(id) || (moves === undefined && askedBy?.(settings)) ? id : [],
  );
  return { moves, studies };
}

export function targetsOf(
  { outputs }: Pick<Lab, 'outputs'>,
  { flags, positionals }: Arguments,
): Target[] {
  const targets = Object.keys(outputs).flatMap(
    (id) => flags.get(id)?.map((path) => ({ id, path })) ?? [],
  );
  const clash = targets.find(
    ({ path }, at) =>
      positionals.some((input) => isSameFile(path, input)) ||
      targets.findIndex((other) => other.path === path) < at,
  );
  if (clash)
    throw new InputError(
      `--${clash.id} would overwrite ${clash.path}, which is in use. Choose another name.`,
    );
  return targets;
}

export function writeArtifact(
  { outputs }: Pick<Lab, 'outputs'>,
  { artifacts }: Pick<Output, 'artifacts'>,
  { id, path }: Target,
): void {
  const offered = artifacts.filter((each) => each.id === id);
  const artifact =
    offered.find(({ file }) => extname(file) === extname(path).toLowerCase()) ?? offered.at(0);
  if (!artifact)
    throw new InputError(`--${id} has nothing to write here. It writes ${outputs[id]}.`);
  writeWhole(path, artifact.bytes ?? artifact.text);
}

/** The sources that the command line spells out. */
function sourcesInFlags({ sourceFlag, extensions }: Lab, { flags }: Arguments): Source[] {
  if (!sourceFlag) return (flags.get('generate') ?? []).map((recipe) => generatedSource(recipe));
  const name = sourceFlag.flag + extensions[0];
  const { flag, shorthand } = sourceFlag;
  const short = shorthand && flags.get(shorthand.flag)?.map((text) => `${shorthand.flag} ${text}`);
  const texts = [...(flags.get(flag) ?? []), ...(short ?? [])];
  return texts.map((text) => ({ name, text: normalizeText(text) }));
}

/** Points to the labs that read a file, if this one does not seem to. */
function otherLabsFor(lab: Lab, source: Source): string[] {
  const others = LABS.filter((other) => fit(other, source) > 0).map(({ id }) => id);
  if (others.length === 0 || others.includes(lab.id)) return [];
  return [
    `synthscope: ${source.name} looks like a file for ${listed(others, 'or')}, not for ${lab.id}.`,
  ];
}

function refuse(path: string, error: unknown): number {
  if (!(error instanceof InputError)) throw error;
  showProgress('');
  print([unreadable(path, error.message, error.line)], undefined);
  return 2;
}

/** `synthscope LAB FILE... [flags]`. */
export async function runLab(lab: Lab, args: readonly string[]): Promise<number> {
  const { schema, outputs, sourceFlag } = lab;
  const given = readArguments(
    args,
    ['json', ...switchesOf(schema)],
    [
      'study',
      'moves',
      ...Object.keys(outputs),
      ...valuedFlagsOf(schema),
      ...(takesCircuits(lab) ? ['generate'] : []),
      ...(sourceFlag ? [sourceFlag.flag] : []),
      ...(sourceFlag?.shorthand ? [sourceFlag.shorthand.flag] : []),
    ],
  );
  const paths = given.positionals;
  const generated = sourcesInFlags(lab, given);
  checkPaths(lab, paths, generated.length);
  const settingPlaces = new Map(
    Object.entries(schema.fields).flatMap(([key, { kind }]) =>
      kind === 'file'
        ? (given.flags.get(flagOf(key)) ?? []).map((path) => [key, path] as const)
        : [],
    ),
  );
  const targets = targetsOf(lab, { ...given, positionals: [...paths, ...settingPlaces.values()] });

  const sources: Source[] = [];
  for (const path of paths) {
    try {
      const name = path === '-' ? `input${lab.extensions[0]}` : basename(path);
      sources.push({ name, text: readText(path) });
    } catch (error) {
      return refuse(path, error);
    }
  }
  sources.push(...generated);
  const places = [...paths, ...generated.map(() => sourceFlag?.flag ?? 'generated')];
  let settings = settingsFrom(schema, given, lab.settingsFor?.(sources[0]));
  for (const [key, path] of settingPlaces) {
    const report = (share: number): void =>
      showProgress(`Reading ${path}: ${Math.floor(100 * share)}%`);
    try {
      settings = {
        ...settings,
        ...(await readSetting(path, { lab: lab.id, key, settings, sources }, report)),
      };
    } catch (error) {
      return refuse(path, error);
    }
  }
  const { moves, studies } = stagesAsked(lab, settings, given);
  const stage = moves ?? studies.at(0);
  const outcome = await execute({
    design: { lab: lab.id, sources, settings },
    position: stage ? { stage } : undefined,
    places,
    settingPlaces,
    studies,
    moves,
  });
  const { output, exit, json } = outcome;
  if (output && exit !== 2) for (const target of targets) writeArtifact(lab, output, target);
  const advice = [
    ...idleFlags(schema, given, settings),
    ...(exit === 2 ? otherLabsFor(lab, sources[0]) : []),
  ];
  const errors = [...outcome.errors, ...advice];
  print([{ ...outcome, errors }], given.flags.has('json') && exit !== 2 ? json : undefined);
  return exit;
}
