import { InputError } from '../engine/core/diagnostics';
import { restore, type Saved, serialize } from '../labs/saved';

const PREFIX = 'synthscope:draft:';
const CURRENT = 'synthscope:current';

/** A design that the user has edited. Each has a key of its own, so none overwrites another. */
export interface Draft extends Saved {
  readonly key: string;
  readonly savedAt: number;
}

/** Storage may be blocked, and then even looking at it throws. */
function guarded<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof DOMException || error instanceof InputError) return undefined;
    throw error;
  }
}

/** A draft is stored as the time of saving, a blank, and the text of a saved file. */
function read(key: string): Draft | undefined {
  return guarded(() => {
    const text = localStorage.getItem(key) ?? '';
    const blank = text.indexOf(' ');
    return { ...restore(text.slice(blank + 1)), key, savedAt: Number(text.slice(0, blank)) };
  });
}

function draftKeys(): string[] {
  return (guarded(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
}

/** False while a draft belongs to a lab that has not been loaded. */
export function readsEveryDraft(): boolean {
  return draftKeys().every(read);
}

/** The newest first. One that cannot be read stays in storage for a version that can. */
export function listDrafts(): Draft[] {
  return draftKeys()
    .flatMap((key) => read(key) ?? [])
    .toSorted((a, b) => b.savedAt - a.savedAt);
}

/** What this tab was working on, or else the newest draft. */
export function resumableDraft(): Draft | undefined {
  const key = guarded(() => sessionStorage.getItem(CURRENT));
  return (key && read(key)) || listDrafts()[0];
}

/**
 * Saves over `previous`, unless another tab has saved there since: then this becomes a new draft.
 * Gives undefined if storage is full or blocked.
 */
export function saveDraft(saved: Saved, previous?: Draft): Draft | undefined {
  return guarded(() => {
    const isOurs =
      previous && localStorage.getItem(previous.key)?.startsWith(`${previous.savedAt} `);
    const key = isOurs
      ? previous.key
      : PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
    const savedAt = Math.max(Date.now(), (previous?.savedAt ?? 0) + 1);
    localStorage.setItem(key, `${savedAt} ${serialize(saved)}`);
    sessionStorage.setItem(CURRENT, key);
    return { ...saved, key, savedAt };
  });
}

export function forgetDraft({ key }: Draft): void {
  guarded(() => localStorage.removeItem(key));
}
