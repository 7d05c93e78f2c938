/** The moves of a stage as one page to print, which needs no other file and holds no script. */
import { clipped, counted } from '../../engine/core/words';
import type { Pseudocode, Sentence, Source } from '../../labs/lab';
import type { Drawing } from '../../pictures/exports/drawing';
import { escapeMarkup, writeSvg } from '../../pictures/exports/svg';

export interface Front {
  readonly title: string;
  readonly subtitle: string;
  readonly sources: readonly Source[];
  readonly code?: Pseudocode;
}

export interface Figure {
  readonly drawing: Drawing;
  readonly caption?: string;
}

const MOST_SOURCE_LINES = 60;
const LONGEST_SOURCE_LINE = 400;

const STYLE = `
@page { margin: 14mm }
body { max-width: 182mm; margin: 0 auto; background: #fff; color: #1b2333; font: 10.5pt/1.35 Arial, Helvetica, sans-serif; overflow-wrap: anywhere }
@media screen { body { padding: 6mm } }
h1 { margin: 0; font-size: 16pt }
h2 { margin: 0; font-size: inherit }
p { margin: 1mm 0 3mm }
pre { margin: 1mm 0 4mm; font-size: 8.5pt; white-space: pre-wrap }
section { padding: 3mm 0; border-top: 0.3mm solid #c9ced8; break-inside: avoid }
.figures { display: flex; gap: 4mm; align-items: flex-start }
.figures > * { flex: 1 1 0; min-width: 0 }
.figures > :first-child { flex-grow: 1.6 }
figure { margin: 0 0 2mm }
figcaption { color: #4b566b; font-size: 8pt }
svg { display: block; width: auto; max-width: 100%; height: auto; max-height: 100mm }
.figures > div svg { max-height: 48mm }
`;

function listing(title: string, lines: readonly string[]): string {
  return `<h2>${escapeMarkup(title)}</h2>\n<pre>\n${escapeMarkup(lines.join('\n'))}</pre>`;
}

function sourceListing({ name, text }: Source): string {
  const lines = text.trimEnd().split(/\r?\n/);
  const shown = lines.slice(0, MOST_SOURCE_LINES).map((line) => clipped(line, LONGEST_SOURCE_LINE));
  const left = lines.length - shown.length;
  return listing(name, left > 0 ? [...shown, `… and ${counted(left, 'more line')}`] : shown);
}

function figureOf({ drawing, caption }: Figure): string {
  const words = `<b>${escapeMarkup(drawing.title)}</b>${caption ? `. ${escapeMarkup(caption)}` : ''}`;
  return `<figure><figcaption>${words}</figcaption>\n${writeSvg(drawing)}</figure>`;
}

/** The first figure is the large one. */
export function writeMove(move: number, sentence: Sentence, figures: readonly Figure[]): string {
  const words = sentence.map((part) =>
    typeof part === 'string' ? escapeMarkup(part) : `<b>${escapeMarkup(part.text)}</b>`,
  );
  const [main = '', ...others] = figures.map(figureOf);
  const beside = others.length > 0 ? `<div>${others.join('\n')}</div>` : '';
  return `<section><h2>Move ${move}</h2>\n<p>${words.join('')}</p>\n<div class="figures">${main}${beside}</div></section>\n`;
}

/** In pieces, since together they may be too long for one string. */
export function writeHandout(
  { title, subtitle, sources, code }: Front,
  moves: readonly string[],
): string[] {
  const front = [
    '<!doctype html>\n<html lang="en"><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    `<title>${escapeMarkup(`${title}: ${subtitle}`)}</title>\n<style>${STYLE}</style>\n<main>`,
    `<h1>${escapeMarkup(title)}</h1>\n<p>${escapeMarkup(subtitle)}</p>`,
    ...sources.map(sourceListing),
    code ? listing(code.title, code.lines) : '',
  ];
  return [front.join('\n'), ...moves, '</main></html>\n'];
}
