/** Writes the notes on the open design. */
import { create } from 'zustand';
import { MOST_NOTES, type Note } from '../../labs/saved';
import { saveSoon } from '../autosave';
import { dropLink } from '../history';
import { useApp } from '../store';

/** `asked` is set from the menu until the band has opened its box. */
export const useNoting = create<{ readonly asked: boolean }>(() => ({ asked: false }));

export function askForNote(): void {
  useNoting.setState({ asked: true });
  useApp.setState(({ notes = [] }) => ({ notes, lesson: undefined, playing: false }));
}

/** Puts a note in another's place. Either may be missing. Says whether there was room. */
export function replaceNote(old: Note | undefined, note: Note | undefined): boolean {
  const { notes: before = [] } = useApp.getState();
  const kept = before.filter((each) => each !== old);
  if (note && kept.length >= MOST_NOTES) {
    const message = `A design holds at most ${MOST_NOTES} notes. Delete one, or start another lesson.`;
    useApp.setState({ notice: { message } });
    return false;
  }
  useApp.setState({ notes: note ? [...kept, note] : kept });
  dropLink();
  saveSoon();
  return true;
}

/** A design without notes has no band. */
export function closeIfEmpty(): void {
  if (useApp.getState().notes?.length === 0) useApp.setState({ notes: undefined });
}
