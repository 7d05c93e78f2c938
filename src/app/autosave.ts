import { saveDraft } from './drafts';
import { IS_EMBEDDED } from './embedding';
import { recordVisit } from './history';
import { isBulky } from './sources';
import { savedOf, useApp } from './store';

const SAVE_DELAY_MS = 250;
const BULKY_SAVE_DELAY_MS = 3000;

const FAILED =
  'Autosave failed, because the browser’s storage is full or blocked. Keep your work with Export, Design file.';
const FORKED =
  'This design was also changed in another tab. Both are kept: this one is now a copy.';

let timer: number | undefined;

/** Saves the open design, edited or not. The user hears once of a run of failures. */
export function saveNow(): void {
  window.clearTimeout(timer);
  timer = undefined;
  const state = useApp.getState();
  const draft = saveDraft(savedOf(state), state.draft);
  if (!draft && !state.unsaved) useApp.setState({ notice: { message: FAILED } });
  if (draft?.isCopy) useApp.setState({ notice: { message: FORKED }, name: draft.name });
  useApp.setState({ draft: draft ?? state.draft, unsaved: !draft });
  recordVisit();
}

/** Saves at once what is waiting to be saved. */
export function flushDraft(): void {
  if (timer === undefined) recordVisit();
  else saveNow();
}

export function saveSoon(): void {
  if (IS_EMBEDDED) return;
  const isLarge = useApp.getState().design.sources.some(isBulky);
  timer ??= window.setTimeout(saveNow, isLarge ? BULKY_SAVE_DELAY_MS : SAVE_DELAY_MS);
}

/** Saves before the page is hidden or left, and has the browser ask if that cannot be done. */
export function guardEdits(): void {
  window.addEventListener('pagehide', flushDraft);
  document.addEventListener('visibilitychange', flushDraft);
  window.addEventListener('beforeunload', (event) => {
    flushDraft();
    if (useApp.getState().unsaved) event.preventDefault();
  });
}
