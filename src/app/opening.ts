import { InputError } from '../engine/core/diagnostics';
import { designOf, FIRST_LAB } from '../labs/known';
import type { Example, Handoff, Lab } from '../labs/lab';
import { fromLink, type Saved } from '../labs/saved';
import { initialSettings } from '../labs/settings';
import { flushDraft } from './autosave';
import { type Draft, listDrafts, readDraft, readsEveryDraft } from './drafts';
import { IS_EMBEDDED } from './embedding';
import { arrive, hasRecord, recalledVisit } from './history';
import { MISSING_PART } from './missing-part';
import { openDesign, showDesign } from './session';
import { labOf, useApp, type Visit, visitOf } from './store';

function savedExample(lab: Lab, example: Example): Saved {
  return { design: designOf(lab, example), position: { stage: example.stage, move: example.move } };
}

export function openExample(lab: Lab, example: Example): void {
  openDesign(savedExample(lab, example));
}

/** Opens the draft as it is now, which may be newer than the caller's. */
export function openDraft(listed: Draft): void {
  flushDraft();
  const draft = readDraft(listed.key) ?? listed;
  openDesign({ ...draft, draft });
}

/** The newest draft, or else the first example. */
function ownWork(): Visit {
  const [draft] = IS_EMBEDDED ? [] : listDrafts();
  return draft ? { ...draft, draft } : savedExample(FIRST_LAB, FIRST_LAB.examples[0]);
}

export function openOwnWork(): void {
  openDesign(ownWork());
}

/** Says whether the labs beyond the first could be loaded. */
async function loadOtherLabs(): Promise<boolean> {
  try {
    await import('../labs/registry');
    return true;
  } catch {
    useApp.setState({ notice: MISSING_PART });
    return false;
  }
}

/** Gives the reason if the link cannot be read. */
function showLink(): string | undefined {
  try {
    showDesign(fromLink(location.hash));
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Shows what the browser has come to: what its entry showed before, a link's design, or the visitor's own work. */
export async function openAddress(): Promise<void> {
  flushDraft();
  const isLink = location.hash.length > 1;
  if (!recalledVisit() && (hasRecord() || !(isLink || readsEveryDraft()))) await loadOtherLabs();
  const recalled = recalledVisit();
  arrive();
  if (recalled || !isLink) return showDesign(recalled ?? ownWork());
  if (showLink() === undefined) return;
  const brokenLink = (await loadOtherLabs()) ? showLink() : MISSING_PART.message;
  if (brokenLink) useApp.setState({ brokenLink, playing: false });
}

export async function openHandoff({ lab, sources, settings, stage }: Handoff): Promise<void> {
  if (!(await loadOtherLabs())) return;
  flushDraft();
  const design = { lab, sources, settings };
  openDesign({
    design: { ...design, settings: { ...initialSettings(labOf({ design }).schema), ...settings } },
    position: stage ? { stage } : undefined,
    origin: visitOf(useApp.getState()),
  });
}

/** `into` is the index of the source that a single file is to replace. */
export async function openFiles(files: readonly File[], into?: number): Promise<void> {
  const { readAndOpen } = await import('./open-sources');
  await readAndOpen(files, into);
}
