/** An attempt is text: moves with commas between, in the words of its exercise. */
import { InputError } from '../../engine/core/diagnostics';
import { grouped } from '../../engine/core/words';
import { MOST_TEXT_LENGTH } from '../settings';

export const MOST_MOVES = 600;

export function movesOf(attempt: string): string[] {
  const moves = attempt.split(/[,;\n]/).flatMap((move) => move.replace(/\s+/g, ' ').trim() || []);
  if (moves.length > MOST_MOVES || attempt.length >= MOST_TEXT_LENGTH)
    throw new InputError(
      `An attempt has at most ${grouped(MOST_MOVES)} moves, in under ${grouped(MOST_TEXT_LENGTH)} characters. Start over.`,
    );
  return moves;
}

/** A longer text would make the design one that cannot be opened again. */
export function withMove(attempt: string, move: string): string {
  return (attempt ? `${attempt}, ${move}` : move).slice(0, MOST_TEXT_LENGTH);
}

/** How a move names an item: by its name where that is a word of its own, and else as `#3`. */
export function spelling(names: readonly string[], item: number): string {
  const name = names[item];
  const isPlain = /^[^\s,;#]{1,12}$/.test(name) && names.indexOf(name) === names.lastIndexOf(name);
  return isPlain ? name : `#${item + 1}`;
}

export function itemNamed(names: readonly string[], word: string): number | undefined {
  const item = /^#\d+$/.test(word) ? Number(word.slice(1)) - 1 : names.indexOf(word);
  return item >= 0 && item < names.length ? item : undefined;
}
