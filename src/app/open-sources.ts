/** Where the sources that the user brings go: into which lab, and into which of its places. */
import { indices } from '../engine/core/arrays';
import { InputError } from '../engine/core/diagnostics';
import { checkSourceSize, decodeText } from '../engine/core/text';
import { clipped } from '../engine/core/words';
import { chooseLab, mostSourcesOf, sourceCount } from '../labs/choose-lab';
import type { Lab, Source } from '../labs/lab';
import { LABS } from '../labs/registry';
import { looksSaved, restore } from '../labs/saved';
import { initialSettings, type Settings } from '../labs/settings';
import { bringFile } from './intake';
import { openDesign } from './session';
import { labOf, useApp } from './store';

export interface Brought {
  readonly source: Source;
  /** Whether to keep it out of the editor, however small it is. */
  readonly folded: boolean;
}

function startingSettings(lab: Lab, source: Source): Settings {
  const { design } = useApp.getState();
  const kept = Object.entries(design.lab === lab.id ? design.settings : {}).filter(
    ([key]) => lab.schema.fields[key].kept,
  );
  return {
    ...initialSettings(lab.schema),
    ...Object.fromEntries(kept),
    ...lab.settingsFor?.(source),
  };
}

/** A lab that wants more sources gets copies of the first, which the user then edits or replaces. */
export function openSources(lab: Lab, brought: readonly Brought[]): void {
  const all = Array.from(
    { length: Math.max(sourceCount(lab), brought.length) },
    (_, at) => brought[at] ?? brought[0],
  );
  const sources = all.map(({ source }) => source);
  openDesign({
    design: { lab: lab.id, sources, settings: startingSettings(lab, sources[0]) },
    folded: all.map(({ folded }) => folded),
    nextSource: brought.length % all.length,
  });
}

/** The result is a new design, so that the text which gives way stays in its draft. */
function replaceSource(index: number, brought: Brought): void {
  const { design, folded, position } = useApp.getState();
  const sources = design.sources.with(index, brought.source);
  openDesign({
    design: { ...design, sources },
    position: { stage: position.stage },
    folded: folded.with(index, brought.folded),
    nextSource: (index + 1) % sources.length,
  });
}

/** Reorders or drops the sources of a lab that takes several, and puts new ones after them. */
export function arrangeSources(kept: readonly number[], brought: readonly Brought[] = []): void {
  const { design, folded, position } = useApp.getState();
  const sources = [...kept.map((at) => design.sources[at]), ...brought.map(({ source }) => source)];
  const most = mostSourcesOf(labOf({ design }));
  if (sources.length > most) throw new InputError(`At most ${most} circuits can be compared.`);
  openDesign({
    design: { ...design, sources },
    position: { stage: position.stage },
    folded: [...kept.map((at) => folded[at]), ...brought.map((each) => each.folded)],
  });
}

async function read(file: File): Promise<Brought> {
  checkSourceSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isBinary = new TextDecoder().decode(bytes.subarray(0, 4)) === 'aig ';
  return { source: { name: clipped(file.name, 200), text: decodeText(bytes) }, folded: isBinary };
}

function place(brought: readonly Brought[], into: number | undefined): void {
  const state = useApp.getState();
  const current = labOf(state);
  const sources = brought.map(({ source }) => source);
  if (sources.length === 1 && looksSaved(sources[0].text))
    return openDesign(restore(sources[0].text));
  if (current.mostSources && into === state.design.sources.length)
    return arrangeSources(indices(into), brought);
  const lab =
    into === undefined || sources.length > 1 ? chooseLab(LABS, current, sources) : current;
  if (!lab) throw new InputError('Open one file, or several circuits to compare.');
  if (lab === current && sources.length < sourceCount(lab))
    replaceSource(into ?? state.nextSource, brought[0]);
  else openSources(lab, brought);
}

/** The open lab's setting that takes such a file, if it has one. */
function settingFor({ name }: File): string | undefined {
  return Object.entries(labOf(useApp.getState()).schema.fields).find(
    ([, field]) =>
      field.kind === 'file' && field.extensions.some((end) => name.toLowerCase().endsWith(end)),
  )?.[0];
}

/** A source starts from its lab's initial settings; a saved design brings its own. */
export async function readAndOpen(files: readonly File[], into?: number): Promise<void> {
  const refuse = (what: string, error: unknown): void => {
    const reason = error instanceof InputError ? error.message : 'It cannot be read.';
    useApp.setState({ notice: { message: `${what} not opened. ${reason}` } });
  };
  const setting = files.length === 1 ? settingFor(files[0]) : undefined;
  if (setting) return bringFile(setting, files[0]);
  const brought: Brought[] = [];
  for (const file of files) {
    try {
      brought.push(await read(file));
    } catch (error) {
      return refuse(`${file.name} was`, error);
    }
  }
  try {
    if (brought.length > 0) place(brought, into);
  } catch (error) {
    refuse(files.length === 1 ? `${files[0].name} was` : `The ${files.length} files were`, error);
  }
}
