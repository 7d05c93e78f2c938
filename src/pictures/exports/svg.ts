/** Writes a drawing as SVG of the plainest kind: no style sheet, class, reference or group. */
import {
  type Box,
  type Drawing,
  type Family,
  isCircle,
  type Label,
  type Mark,
  type Paint,
  type Path,
  rounded,
  type Run,
} from './drawing';

type Attributes = Record<string, string | number | false | undefined>;

const FONTS: Record<Family, string> = {
  sans: 'Arial, Helvetica, sans-serif',
  serif: 'Times New Roman, Times, serif',
  mono: 'Courier New, Courier, monospace',
};

/** For XML and HTML, in text and in attributes. What XML cannot hold becomes U+FFFD. */
export function escapeMarkup(text: string): string {
  return text
    .toWellFormed()
    .replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false
      ? ''
      : ` ${key}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function painted(part: 'fill' | 'stroke', { color, opacity }: Paint): Attributes {
  return { [part]: color, [`${part}-opacity`]: opacity < 1 && opacity };
}

function looksOf({ fill, stroke }: Box | Path): Attributes {
  return {
    ...(fill ? painted('fill', fill) : { fill: 'none' }),
    ...(stroke && {
      ...painted('stroke', stroke),
      'stroke-width': stroke.width,
      'stroke-dasharray': stroke.dashes?.map(rounded).join(' ') || undefined,
      'stroke-linecap': stroke.isRound && !stroke.dashes && 'round',
      'stroke-linejoin': stroke.isRound && 'round',
    }),
  };
}

function typeOf(run: Run): Attributes {
  return {
    ...painted('fill', run),
    'font-family': FONTS[run.family],
    'font-size': run.size,
    'font-weight': run.isBold && 'bold',
    'font-style': run.isItalic && 'italic',
    'text-decoration': run.line,
  };
}

function textOf({ x, y, anchor, angle, runs }: Label): string {
  const place = {
    x,
    y,
    'text-anchor': anchor !== 'start' && anchor,
    transform: angle !== 0 && `rotate(${[angle, x, y].map(rounded).join(' ')})`,
    'xml:space': runs.some(({ text }) => /^\s|\s$|\s\s/.test(text)) && 'preserve',
  };
  const styles = runs.map((run) => ({ ...typeOf(run), dx: run.gap || undefined }));
  const texts = runs.map(({ text }) => escapeMarkup(text));
  if (new Set(styles.map((style) => JSON.stringify(style))).size === 1 && !runs[0].gap)
    return tag('text', { ...place, ...styles[0] }, texts.join(''));
  return tag('text', place, texts.map((text, at) => tag('tspan', styles[at], text)).join(''));
}

function elementOf(mark: Mark): string {
  if (mark.kind === 'label') return textOf(mark);
  if (mark.kind === 'path') {
    const data = mark.segments.map(
      ({ kind, points }) =>
        kind + points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' '),
    );
    return tag('path', { d: data.join(''), ...looksOf(mark) });
  }
  const { x, y, width, height, radius } = mark;
  return isCircle(mark)
    ? tag('circle', { cx: x + radius, cy: y + radius, r: radius, ...looksOf(mark) })
    : tag('rect', { x, y, width, height, rx: radius || undefined, ...looksOf(mark) });
}

export function writeSvg({ title, width, height, marks }: Drawing): string {
  const viewBox = `0 0 ${rounded(width)} ${rounded(height)}`;
  const lines = [
    tag('title', {}, escapeMarkup(title)),
    tag('rect', { width, height, fill: '#ffffff' }),
    ...marks.map(elementOf),
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, role: 'img' };
  return `${tag('svg', root, `\n${lines.join('\n')}\n`)}\n`;
}
