/** Makes a handout by going through the moves on the page itself, so that every lab's pictures are in it. */
import { titleOf } from '../../labs/saved';
import { stagesUnder } from '../../labs/stages';
import { capture } from '../../pictures/exports/capture';
import { goToMove } from '../session';
import { labOf, useApp } from '../store';
import { loadView } from '../views';
import { writeHandout, writeMove } from './handout';
import { shownPanes } from './panes';

export interface Order {
  readonly from: number;
  readonly to: number;
  readonly everyPicture: boolean;
}

export interface Handout {
  readonly file: Blob;
  /** The last move in it, which is before the one ordered if the handout is full. */
  readonly to: number;
}

/** In characters. Browsers choke on printing more. */
const FULL = 40_000_000;
/** A pane may be empty for good, so the wait for one ends. */
const MOST_FRAMES_FOR_EMPTY = 30;

function frame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** The smaller panes follow the main one, and a new pane is filled once it knows its size. */
async function drawn(signal: AbortSignal): Promise<void> {
  const has = (selector: string): boolean =>
    document.querySelector(`.results ${selector}`) !== null;
  const isEmpty = (): boolean => !has('.pane') || has('.pane-body:empty');
  let frames = 0;
  do await frame();
  while (
    !signal.aborted &&
    (has('[data-behind=true]') || (isEmpty() && frames++ < MOST_FRAMES_FOR_EMPTY))
  );
}

/** Gives nothing if it is stopped, or if another result or stage comes up meanwhile. */
export async function makeHandout(
  { from, to, everyPicture }: Order,
  signal: AbortSignal,
  onMove: (move: number) => void,
): Promise<Handout | undefined> {
  const start = useApp.getState();
  const { shown, position } = start;
  if (!shown) return undefined;
  const { design, output } = shown;
  const view = await loadView(output.folder ?? design.lab);
  const isSame = (): boolean =>
    useApp.getState().shown === shown && useApp.getState().position.stage === position.stage;
  const moves: string[] = [];
  try {
    for (let move = from, size = 0; move <= to && size < FULL; move++) {
      onMove(move);
      goToMove(move);
      await drawn(signal);
      if (signal.aborted || !isSame()) return undefined;
      const figures = shownPanes()
        .slice(0, everyPicture ? undefined : 1)
        .map((pane) => ({
          drawing: capture(pane),
          caption: pane.querySelector('.pane-caption')?.textContent,
        }));
      const section = writeMove(move, view.tell(output, position.stage, move).sentence, figures);
      moves.push(section);
      size += section.length;
    }
  } finally {
    if (isSame()) useApp.setState({ position });
  }
  const lab = labOf(shown);
  const last = from + moves.length - 1;
  const stage = stagesUnder(lab, design.settings).find(({ id }) => id === position.stage);
  const front = {
    title: titleOf(start),
    subtitle: `${lab.title}, ${stage?.title ?? position.stage}, moves ${from} to ${last}`,
    sources: design.sources,
    code: view.tell(output, position.stage, last).code,
  };
  return { file: new Blob(writeHandout(front, moves), { type: 'text/html' }), to: last };
}
