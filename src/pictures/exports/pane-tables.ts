/** The tables of a pane: those that its picture gives, or else the words that it shows, line by line. */
import { DESCRIPTIONS, type Table } from '../tables';
import { pictureIn } from './capture';
import type { Label } from './drawing';
import { valueOf } from './from-html';
import { marksOfSvg } from './from-svg';
import { asText, type TextTable } from './text-tables';

/** Labels whose baselines are this close are in one line. */
const LINE_SPREAD = 6;
/** More things side by side are a list, such as a polynomial's terms, and stay in one cell. */
const MOST_COLUMNS = 3;

function labelTables(picture: Element): Table[] {
  const lines: Label[][] = [];
  const labels = marksOfSvg(picture).filter((mark) => mark.kind === 'label');
  for (const label of labels.sort((a, b) => a.y - b.y)) {
    const last = lines.at(-1);
    if (last && label.y - last[0].y <= LINE_SPREAD) last.push(label);
    else lines.push([label]);
  }
  const wordsOf = ({ runs }: Label): string =>
    runs
      .map(({ text, gap }) => (gap ? ` ${text}` : text))
      .join('')
      .trim();
  const notes = [...picture.querySelectorAll('.content title')].map((note) => [note.textContent]);
  return [
    { rows: lines.map((line) => line.sort((a, b) => a.x - b.x).map(wordsOf)) },
    { title: 'Notes on its parts', rows: notes },
  ];
}

/** Mathematics comes out as it would be typed. */
function wordsOf(node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? '';
  const words = valueOf(node) ?? [...node.childNodes].map(wordsOf).join('');
  if (node.matches('sup')) return `^${words}`;
  if (node.matches('.math-sign')) return ` ${words} `;
  if (node.matches('.math-quotient')) return `(${words})`;
  if (node.matches('.math-power + .math-power')) return `·${words}`;
  const isInline = node.matches('.math, .math *') || getComputedStyle(node).display === 'inline';
  return isInline && !node.matches('small') ? words : ` ${words} `;
}

function rowsOf(element: Element): string[][] {
  const { display, flexDirection } = getComputedStyle(element);
  if (display === 'none' || element.matches('.text-form, svg')) return [];
  if (element.matches('pre')) return element.textContent.split('\n').map((line) => [line]);
  const cells = (nodes: Iterable<Node>): string[] =>
    [...nodes].map((node) => wordsOf(node).replace(/\s+/g, ' ').trim());
  if (element.matches('tr')) return [cells(element.children)];
  const holdsBlocks = element.querySelector('div, p, li, tr, pre, dt, label, h3') !== null;
  if (holdsBlocks)
    return [...element.childNodes].flatMap((child) =>
      child instanceof Element ? rowsOf(child) : [cells([child])],
    );
  const isRow = display === 'grid' || (display === 'flex' && flexDirection === 'row');
  return [
    cells(isRow && element.childNodes.length <= MOST_COLUMNS ? element.childNodes : [element]),
  ];
}

function tablesIn(pane: Element): readonly Table[] {
  const picture = pictureIn(pane);
  if (picture) return DESCRIPTIONS.get(picture)?.tables?.() ?? labelTables(picture);
  const rows = [...pane.querySelectorAll('.pane-body > *')].flatMap(rowsOf);
  return [{ rows: rows.filter((row) => row.some(Boolean)) }];
}

export function tablesOf(pane: Element): TextTable[] {
  return tablesIn(pane)
    .filter(({ rows }) => rows.length > 0)
    .map(asText);
}
