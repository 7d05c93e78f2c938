/** Writes a drawing as a LaTeX document with one TikZ picture, which needs nothing from the preamble but TikZ. */
import type { Point } from '../geometry';
import {
  type Box,
  type Drawing,
  type Family,
  isCircle,
  type Label,
  type Mark,
  type Path,
  rounded,
  type Run,
  type Segment,
} from './drawing';
import { texText } from './tex-text';

const POINTS_PER_PIXEL = 0.75;
/** TeX has no length above 16,383 points, and PDF no page above 14,400. */
const LONGEST_SIDE = 7000;
/** What lies this far outside the picture is drawn at this distance, so that no length overflows. */
const FARTHEST = 8000;
/** Labels are set in this size and then scaled, since the standard fonts come in only a few. */
const FONT_SIZE = 10;
/** TikZ takes quadratic time over one path, and TeX reads lines of bounded length. */
const MOST_SEGMENTS = 200;
const LONGEST_LABEL = 600;

/** Sets its second argument no wider than its first. */
const SQUEEZED = String.raw`\def\squeezed#1#2{\sbox2{#2}\ifdim\wd2>#1\resizebox{#1}{\height}{#2}\else#2\fi}`;

const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };
const FAMILIES: Record<Family, string> = { sans: '', serif: '\\rmfamily', mono: '\\ttfamily' };

type Option = string | false | undefined;

/** Lengths in points, and the names of the colors. */
class Units {
  readonly colors = new Map<string, string>();
  readonly scale: number;

  constructor({ width, height }: Drawing) {
    this.scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(width, height));
  }

  length(pixels: number): number {
    return rounded(Math.max(-FARTHEST, Math.min(FARTHEST, this.scale * pixels)));
  }

  point({ x, y }: Point): string {
    return `(${this.length(x)},${this.length(y)})`;
  }

  color(hex: string): string {
    const name = this.colors.get(hex) ?? `synth${this.colors.size + 1}`;
    this.colors.set(hex, name);
    return name;
  }
}

function options(all: readonly Option[]): string {
  return `[${all.filter(Boolean).join(', ')}]`;
}

function looksOf({ fill, stroke }: Box | Path, units: Units): Option[] {
  const filled = fill && [
    `fill=${units.color(fill.color)}`,
    fill.opacity < 1 && `fill opacity=${rounded(fill.opacity)}`,
  ];
  const dashes = stroke?.dashes ?? [];
  const pattern = (dashes.length % 2 ? [...dashes, ...dashes] : dashes).map(
    (length, at) => `${at % 2 ? 'off' : 'on'} ${units.length(length)}pt`,
  );
  const drawn = stroke && [
    `draw=${units.color(stroke.color)}`,
    `line width=${units.length(stroke.width)}pt`,
    stroke.opacity < 1 && `draw opacity=${rounded(stroke.opacity)}`,
    pattern.length > 0 && `dash pattern=${pattern.join(' ')}`,
    stroke.isRound && (pattern.length > 0 ? 'line join=round' : 'line join=round, line cap=round'),
  ];
  return [...(filled ?? []), ...(drawn ?? [])];
}

function boxOf(box: Box, units: Units): string {
  const { x, y, width, height, radius } = box;
  const looks = looksOf(box, units);
  if (isCircle(box))
    return `\\path${options(looks)} ${units.point({ x: x + radius, y: y + radius })} circle[radius=${units.length(radius)}pt];`;
  const corners = radius > 0 && `rounded corners=${units.length(radius)}pt`;
  return `\\path${options([...looks, corners])} ${units.point(box)} rectangle ${units.point({ x: x + width, y: y + height })};`;
}

/** A long path is cut where its pen is lifted. */
function pathsOf(path: Path, units: Units): string[] {
  const pieces: Segment[][] = [[]];
  for (const segment of path.segments) {
    if (segment.kind === 'M' && (pieces.at(-1)?.length ?? 0) > MOST_SEGMENTS) pieces.push([]);
    pieces.at(-1)?.push(segment);
  }
  const written = ({ kind, points }: Segment, at: number): string => {
    const [a, b, c] = points.map((point) => units.point(point));
    const forms = { M: a, L: `-- ${a}`, C: `.. controls ${a} and ${b} .. ${c}`, Z: '-- cycle' };
    return (at % 6 === 5 ? '\n  ' : ' ') + forms[kind];
  };
  return pieces.map(
    (piece) => `\\path${options(looksOf(path, units))}${piece.map(written).join('')};`,
  );
}

function runOf(run: Run, first: Run, units: Units): string {
  const { text, color, family, isBold, isItalic, line, size, gap } = run;
  const font = FAMILIES[family] + (isBold ? '\\bfseries' : '') + (isItalic ? '\\itshape' : '');
  let set = texText(text);
  if (line === 'underline') set = `\\underline{${set}}`;
  if (line === 'line-through') set = `{\\sbox0{${set}}\\rlap{\\rule[0.5ex]{\\wd0}{0.4pt}}\\box0}`;
  if (font) set = `{${font} ${set}}`;
  if (color !== first.color) set = `\\textcolor{${units.color(color)}}{${set}}`;
  if (size !== first.size) set = `\\scalebox{${rounded(size / first.size)}}{${set}}`;
  return gap ? `\\hspace*{${rounded((FONT_SIZE * gap) / first.size)}pt}${set}` : set;
}

/** A box of TeX has a greatest width too, so a label ends after `LONGEST_LABEL` characters. */
function nodeOf({ anchor, angle, runs, room, ...point }: Label, units: Units): string {
  const [first] = runs;
  const looks = [
    `anchor=${ANCHORS[anchor]}`,
    `text=${units.color(first.color)}`,
    `scale=${Math.max(0.01, Math.round((1000 * units.scale * first.size) / FONT_SIZE) / 1000)}`,
    first.opacity < 1 && `text opacity=${rounded(first.opacity)}`,
    angle !== 0 && `rotate=${rounded(-angle)}`,
  ];
  let left = LONGEST_LABEL;
  const set = runs.map((run) => {
    const text = run.text.slice(0, Math.max(0, left));
    left -= text.length;
    return text && runOf({ ...run, text: text === run.text ? text : `${text}…` }, first, units);
  });
  const most = room && rounded(Math.min(FARTHEST, (FONT_SIZE * room) / first.size));
  const content = most ? `\\squeezed{${most}pt}{${set.join('')}}` : set.join('');
  return `\\node${options(looks)} at ${units.point(point)} {${content}};`;
}

function commandsOf(mark: Mark, units: Units): string | string[] {
  if (mark.kind === 'label') return nodeOf(mark, units);
  return mark.kind === 'box' ? boxOf(mark, units) : pathsOf(mark, units);
}

export function writeTikz(drawing: Drawing): string {
  const units = new Units(drawing);
  const commands = drawing.marks.flatMap((mark) => commandsOf(mark, units));
  const [width, height] = [drawing.width, drawing.height].map((side) => units.length(side));
  return [
    `% ${drawing.title.replace(/[^ -~]|\^/gu, '?')}, from Synthscope.`,
    '% Compile this file as it is, or copy the tikzpicture into a document that loads tikz.',
    '\\documentclass{article}',
    `\\usepackage[papersize={${Math.ceil(width) + 2}pt,${Math.ceil(height) + 12}pt},margin=1pt]{geometry}`,
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    `\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, outer sep=0pt, font=\\fontsize{${FONT_SIZE}}{12}\\sffamily]`,
    ...[...units.colors].map(
      ([hex, name]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`,
    ),
    ...(drawing.marks.some((mark) => 'room' in mark) ? [SQUEEZED] : []),
    `\\clip (0,0) rectangle (${width},${height});`,
    ...commands,
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
