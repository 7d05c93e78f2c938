import { strToU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeHandout, writeMove } from './handout';
import { writeZip } from './zip';

test('an archive unpacks to its files, and has the standard checksum', async () => {
  const files = {
    'a.txt': strToU8('123456789'),
    'ß.bin': new Uint8Array(700).fill(200),
    empty: new Uint8Array(),
  };
  const bytes = await writeZip(new Map(Object.entries(files)), new Date(2024, 1, 29)).arrayBuffer();
  expect(unzipSync(new Uint8Array(bytes))).toEqual(files);
  expect(new DataView(bytes).getUint32(14, true)).toBe(0xcbf43926);
});

test('a handout has the same tags whatever its texts hold', () => {
  const tagsWith = (text: string): string[] | null => {
    const figure = { drawing: { title: text, width: 9, height: 9, marks: [] }, caption: text };
    const front = {
      title: text,
      subtitle: text,
      sources: [{ name: text, text }],
      code: { title: text, lines: [text] },
    };
    const move = writeMove(1, [text, { text, subject: text }], [figure, figure]);
    return writeHandout(front, [move])
      .join('')
      .match(/<[^>]*>/g);
  };
  expect(tagsWith('</pre></title><img src="x">')).toEqual(tagsWith('plain'));
});
