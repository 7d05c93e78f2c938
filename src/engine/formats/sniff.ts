/** Whether a text opens like a DOT graph. The content decides, so that a pasted graph works too. */
export function looksLikeDot(text: string): boolean {
  const blank = /[\s\u200b]+|\/\/.*|#.*|\/\*[^]*?\*\//y;
  let at = 0;
  while (blank.test(text)) at = blank.lastIndex;
  return /^(strict\s+)?(di)?graph\b[^;=(]*\{|^(strict\s+)?digraph\b/i.test(
    text.slice(at, at + 300),
  );
}
