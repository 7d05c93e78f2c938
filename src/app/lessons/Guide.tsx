import type { ReactNode } from 'react';
import { useApp } from '../store';
import { LessonBand } from './LessonBand';
import { NotesBand } from './NotesBand';

/** The open lesson, or else the notes on the open design. */
export default function Guide(): ReactNode {
  const lesson = useApp((state) => state.lesson);
  const notes = useApp((state) => state.notes);
  const opened = useApp((state) => state.opened);
  if (lesson) return <LessonBand place={lesson} />;
  return notes && <NotesBand key={opened} notes={notes} />;
}
