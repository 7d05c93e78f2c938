/** Turns what CSS has computed for an element into the terms of a drawing. */
import { rgb } from 'd3';
import type { Paint, Run } from './drawing';

/** Gives nothing for what cannot be seen. */
export function paintOf(css: string, opacity: number): Paint | undefined {
  const color = rgb(css);
  const left = opacity * color.opacity;
  return color.displayable() && left > 0.004
    ? { color: color.formatHex(), opacity: left }
    : undefined;
}

export function isHidden({ display, visibility }: CSSStyleDeclaration): boolean {
  return display === 'none' || visibility === 'hidden';
}

/** A decoration is not inherited, and yet it is drawn over all that is inside. */
export function lineOf({ textDecorationLine }: CSSStyleDeclaration): Run['line'] {
  return (['line-through', 'underline'] as const).find((line) => textDecorationLine.includes(line));
}

export function fontOf(
  { fontFamily, fontSize, fontStyle, fontWeight }: CSSStyleDeclaration,
  scale: number,
): Pick<Run, 'size' | 'family' | 'isBold' | 'isItalic'> {
  return {
    size: scale * Number.parseFloat(fontSize),
    family: fontFamily.endsWith('monospace')
      ? 'mono'
      : fontFamily.endsWith(', serif')
        ? 'serif'
        : 'sans',
    isBold: Number(fontWeight) >= 600,
    isItalic: fontStyle !== 'normal',
  };
}
