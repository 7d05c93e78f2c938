import { titleOf } from '../../labs/saved';
import { stemOf } from '../../pictures/exports/formats';
import { useApp } from '../store';

/** The panes of the open stage that show more than a message. */
export function shownPanes(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('.results .pane')].filter(
    (pane) =>
      pane.offsetWidth > 0 && pane.querySelector('.pane-body > :not(.pane-message, .text-form)'),
  );
}

/** The design and the stage, as the start of a file's name. */
export function fileStem(): string {
  const state = useApp.getState();
  return `${stemOf(titleOf(state))}-${stemOf(state.position.stage)}`;
}
