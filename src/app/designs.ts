/** What the user can do with the designs that are kept in the browser. */
import { clipped } from '../engine/core/words';
import { MOST_NAME_LENGTH } from '../labs/saved';
import { flushDraft, saveNow } from './autosave';
import { type Draft, forgetDraft, readDraft, saveDraft } from './drafts';
import { dropLink } from './history';
import { useApp } from './store';

const isOpen = ({ key }: Draft): boolean => useApp.getState().draft?.key === key;

function cleaned(name: string): string | undefined {
  return clipped(name.replace(/\s+/g, ' ').trim(), MOST_NAME_LENGTH) || undefined;
}

/** Each of these says whether the browser's storage took the change. */
export function nameOpenDesign(name: string): boolean {
  useApp.setState({ name: cleaned(name) });
  dropLink();
  saveNow();
  return !useApp.getState().unsaved;
}

export function rename(draft: Draft, name: string): boolean {
  if (isOpen(draft)) return nameOpenDesign(name);
  const newest = readDraft(draft.key) ?? draft;
  return !!saveDraft({ ...newest, name: cleaned(name) }, newest);
}

export function duplicate(draft: Draft, name: string): boolean {
  return !!saveDraft({ ...draft, name: cleaned(name) });
}

/** The open design stays on the screen, and its next edit saves it anew. */
export function remove(draft: Draft): void {
  flushDraft();
  forgetDraft(draft);
  if (isOpen(draft)) useApp.setState({ draft: undefined });
}
