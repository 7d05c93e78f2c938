import { InputError } from '../engine/core/diagnostics';
import { designOf, FIRST_LAB } from '../labs/known';
import type { Example, Handoff, Lab } from '../labs/lab';
import { fromLink } from '../labs/saved';
import { initialSettings } from '../labs/settings';
import { type Draft, readsEveryDraft, resumableDraft } from './drafts';
import { dropLink, flushDraft, openDesign } from './session';
import { labOf, useApp } from './store';

const NO_LABS = 'A part of Synthscope could not be loaded. Check the connection, and reload.';

export function openExample(lab: Lab, example: Example): void {
  dropLink();
  openDesign({
    design: designOf(lab, example),
    position: { stage: example.stage, move: example.move },
  });
}

export function openDraft(draft: Draft): void {
  dropLink();
  openDesign(draft, { draft });
}

export function openOwnWork(): void {
  flushDraft();
  const draft = resumableDraft();
  if (draft) openDraft(draft);
  else openExample(FIRST_LAB, FIRST_LAB.examples[0]);
}

/** Says whether the labs beyond the first could be loaded. */
async function loadOtherLabs(): Promise<boolean> {
  try {
    await import('../labs/registry');
    return true;
  } catch {
    useApp.setState({ notice: { message: NO_LABS } });
    return false;
  }
}

/** Gives the reason if the link cannot be read. */
function openLink(): string | undefined {
  try {
    openDesign(fromLink(location.hash));
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Opens what the address holds: a link's design, or with no fragment the visitor's own work. */
export async function openAddress(): Promise<void> {
  if (location.hash.length <= 1) {
    if (!readsEveryDraft()) await loadOtherLabs();
    return openOwnWork();
  }
  if (openLink() === undefined) return;
  const brokenLink = (await loadOtherLabs()) ? openLink() : NO_LABS;
  if (brokenLink) useApp.setState({ brokenLink, playing: false });
}

export async function openHandoff(handoff: Handoff): Promise<void> {
  if (!(await loadOtherLabs())) return;
  flushDraft();
  const { design, position, draft, folded } = useApp.getState();
  const settings = { ...initialSettings(labOf({ design: handoff }).schema), ...handoff.settings };
  dropLink();
  openDesign(
    {
      design: { lab: handoff.lab, sources: handoff.sources, settings },
      position: handoff.stage ? { stage: handoff.stage } : undefined,
    },
    { origin: { design, position, draft, folded } },
  );
}

/** `into` is the index of the source that a single file is to replace. */
export async function openFiles(files: readonly File[], into?: number): Promise<void> {
  const { readAndOpen } = await import('./open-sources');
  await readAndOpen(files, into);
}
