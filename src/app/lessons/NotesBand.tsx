import { type ReactNode, use, useEffect, useMemo, useState } from 'react';
import { counted } from '../../engine/core/words';
import { isExercise } from '../../labs/exercises';
import type { Output } from '../../labs/lab';
import { MOST_NOTE_LENGTH, type Note } from '../../labs/saved';
import { stagesUnder } from '../../labs/stages';
import { comparePlaces, type Marks, marksOf, placeNotes } from '../../lessons/notes';
import { IS_EMBEDDED } from '../embedding';
import { goToStage } from '../session';
import { Share } from '../Share';
import { labOf, moveOf, useApp } from '../store';
import { loadView } from '../views';
import { Band } from './Band';
import { closeIfEmpty, replaceNote, useNoting } from './noting';

/** A note that is being written: where it goes, and the one that it replaces. */
interface Writing {
  readonly place: Omit<Note, 'text'>;
  readonly old?: Note;
}

/** Saves at every keystroke, as the source's editor does. */
function NoteBox({ place, old, onDone }: Writing & { onDone: () => void }): ReactNode {
  const [text, setText] = useState(old?.text ?? '');
  const [stored, setStored] = useState(old);
  const write = (typed: string): void => {
    const note = typed.trim() ? { ...place, text: typed } : undefined;
    setText(typed);
    if (replaceNote(stored, note)) setStored(note);
  };
  const finish = (last: string): void => {
    if (last || stored) write(last);
    onDone();
    closeIfEmpty();
  };
  return (
    <div className="lesson-task">
      <textarea
        aria-label="Note"
        placeholder="What should a student see in this move?"
        autoFocus
        rows={2}
        maxLength={MOST_NOTE_LENGTH}
        value={text}
        onChange={({ target }) => write(target.value)}
        onKeyDown={({ key }) => key === 'Escape' && finish(text)}
      />
      <button className="primary" onClick={() => finish(text)}>
        Done
      </button>
      <button onClick={() => finish('')}>Delete note</button>
    </div>
  );
}

const NO_MARKS: Marks = () => undefined;

function useMarks(output: Output | undefined): Marks {
  const folder = useApp(({ design }) => output?.folder ?? design.lab);
  const view = use(loadView(folder));
  return useMemo(() => (output ? marksOf(view, output) : NO_MARKS), [view, output]);
}

export function NotesBand({ notes }: { notes: readonly Note[] }): ReactNode {
  const lab = useApp(labOf);
  const settings = useApp((state) => state.design.settings);
  const stage = useApp((state) => state.position.stage);
  const move = useApp(moveOf);
  const mayWrite = useApp((state) => !state.presenting && !IS_EMBEDDED);
  const asked = useNoting((state) => state.asked);
  const marks = useMarks(useApp((state) => state.shown?.output));
  const placed = useMemo(() => placeNotes(lab, notes, marks), [lab, notes, marks]);
  const [writing, setWriting] = useState<Writing>();

  const stages = stagesUnder(lab, settings);
  const reachable = placed.filter(({ note }) => stages.some(({ id }) => id === note.stage));
  // In an exercise the moves are the student's, so its notes stay in view throughout.
  const sideOf = ({ note, move: at }: (typeof placed)[number]): number =>
    isExercise(stage) && note.stage === stage
      ? 0
      : comparePlaces(lab, { stage: note.stage, move: at }, { stage, move });
  const here = reachable.filter((each) => sideOf(each) === 0);
  const before = reachable.findLast((each) => sideOf(each) < 0);
  const after = reachable.find((each) => sideOf(each) > 0);
  const goTo = (target: (typeof placed)[number] | undefined): void => {
    if (!target) return;
    goToStage(target.note.stage, isExercise(target.note.stage) ? undefined : target.move);
  };

  const told = marks(stage)?.of(move);
  const write = (old?: Note): void =>
    setWriting(told ? { place: { stage, move, told }, old } : undefined);
  useEffect(() => {
    if (!asked || !told) return;
    // The menu that asked takes the focus back as it closes, so the box opens after that.
    const timer = window.setTimeout(() => {
      useNoting.setState({ asked: false });
      write(here[0]?.note);
    }, 50);
    return () => window.clearTimeout(timer);
  });

  const hidden = placed.length - reachable.length;
  const heading = (
    <>
      {writing
        ? `Note on move ${writing.place.move}`
        : here.length > 0
          ? `Note ${reachable.indexOf(here[0]) + 1} of ${reachable.length}`
          : counted(reachable.length, 'note')}{' '}
      {hidden > 0 && <small>and {hidden} in stages that these settings hide</small>}
    </>
  );
  const actions = mayWrite && !writing && (
    <>
      {here.length === 0 && (
        <button disabled={!told} onClick={() => write()}>
          Add a note here
        </button>
      )}
      {notes.length > 0 && <Share label="Share as lesson" prepare={() => goTo(reachable[0])} />}
    </>
  );
  return (
    <Band
      label="Notes"
      {...{ heading, actions }}
      canTurn={[!!before, !!after]}
      turn={(by) => goTo(by > 0 ? after : before)}
    >
      {writing && <NoteBox {...writing} onDone={() => setWriting(undefined)} />}
      <div className="lesson-text" aria-live="polite" hidden={!!writing}>
        {here.map(({ note, isAdrift }, at) => (
          <p key={at}>
            {note.text}{' '}
            {isAdrift && <small>This move has changed since the note was written.</small>}{' '}
            {mayWrite && (
              <button className="link" onClick={() => write(note)}>
                Edit note
              </button>
            )}
          </p>
        ))}
        {here.length === 0 && <small>This move has no note.</small>}
      </div>
    </Band>
  );
}
