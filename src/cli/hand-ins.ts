/** Finds students' links in whatever a lecturer has collected them in. */
import { existsSync } from 'node:fs';
import { InputError } from '../engine/core/diagnostics';
import { parseCsv } from '../engine/formats/csv';
import { fromLink, looksLikeLink, looksSaved, restore, type Saved } from '../labs/saved';
import { readText } from './files';

export interface HandIn {
  readonly place: string;
  /** What else its line says, such as a name. */
  readonly student: string;
  readonly load: () => Saved;
}

const LINK = /(?:https?:\/\/[^\s#",;]*)?#v\d[^\s",;<>]*|\bv\d+\.[\w-]{16}[^\s",;<>]*/;

/** The cells of a line, with blanks between. A line that is no CSV is taken as it is. */
function wordsOf(line: string): string {
  let cells = [line];
  try {
    cells = parseCsv(line).records.flatMap((record) => record.map(({ text }) => text));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return cells
    .join(' ')
    .replace(/\s+/g, ' ')
    .replace(/^[\s<>:]+|[\s<>:]+$/g, '');
}

function refusal(message: string): () => never {
  return () => {
    throw new InputError(message);
  };
}

/** A link, a saved design, or a file with a student on each line. */
export function handInsOf(argument: string, position: number): HandIn[] {
  if (looksLikeLink(argument) && !existsSync(argument))
    return [{ place: `link ${position + 1}`, student: '', load: () => fromLink(argument) }];
  let text: string;
  try {
    text = readText(argument);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ place: argument, student: '', load: refusal(error.message) }];
  }
  if (looksSaved(text)) return [{ place: argument, student: '', load: () => restore(text) }];
  const lines = text.split('\n');
  const first = lines.findIndex((line) => LINK.test(line));
  if (first < 0) return [{ place: argument, student: '', load: refusal('This file has no link.') }];
  return lines.flatMap((line, at) => {
    const links = line.match(new RegExp(LINK, 'g')) ?? [];
    const student = wordsOf(line.replace(new RegExp(LINK, 'g'), ''));
    const place = `${argument} line ${at + 1}`;
    if (links.length > 0)
      return links.map((link) => ({ place, student, load: () => fromLink(link) }));
    // Above the first link, only a line that looks like a heading can be told from a student without one.
    const isHeading = at < first && (at === 0 || /^(#|"?sep=)|\b(link|url)s?\b/i.test(line));
    return student && !isHeading ? { place, student, load: refusal('This line has no link.') } : [];
  });
}
