/** Turns what CSS has computed for an element into the terms of a drawing. */
import type { Paint, Run } from './drawing';

/** A computed color is `rgb(…)` or `rgba(…)`. A token is as written or minified: `#rrggbb` or `#rgb`. */
function channelsOf(css: string): number[] {
  if (css.startsWith('rgb')) return (css.match(/[\d.]+/g) ?? []).map(Number);
  const digits = css.length === 4 ? css.replace(/\w/g, '$&$&') : css;
  const pairs = /^#(..)(..)(..)$/.exec(digits)?.slice(1) ?? [];
  return pairs.map((pair) => Number.parseInt(pair, 16));
}

/** Gives nothing for what cannot be seen. */
export function paintOf(css: string, outer: number): Paint | undefined {
  const channels = channelsOf(css);
  const opacity = outer * (channels.at(3) ?? 1);
  const digits = channels.slice(0, 3).map((each) => Math.round(each).toString(16).padStart(2, '0'));
  return digits.length === 3 && opacity > 0.004
    ? { color: `#${digits.join('')}`, opacity }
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
