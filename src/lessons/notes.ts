/**
 * A lecturer's notes on the moves of a design. An edit renumbers the moves, so a note also keeps a
 * checksum of its move's sentence, by which it finds that move again.
 */
import { indices } from '../engine/core/arrays';
import { crc32 } from '../engine/core/crc32';
import type { Lab, Output, StoryModule } from '../labs/lab';
import type { Note } from '../labs/saved';
import { plainText } from '../labs/sentence';

export interface PlacedNote {
  readonly note: Note;
  readonly move: number;
  /** Set when no move says any longer what the note's move said. */
  readonly isAdrift: boolean;
}

/** The checksum of each move's sentence, for a stage that has been worked out. */
export type Marks = (stage: string) => { last: number; of: (move: number) => string } | undefined;

export function marksOf(story: StoryModule, output: Output): Marks {
  const known = new Map<string, string[]>();
  return (stage) => {
    if (!Object.hasOwn(output.moves, stage)) return undefined;
    const marks = known.get(stage) ?? [];
    known.set(stage, marks);
    return {
      last: output.moves[stage][0],
      of: (move) => (marks[move] ??= crc32(plainText(story.tell(output, stage, move).sentence))),
    };
  };
}

function place(note: Note, marks: Marks): PlacedNote {
  const stage = marks(note.stage);
  if (!stage) return { note, move: note.move, isAdrift: false };
  const near = Math.min(note.move, stage.last);
  if (!note.told || stage.of(near) === note.told) return { note, move: near, isAdrift: false };
  const found = indices(stage.last + 1)
    .toSorted((a, b) => Math.abs(a - near) - Math.abs(b - near))
    .find((move) => stage.of(move) === note.told);
  return { note, move: found ?? near, isAdrift: found === undefined };
}

/** Orders two moves of a lab as its stages and its player do. */
export function comparePlaces(
  { stages }: Lab,
  a: Pick<Note, 'stage' | 'move'>,
  b: Pick<Note, 'stage' | 'move'>,
): number {
  const rank = (stage: string): number => stages.findIndex(({ id }) => id === stage);
  return rank(a.stage) - rank(b.stage) || a.move - b.move;
}

/** The notes at the moves where they now belong, in order. None is ever dropped. */
export function placeNotes(lab: Lab, notes: readonly Note[], marks: Marks): PlacedNote[] {
  const placeOf = ({ note, move }: PlacedNote): Note => ({ ...note, move });
  return notes
    .map((note) => place(note, marks))
    .toSorted((a, b) => comparePlaces(lab, placeOf(a), placeOf(b)));
}
