import { grouped } from '../engine/core/words';
import type { Mention, Sentence } from './lab';

type Part = string | number | Mention | Sentence;

/** Builds a sentence from a template, keeping its mentions apart from its plain words. */
export function say(words: TemplateStringsArray, ...parts: readonly Part[]): Sentence {
  return words.flatMap((word, at) => {
    const part = parts[at] ?? '';
    return [word, typeof part === 'number' ? grouped(part) : part].flat();
  });
}

/** "a, b and c", or with more than `most` of `count` in all, "a, b and 7 more". */
export function series(
  items: readonly (Mention | Sentence)[],
  count = items.length,
  most = 5,
): Sentence {
  const shown = items.slice(0, count > most ? most - 1 : most);
  const all: Part[] = count > shown.length ? [...shown, `${count - shown.length} more`] : shown;
  return all.flatMap(
    (item, at) => say`${at === 0 ? '' : at < all.length - 1 ? ', ' : ' and '}${item}`,
  );
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}
