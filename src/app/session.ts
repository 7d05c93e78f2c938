import { clamp } from '../engine/core/arrays';
import type { Design, Position, Result } from '../labs/lab';
import type { Saved } from '../labs/saved';
import type { Settings } from '../labs/settings';
import { clearSelection } from '../pictures/selection';
import { type Draft, saveDraft } from './drafts';
import { labOf, lastMoveOf, useApp } from './store';
import { JobClient, type Request } from './worker/client';

const SAVE_DELAY_MS = 250;
const { getState, setState } = useApp;

function accept({ design }: Request, result: Result): void {
  const { output } = result;
  // Subjects are numbered by their place in the source, so an edit gives them other meanings.
  if (output && getState().shown?.design.sources !== design.sources) clearSelection();
  setState({ latest: { design, result }, ...(output && { shown: { design, output } }) });
}

const client = new JobClient({
  onProgress: (request, { message, soFar }) => {
    if (soFar) accept(request, soFar);
    setState({ progress: message });
  },
  onResult: (request, result) => {
    accept(request, result);
    setState({ progress: undefined });
  },
  onFailure: (message) => setState({ progress: undefined, notice: { message, retry: true } }),
});

function studiesWanted(): string[] {
  const state = getState();
  return labOf(state).stages.flatMap(({ id, onDemand }) =>
    onDemand && id === state.position.stage ? id : [],
  );
}

export function recompute(): void {
  const { design, notice } = getState();
  setState({ progress: 'Working', notice: notice?.retry ? undefined : notice });
  client.submit({ design, studies: studiesWanted() });
}

export function cancel(): void {
  client.cancel();
  const { latest, design } = getState();
  const message =
    latest?.design === design
      ? 'Stopped. This is the best result found so far.'
      : 'Stopped before there was a result.';
  setState({ progress: undefined, notice: { message, retry: true } });
}

let saveTimer: number | undefined;

/** Saves at once what is waiting to be saved. */
export function flushDraft(): void {
  if (saveTimer === undefined) return;
  window.clearTimeout(saveTimer);
  saveTimer = undefined;
  const { design, position, draft } = getState();
  const saved = saveDraft({ design, position }, draft);
  const message =
    'Autosave failed, because the browser’s storage is full or blocked. Keep your work with Export, Design file.';
  setState(saved ? { draft: saved } : { notice: { message } });
}

function saveSoon(): void {
  saveTimer ??= window.setTimeout(flushDraft, SAVE_DELAY_MS);
}

/** The address must not go on naming a design that is no longer on the screen. */
export function dropLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

/** Shows another design. It is saved only once it is edited, and never over other work. */
export function openDesign({ design, position }: Saved, draft?: Draft): void {
  flushDraft();
  clearSelection();
  setState(({ opened }) => ({
    design,
    draft,
    opened: opened + 1,
    playing: false,
    latest: undefined,
    shown: undefined,
    notice: undefined,
    brokenLink: undefined,
    position: position ?? { stage: labOf({ design }).examples[0].stage },
  }));
  recompute();
}

function edit(design: Design): void {
  // After an edit the old move means something else, so show the new result.
  setState(({ position }) => ({ design, position: { stage: position.stage }, playing: false }));
  dropLink();
  saveSoon();
  recompute();
}

export function editSource(text: string): void {
  const { design } = getState();
  if (text !== design.sources[0].text)
    edit({ ...design, sources: design.sources.with(0, { ...design.sources[0], text }) });
}

export function changeSettings(changed: Settings): void {
  const { design } = getState();
  edit({ ...design, settings: { ...design.settings, ...changed } });
}

function moveTo(position: Position, playing: boolean): void {
  clearSelection();
  setState({ position, playing });
}

export function goToStage(stage: string): void {
  const before = studiesWanted();
  moveTo({ stage }, false);
  const { shown, design, progress } = getState();
  const isMissing = studiesWanted().some(
    (id) => shown?.design !== design || !shown.output.moves[id],
  );
  // A study that is left while it runs is dropped, half-done result and all.
  if (isMissing || (progress && before.length > 0)) recompute();
}

export function goToMove(move: number, playing = false): void {
  const state = getState();
  const last = lastMoveOf(state);
  moveTo({ stage: state.position.stage, move: clamp(move, 0, last) }, playing && move < last);
}
