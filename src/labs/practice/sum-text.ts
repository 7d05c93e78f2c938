const WORDS_IN_LINE = 3;

/** A sum for a generated source, in lines that fit a narrow editor. */
export function sumText(words: readonly string[]): string {
  return words.reduce((text, word, at) => `${text}${at % WORDS_IN_LINE ? '' : '\n '} + ${word}`);
}
