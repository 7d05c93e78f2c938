/** Reads the marks of a pane that is made of HTML, such as typeset mathematics, where the browser has laid them out. */
import type { Point, Size } from '../geometry';
import { fontOf, isHidden, lineOf, paintOf } from './computed';
import type { Drawing, Label, Mark, Paint, Run } from './drawing';
import { marksOfSvg } from './from-svg';

type Rectangle = Point & Size;

interface Setting {
  /** The place on the screen of the drawing's corner, if nothing were scrolled. */
  readonly origin: Point;
  /** The presenter mode enlarges the page. */
  readonly zoom: number;
  readonly opacity: number;
  readonly line?: Run['line'];
}

/** A piece of a line, with the room that it takes. */
interface Words extends Rectangle {
  readonly kind: 'words';
  readonly run: Run;
}

/** The share of a line's box that is above the baseline, in the fonts of the exports. */
const ASCENT = 0.8;
const MARGIN = 8;
const SIDES = ['top', 'right', 'bottom', 'left'] as const;

function placed({ x, y, width, height }: DOMRect, { origin, zoom }: Setting): Rectangle {
  return {
    x: (x - origin.x) / zoom,
    y: (y - origin.y) / zoom,
    width: width / zoom,
    height: height / zoom,
  };
}

/** Cuts a text at the places where it wraps. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const range = new Range();
  const boxesOf = (from: number, to: number): DOMRect[] => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return [...range.getClientRects()].filter(({ width }) => width > 0);
  };
  const lines: { text: string; box: DOMRect }[] = [];
  const cut = (from: number, to: number): void => {
    const [box, ...others] = boxesOf(from, to);
    if (!box) return;
    // Halving must not part the two code units of one character.
    const half = (from + to) >> 1;
    const middle = /[\udc00-\udfff]/.test(node.data[half]) ? half + 1 : half;
    if (others.every(({ y }) => y === box.y) || middle <= from || middle >= to) {
      lines.push({ text: node.data.slice(from, to), box });
    } else {
      cut(from, middle);
      cut(middle, to);
    }
  };
  for (const { index, 0: line } of node.data.matchAll(/[^\n]+/g)) cut(index, index + line.length);
  return lines;
}

function runOf(text: string, style: CSSStyleDeclaration, setting: Setting): Run | undefined {
  const paint = paintOf(style.color, setting.opacity);
  return paint && { text, ...paint, ...fontOf(style, 1), line: setting.line };
}

/** The background and the borders. Borders that differ from side to side become lines. */
function frameOf(box: Rectangle, style: CSSStyleDeclaration, opacity: number): Mark[] {
  const { x, y, width, height } = box;
  const strokes = SIDES.map((side): (Paint & { width: number }) | undefined => {
    const thickness = Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
    const paint = thickness
      ? paintOf(style.getPropertyValue(`border-${side}-color`), opacity)
      : undefined;
    return paint && { ...paint, width: thickness };
  });
  const isEven = strokes.every((each) => each?.color === strokes[0]?.color);
  const [fill, stroke] = [paintOf(style.backgroundColor, opacity), isEven ? strokes[0] : undefined];
  const radius = Math.min(Number.parseFloat(style.borderTopLeftRadius), width / 2, height / 2);
  const corners = [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
  const lines = strokes.flatMap((each, side): Mark[] => {
    const segments = (['M', 'L'] as const).map((kind, end) => ({
      kind,
      points: [corners[(side + end) % 4]],
    }));
    return each && !isEven ? [{ kind: 'path', segments, stroke: each }] : [];
  });
  return (fill ?? stroke) ? [{ kind: 'box', ...box, radius, fill, stroke }, ...lines] : lines;
}

/** What a control shows, which is not among its children. */
export function valueOf(element: Element): string | undefined {
  if (element instanceof HTMLSelectElement) return element.selectedOptions[0]?.text ?? '';
  if (element instanceof HTMLTextAreaElement) return element.value;
  if (!(element instanceof HTMLInputElement)) return undefined;
  if (element.type === 'checkbox' || element.type === 'radio') return element.checked ? '☑' : '☐';
  return element.value;
}

function partsOf(element: Element, outer: Setting): (Mark | Words)[] {
  const style = getComputedStyle(element);
  if (isHidden(style) || element.matches('.text-form')) return [];
  const box = placed(element.getBoundingClientRect(), outer);
  if (element instanceof SVGElement) {
    const scale = Math.min(
      box.width / Number(element.dataset.width),
      box.height / Number(element.dataset.height),
    );
    return scale > 0 ? marksOfSvg(element, new DOMMatrix([scale, 0, 0, scale, box.x, box.y])) : [];
  }
  const { origin, zoom } = outer;
  const setting = {
    origin: { x: origin.x - zoom * element.scrollLeft, y: origin.y - zoom * element.scrollTop },
    zoom,
    opacity: outer.opacity * Number(style.opacity),
    line: lineOf(style) ?? outer.line,
  };
  const frames = [...element.getClientRects()].flatMap((each) =>
    frameOf(placed(each, outer), style, setting.opacity),
  );
  // Such a sliver holds words for a screen reader.
  if (style.overflowY === 'hidden' && box.height < 2) return frames;
  const value = valueOf(element);
  if (value !== undefined) {
    const run = runOf(value, style, setting);
    const y = box.y + box.height / 2 + 0.35 * (run?.size ?? 0);
    const x = box.x + Number.parseFloat(style.paddingLeft);
    return run
      ? [...frames, { kind: 'label', x, y, anchor: 'start', angle: 0, runs: [run] }]
      : frames;
  }
  const inner = [...element.childNodes].flatMap((child): (Mark | Words)[] => {
    if (!(child instanceof Text)) return child instanceof Element ? partsOf(child, setting) : [];
    return linesOf(child).flatMap((line) => {
      const run = runOf(line.text, style, setting);
      return run ? { kind: 'words', ...placed(line.box, setting), run } : [];
    });
  });
  return [...frames, ...inner];
}

/** Words that follow each other become one label, which stays whole in a font of other widths. */
function joined(all: readonly Words[]): Label[] {
  const labels: (Label & { runs: Run[]; room: number })[] = [];
  let end = 0;
  for (const { x, y: top, width, height, run } of all) {
    const [last, y] = [labels.at(-1), top + ASCENT * height];
    const gap = x - end;
    const follows = last?.runs[0].size === run.size && Math.abs(last.y - y) < 1.5;
    if (follows && gap > -0.5 && gap < 0.4 * run.size) {
      last.runs.push({ ...run, gap: gap > 0.5 ? gap : 0 });
      last.room = x + width - last.x;
    } else
      labels.push({ kind: 'label', x, y, anchor: 'start', angle: 0, runs: [run], room: width });
    end = x + width;
  }
  return labels.filter(({ runs }) => runs.some(({ text }) => text.trim()));
}

/** All of the content, however it is scrolled, without the empty room below it. */
export function drawingOfHtml(body: HTMLElement): Omit<Drawing, 'title'> {
  const origin = body.getBoundingClientRect();
  const parts = partsOf(body, { origin, zoom: origin.width / body.offsetWidth, opacity: 1 });
  const words = parts.filter((part) => part.kind === 'words');
  let [width, height] = [body.offsetWidth, MARGIN];
  for (const part of parts) {
    if (part.kind === 'path') continue;
    if (part.kind === 'words') width = Math.max(width, part.x + part.width);
    height = Math.max(height, part.y + (part.kind === 'label' ? 0 : part.height) + MARGIN);
  }
  const marks = [...parts.filter((part) => part.kind !== 'words'), ...joined(words)];
  return { width, height, marks };
}
