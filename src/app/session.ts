import { clamp } from '../engine/core/arrays';
import type { Design, Position, Result } from '../labs/lab';
import type { Settings } from '../labs/settings';
import { reachable, studiesAt } from '../labs/stages';
import { clearSelection } from '../pictures/selection';
import { flushDraft, saveSoon } from './autosave';
import { advance, dropLink, recordVisit } from './history';
import { isMissingPart, MISSING_PART } from './missing-part';
import { isBulky } from './sources';
import { labOf, lastMoveOf, savedOf, useApp, type Visit } from './store';
import { JobClient, type Request } from './worker/client';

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
  onFailure: (message) =>
    setState({
      progress: undefined,
      notice: isMissingPart(message) ? MISSING_PART : { message, retry: true },
    }),
});

function studiesWanted(): string[] {
  const state = getState();
  return studiesAt(labOf(state), state.design.settings, state.position.stage);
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

/**
 * Shows a design in the browser's present entry, with its result if that is known already. It is
 * saved only once it is edited, and never over other work.
 */
export function showDesign(visit: Visit, result?: Result): void {
  const { design, position, draft, folded = [], nextSource = 0, origin, unsaved } = visit;
  clearSelection();
  const lab = labOf({ design });
  setState(({ opened }) => ({
    ...savedOf(visit),
    draft,
    nextSource,
    origin,
    unsaved,
    folded: design.sources.map((source, at) => folded[at] || isBulky(source)),
    opened: opened + 1,
    playing: false,
    latest: undefined,
    shown: undefined,
    notice: undefined,
    brokenLink: undefined,
    position: reachable(lab, design.settings, position ?? { stage: lab.examples[0].stage }),
  }));
  recordVisit();
  if (!result) return recompute();
  client.cancel();
  accept({ design, studies: [] }, result);
  setState({ progress: undefined });
}

/** Goes on to another design. Back returns to this one. */
export function openDesign(visit: Visit): void {
  flushDraft();
  advance();
  showDesign(visit);
}

function edit(design: Design, saves: boolean): void {
  // After an edit the old move means something else, so show the new result.
  const { stage } = getState().position;
  const position = reachable(labOf({ design }), design.settings, { stage });
  setState({ design, position, playing: false });
  dropLink();
  if (saves) saveSoon();
  recompute();
}

export function editSource(index: number, text: string): void {
  const { design } = getState();
  const source = design.sources[index];
  if (text !== source.text)
    edit({ ...design, sources: design.sources.with(index, { ...source, text }) }, true);
}

export function changeSettings(changed: Settings): void {
  const { design, draft } = getState();
  // A large file that is still as on disk would only crowd other work out of the browser's storage.
  const saves = !!draft || !design.sources.some(isBulky);
  edit({ ...design, settings: { ...design.settings, ...changed } }, saves);
}

export function unfold(index: number): void {
  setState(({ folded }) => ({ folded: folded.with(index, false) }));
}

function moveTo(position: Position, playing: boolean): void {
  clearSelection();
  setState({ position, playing });
}

export function goToStage(stage: string, move?: number): void {
  const before = studiesWanted();
  moveTo({ stage, move }, false);
  const { shown, design, progress } = getState();
  const isMissing = studiesWanted().some(
    (id) => shown?.design !== design || !shown.output.moves[id],
  );
  // A study that is left while it runs is dropped, half-done result and all.
  // One that ran instead of the main job leaves the other stages to be worked out.
  const isLeft = before.length > 0 && (progress || !shown?.output.moves[stage]);
  if (isMissing || isLeft) recompute();
}

export function goToMove(move: number, playing = false): void {
  const state = getState();
  const last = lastMoveOf(state);
  moveTo({ stage: state.position.stage, move: clamp(move, 0, last) }, playing && move < last);
}
