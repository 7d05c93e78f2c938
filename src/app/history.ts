/**
 * The browser's history has an entry for each design that was opened, and none for edits, stages or
 * moves. An entry shows its design as it was left.
 */
import { InputError } from '../engine/core/diagnostics';
import { restore, type Saved, serialize } from '../labs/saved';
import { type Draft, readDraft } from './drafts';
import { IS_EMBEDDED } from './embedding';
import { isBulky } from './sources';
import { savedOf, useApp, type Visit, visitOf } from './store';

/** What an entry holds, so that it outlives the page. */
interface Entry {
  readonly id: string;
  readonly draft?: Pick<Draft, 'key' | 'savedAt'>;
  readonly text?: string;
}

const MOST_KEPT_VISITS = 50;
const visits = new Map<string, Visit>();
let current: string | undefined;

function entry(): Entry | undefined {
  const state: unknown = history.state;
  return typeof state === 'object' && state && 'id' in state ? (state as Entry) : undefined;
}

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function write(how: 'pushState' | 'replaceState', state: Entry | undefined, url?: string): void {
  try {
    history[how](state, '', url);
  } catch (error) {
    // Safari refuses more than a few changes a second. The next one makes up for this one.
    if (!(error instanceof DOMException)) throw error;
  }
}

const bareAddress = (): string => location.pathname + location.search;

/** Notes what is on the screen in the entry that it belongs to. */
export function recordVisit(): void {
  const state = useApp.getState();
  if (!current || state.brokenLink) return;
  visits.delete(current);
  visits.set(current, visitOf(state));
  if (visits.size > MOST_KEPT_VISITS) visits.delete([...visits.keys()][0]);
  // After Back, the browser is at another entry already.
  if (entry()?.id !== current) return;
  const text = state.design.sources.some(isBulky) ? undefined : serialize(savedOf(state));
  const draft = state.draft && { key: state.draft.key, savedAt: state.draft.savedAt };
  write('replaceState', { id: current, draft, text });
}

/** Starts the entry of a design that the user opens. In a frame, Back belongs to the host page. */
export function advance(): void {
  current = newId();
  write(IS_EMBEDDED ? 'replaceState' : 'pushState', { id: current }, bareAddress());
}

/** Takes up the entry that the browser has come to. */
export function arrive(): void {
  current = entry()?.id ?? newId();
  if (!entry()) write('replaceState', { id: current });
}

export function hasRecord(): boolean {
  return !!(entry()?.text ?? entry()?.draft);
}

function restored(text: string | undefined): Saved | undefined {
  try {
    return text === undefined ? undefined : restore(text);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What the browser's entry showed when it was left, or its draft if that was saved again since. */
export function recalledVisit(): Visit | undefined {
  const { id = '', draft: noted, text } = entry() ?? {};
  const left = visits.get(id) ?? restored(text);
  const known = visits.get(id)?.draft ?? noted;
  const draft = readDraft(known?.key);
  const shown = draft && (!left || draft.savedAt !== known?.savedAt) ? draft : left;
  return shown && { ...shown, draft };
}

/** The address must not go on naming a design that is no longer on the screen. */
export function dropLink(): void {
  if (location.hash) write('replaceState', entry(), bareAddress());
}
