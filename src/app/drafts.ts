import { InputError } from '../engine/core/diagnostics';
import { clipped } from '../engine/core/words';
import { MOST_NAME_LENGTH, restore, type Saved, serialize, titleOf } from '../labs/saved';

const PREFIX = 'synthscope:draft:';

/** A design that the user has edited. Each has a key of its own, so none overwrites another. */
export interface Draft extends Saved {
  readonly key: string;
  readonly savedAt: number;
  /** Set when saving has just parted it from one that another tab changed. */
  readonly isCopy?: boolean;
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
export function readDraft(key?: string | null): Draft | undefined {
  if (!key) return undefined;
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
  return draftKeys().every(readDraft);
}

/** The newest first. One that cannot be read stays in storage for a version that can. */
export function listDrafts(): Draft[] {
  return draftKeys()
    .flatMap((key) => readDraft(key) ?? [])
    .toSorted((a, b) => b.savedAt - a.savedAt);
}

export function savedWhen({ savedAt }: Draft): string {
  return new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/**
 * Saves over `previous`, unless another tab has saved there since: then this becomes a new draft.
 * Gives undefined if storage is full or blocked.
 */
export function saveDraft(saved: Saved, previous?: Draft): Draft | undefined {
  return guarded(() => {
    const stored = previous && localStorage.getItem(previous.key);
    const isCopy = !!stored && !stored.startsWith(`${previous.savedAt} `);
    const key =
      previous && !isCopy
        ? previous.key
        : PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
    const savedAt = Math.max(Date.now(), (previous?.savedAt ?? 0) + 1);
    const named = isCopy
      ? { ...saved, name: `${clipped(titleOf(saved), MOST_NAME_LENGTH - 7)} (copy)` }
      : saved;
    localStorage.setItem(key, `${savedAt} ${serialize(named)}`);
    return { ...named, key, savedAt, isCopy };
  });
}

export function forgetDraft({ key }: Draft): void {
  guarded(() => localStorage.removeItem(key));
}
