/** Reads the marks of a picture that the page has drawn as SVG. */
import type { Point } from '../geometry';
import { fontOf, isHidden, lineOf, paintOf } from './computed';
import type { Box, Label, Mark, Path, Run, Stroke } from './drawing';
import { readPath } from './path-data';

/** What an element gets from those around it. */
interface Setting {
  readonly matrix: DOMMatrix;
  readonly opacity: number;
  readonly line?: Run['line'];
}

/** The style's own transform is where a node that still glides will come to rest. */
function within(outer: Setting, element: SVGGraphicsElement, style: CSSStyleDeclaration): Setting {
  let { matrix } = outer;
  if (element.style.transform) matrix = matrix.multiply(new DOMMatrix(element.style.transform));
  else for (const each of element.transform.baseVal) matrix = matrix.multiply(each.matrix);
  return {
    matrix,
    opacity: outer.opacity * Number(style.opacity),
    line: lineOf(style) ?? outer.line,
  };
}

function placed({ a, b, c, d, e, f }: DOMMatrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

const scaleOf = ({ a, b }: DOMMatrix): number => Math.hypot(a, b);

function numbersOf(element: Element, ...names: string[]): number[] {
  return names.map((name) => Number.parseFloat(element.getAttribute(name) ?? '') || 0);
}

function strokeOf(style: CSSStyleDeclaration, { matrix, opacity }: Setting): Stroke | undefined {
  const paint = paintOf(style.stroke, opacity * Number(style.strokeOpacity));
  const length = (css: string): number => scaleOf(matrix) * Number.parseFloat(css);
  const width = length(style.strokeWidth);
  if (!paint || !width) return undefined;
  return {
    ...paint,
    width,
    dashes: style.strokeDasharray.match(/[\d.]+/g)?.map(length),
    isRound: style.strokeLinecap === 'round' || style.strokeLinejoin === 'round',
  };
}

/** The pictures turn things only by right angles, so a box stays a box. */
function boxOf(matrix: DOMMatrix, [x, y, across, down, corner]: number[]): Box | undefined {
  if (across <= 0 || down <= 0) return undefined;
  const [from, to] = [placed(matrix, { x, y }), placed(matrix, { x: x + across, y: y + down })];
  const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const radius = Math.min(scaleOf(matrix) * corner, width / 2, height / 2);
  return {
    kind: 'box',
    x: Math.min(from.x, to.x),
    y: Math.min(from.y, to.y),
    width,
    height,
    radius,
  };
}

function pathDataOf(element: Element): string {
  const points = `M${element.getAttribute('points')}`;
  if (element.tagName === 'polygon') return `${points}Z`;
  if (element.tagName === 'polyline') return points;
  if (element.tagName === 'line') return `M${numbersOf(element, 'x1', 'y1', 'x2', 'y2').join()}`;
  if (element.tagName !== 'ellipse') return element.getAttribute('d') ?? '';
  const [x, y, rx, ry] = numbersOf(element, 'cx', 'cy', 'rx', 'ry');
  return `M${x - rx},${y}a${rx},${ry} 0 0 0 ${2 * rx},0a${rx},${ry} 0 0 0 ${-2 * rx},0Z`;
}

function outlineOf(element: Element, matrix: DOMMatrix): Box | Path | undefined {
  if (element.tagName === 'rect')
    return boxOf(matrix, numbersOf(element, 'x', 'y', 'width', 'height', 'rx'));
  if (element.tagName === 'circle') {
    const [x, y, r] = numbersOf(element, 'cx', 'cy', 'r');
    return boxOf(matrix, [x - r, y - r, 2 * r, 2 * r, r]);
  }
  const segments = readPath(pathDataOf(element)).map(({ kind, points }) => ({
    kind,
    points: points.map((point) => placed(matrix, point)),
  }));
  return segments.length > 1 ? { kind: 'path', segments } : undefined;
}

/** A span with an `x` of its own starts another label. A halo is left out: office programs would paint it over the letters. */
function labelsOf(text: SVGTextElement, style: CSSStyleDeclaration, setting: Setting): Label[] {
  const { matrix } = setting;
  const [x, y, dx, dy] = numbersOf(text, 'x', 'y', 'dx', 'dy');
  const pieces = [{ x: x + dx, runs: [] as Run[] }];
  const read = (element: Element, own: CSSStyleDeclaration, { opacity, line }: Setting): void => {
    const paint = paintOf(own.fill, opacity * Number(own.fillOpacity));
    let gap = element === text ? 0 : scaleOf(matrix) * numbersOf(element, 'dx')[0];
    for (const child of element.childNodes) {
      if (child instanceof SVGTSpanElement) {
        const inner = getComputedStyle(child);
        if (child.hasAttribute('x')) pieces.push({ x: numbersOf(child, 'x')[0], runs: [] });
        read(child, inner, within({ matrix, opacity, line }, child, inner));
      } else if (child instanceof Text && child.data && paint) {
        const font = fontOf(own, scaleOf(matrix));
        pieces.at(-1)?.runs.push({ text: child.data, ...paint, ...font, line, gap });
        gap = 0;
      }
    }
  };
  read(text, style, setting);
  const { textAnchor } = style;
  return pieces
    .filter(({ runs }) => runs.some((run) => run.text.trim()))
    .map((piece) => ({
      kind: 'label',
      ...placed(matrix, { x: piece.x, y: y + dy }),
      anchor: textAnchor === 'middle' || textAnchor === 'end' ? textAnchor : 'start',
      angle: (180 / Math.PI) * Math.atan2(matrix.b, matrix.a),
      runs: piece.runs,
    }));
}

function marksOf(element: Element, outer: Setting): Mark[] {
  if (!(element instanceof SVGGraphicsElement)) return [];
  const style = getComputedStyle(element);
  if (isHidden(style)) return [];
  const setting = within(outer, element, style);
  if (element instanceof SVGTextElement) return labelsOf(element, style, setting);
  if (!(element instanceof SVGGeometryElement))
    return [...element.children].flatMap((child) => marksOf(child, setting));
  const fillOpacity = element.tagName === 'line' ? 0 : Number(style.fillOpacity);
  const fill = paintOf(style.fill, setting.opacity * fillOpacity);
  const stroke = strokeOf(style, setting);
  const outline = (fill ?? stroke) && outlineOf(element, setting.matrix);
  return outline ? [{ ...outline, fill, stroke }] : [];
}

/** All of the picture's content, however it is zoomed. */
export function marksOfSvg(picture: Element, matrix = new DOMMatrix()): Mark[] {
  const content = picture.querySelector('.content');
  return content ? marksOf(content, { matrix, opacity: 1 }) : [];
}
