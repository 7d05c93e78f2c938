import { leastBy } from '../engine/core/arrays';
import { clipped } from '../engine/core/words';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Wide enough for the widest common sans-serif font, so that layout needs no browser. */
const CHARACTER_WIDTH = 0.66;

export function textWidth(text: string, fontSize = 13): number {
  let units = 0;
  for (const character of text)
    units +=
      character > '\u2e7f' || /[mwMW%@]/.test(character)
        ? 1.5
        : /[il1.,:' ()[\]]/.test(character)
          ? 0.8
          : 1;
  return units * CHARACTER_WIDTH * fontSize;
}

/** As much of a text as fits a width. A name keeps its closing number, which tells it from others. */
export function fitted(text: string, width: number, fontSize = 13): string {
  const needed = textWidth(text, fontSize);
  if (needed <= width) return text;
  const length = Math.max(2, Math.floor((text.length * width) / needed));
  const number = /^\p{L}[\p{L}_]*(\d{1,5})$/u.exec(text)?.[1] ?? '';
  return number.length < length
    ? clipped(text, length - number.length) + number
    : clipped(text, length);
}

export function widest(texts: readonly string[]): string | undefined {
  return leastBy(texts, (text) => -textWidth(text));
}

export function scaleToFit(content: Size, pane: Size): number {
  return Math.min(pane.width / content.width, pane.height / content.height);
}

/** `size` consecutive indices out of `count`, around `focus`. It moves in jumps of half its size. */
export function windowAround(
  focus: number,
  size: number,
  count: number,
): [from: number, to: number] {
  const half = Math.max(1, Math.floor(size / 2));
  const from = Math.max(0, Math.min(count - size, Math.round(focus / half) * half - half));
  return [from, Math.min(count, from + size)];
}
