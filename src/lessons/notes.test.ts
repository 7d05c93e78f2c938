import { expect, test } from 'vitest';
import { hls } from '../labs/hls/lab';
import * as story from '../labs/hls/story';
import { designOf } from '../labs/known';
import { fromLink, MOST_NOTE_LENGTH, MOST_NOTES, restore, serialize, toLink } from '../labs/saved';
import { plainText } from '../labs/sentence';
import { synthesized } from '../testing/run';
import { marksOf, placeNotes } from './notes';

const design = designOf(hls, hls.examples[0]);
const note = { stage: 'units', move: 2, told: '0123abcd', text: '<b>Größe</b>\n“x”' };

test('notes travel in files and links', () => {
  expect(restore(serialize({ design, notes: [note] })).notes).toEqual([note]);
  expect(fromLink(toLink({ design, notes: [note] })).notes).toEqual([note]);
  expect(serialize({ design, notes: [] })).toBe(serialize({ design }));
});

test.each([
  { notes: [{ ...note, text: 'x'.repeat(MOST_NOTE_LENGTH + 1) }] },
  { notes: Array.from({ length: MOST_NOTES + 1 }, () => note) },
  { notes: [{ ...note, move: -1 }] },
  { notes: 'none' },
  { lesson: { id: 'tour', step: 0.5 } },
])('damaged notes and places are refused (%#)', (keys) => {
  const text = JSON.stringify({ ...JSON.parse(serialize({ design })), ...keys });
  expect(() => restore(text)).toThrow(/notes in this saved design/);
});

test('after an edit a note follows its move, or else stays and says that it is adrift', async () => {
  const settings = { scheduler: 'asap', binder: 'left-edge' };
  const before = marksOf(story, await synthesized('p: y = a * b;\nq: z = y + c;', settings));
  const on = (stage, move) => ({ stage, move, told: before(stage)?.of(move), text: stage + move });
  const notes = [on('bits', 3), on('units', 2), on('units', 1), on('graph', 0)];
  const placed = async (source) => {
    const output = await synthesized(source, settings);
    const all = placeNotes(hls, notes, marksOf(story, output));
    return { output, all, brief: all.map((each) => [each.note.text, each.move, each.isAdrift]) };
  };

  const longer = await placed('p: y = a * b;\nr: w = y * d;\nq: z = y + c;');
  const followed = longer.all.find(({ note: { text } }) => text === 'units2');
  expect(followed).toMatchObject({ move: 3, isAdrift: false });
  expect(plainText(story.tell(longer.output, 'units', followed.move).sentence)).toMatch(/^q /);

  expect((await placed('p: y = a * b;')).brief).toEqual([
    ['graph0', 0, expect.any(Boolean)],
    ['units2', 1, true],
    ['units1', 1, false],
    ['bits3', 3, false],
  ]);
});
