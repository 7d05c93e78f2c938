/** The places of a diagram's nodes, and of the trunks in which long edges pass through rows. */
import { buckets, clamp, greatest, sum } from '../../engine/core/arrays';
import { MOST_SCALE } from '../camera';
import { fitted, type Point, scaleToFit, type Size, textWidth } from '../geometry';
import type { Diagram, DiagramEdge, DiagramNode, NodeId } from './diagram';
import { type Item, orderRows, placeRows, placeTree } from './rows';

export interface Box extends Point, Size {
  /** Counted from that of the topmost roots, which lies above the diagram's row 0. */
  readonly row: number;
}

export interface Layout extends Size {
  readonly nodes: ReadonlyMap<NodeId, Box>;
  readonly roots: ReadonlyMap<string, Box>;
  /** The x of each trunk, by `trunkKey`. */
  readonly trunks: ReadonlyMap<string, number>;
  /** The terminals that are drawn as a small tag at each edge to them, with their labels. */
  readonly tags: ReadonlyMap<NodeId, string>;
  /** The width of the rows' labels. */
  readonly gutter: number;
  readonly rowY: readonly number[];
  readonly pitch: number;
  readonly nodeHeight: number;
}

export const LABEL_SIZE = 11;
const MOST_LABEL_WIDTH = 96;
const MARGIN = 14;
const MOST_SPREAD = 1.45;
/** Above this many nodes, the edges to 0 and 1 would hide the rest. */
const MOST_WITHOUT_TAGS = 26;
export const TAG_SPACING = 18;

/** A long label keeps its end, where an index or the last digits tell it from others. */
export function shortLabel(text: string): string {
  if (textWidth(text) <= MOST_LABEL_WIDTH) return text;
  const end = text.slice(-4).toWellFormed();
  return fitted(text, MOST_LABEL_WIDTH - textWidth(end)).replace(/….*/s, '…') + end;
}

/** All edges of one style to one node share a trunk. */
export function trunkKey({ to, dashed }: DiagramEdge, row: number): string {
  return `${row} ${Number(dashed === true)} ${to}`;
}

export function labelWidth({ label }: DiagramEdge): number {
  return label ? textWidth(shortLabel(label), LABEL_SIZE) + 8 : TAG_SPACING;
}

function sizeOf({ label, note, shape }: DiagramNode): Size {
  const height = note ? 38 : shape === 'terminal' ? 24 : 30;
  const text = Math.max(textWidth(shortLabel(label)), textWidth(shortLabel(note ?? ''), 10));
  return { width: Math.max(note ? 30 : height, text + 10), height };
}

/** The room that a node needs, with the labels and tags below it. */
export function widthOf(node: DiagramNode): number {
  return Math.max(sizeOf(node).width, sum(node.edges.map(labelWidth)) - 6);
}

function tagsOf({ nodes, roots, isTagged }: Diagram): Map<NodeId, string> {
  const terminals = nodes.filter(({ shape }) => shape === 'terminal');
  const ids = new Set(nodes.map(({ id }) => id));
  const isPart = nodes.some(({ edges }) => edges.some(({ to }) => !ids.has(to)));
  const fit =
    (isTagged || isPart || nodes.length + roots.length > MOST_WITHOUT_TAGS) &&
    terminals.length <= 2 &&
    terminals.every(({ label }) => label.length === 1);
  return new Map(fit ? terminals.map(({ id, label }) => [id, label]) : []);
}

/** Rows of items, filled depth first so that a node's first edge tends to the left. */
class Sketch {
  readonly rows: Item[][];
  readonly nodes = new Map<NodeId, Item>();
  readonly trunks = new Map<string, Item>();
  private readonly byId: ReadonlyMap<NodeId, DiagramNode>;

  constructor(rows: number, nodes: readonly DiagramNode[]) {
    this.rows = buckets(rows);
    this.byId = new Map(nodes.map((node) => [node.id, node]));
  }

  rowOf(id: NodeId): number | undefined {
    const node = this.byId.get(id);
    return node && node.row + 1;
  }

  add(row: number, width: number, isTrunk = false): Item {
    const item = { width, isTrunk, above: [], below: [], x: 0 };
    this.rows[row].push(item);
    return item;
  }

  visit(node: DiagramNode): Item {
    const known = this.nodes.get(node.id);
    if (known) return known;
    const item = this.add(node.row + 1, widthOf(node));
    this.nodes.set(node.id, item);
    for (const edge of node.edges) this.connect(item, node.row + 1, edge);
    return item;
  }

  connect(from: Item, row: number, edge: DiagramEdge): void {
    const target = this.byId.get(edge.to);
    if (!target) return;
    const join = (to: Item): void => {
      if (from.below.includes(to)) return;
      from.below.push(to);
      to.above.push(from);
    };
    for (let next = row + 1; next <= target.row; next++) {
      const known = this.trunks.get(trunkKey(edge, next));
      const trunk = known ?? this.add(next, 0, true);
      join(trunk);
      if (known) return;
      this.trunks.set(trunkKey(edge, next), trunk);
      from = trunk;
    }
    join(this.visit(target));
  }
}

/** A root stands in the row above its node; one that is listed several times, above the highest. */
export function layOutDiagram(diagram: Diagram): Layout {
  const tags = tagsOf(diagram);
  const drawn = diagram.nodes.filter(({ id }) => !tags.has(id));
  const lastRow = greatest(drawn.map(({ row }) => row));
  const sketch = new Sketch(lastRow + 2, drawn);
  const roots = new Map<string, { item: Item; row: number }>();
  for (const root of diagram.roots) {
    const namesakes = diagram.roots.filter(({ name }) => name === root.name);
    const row = Math.min(...namesakes.map(({ to }) => (sketch.rowOf(to) ?? 1) - 1));
    const width = Math.max(textWidth(shortLabel(root.name)), labelWidth(root));
    const place = roots.get(root.name) ?? { item: sketch.add(row, width), row };
    roots.set(root.name, place);
    sketch.connect(place.item, row, root);
  }
  for (const node of drawn) sketch.visit(node);
  const rows = diagram.isTree ? sketch.rows : orderRows(sketch.rows);
  if (diagram.isTree) placeTree(rows);
  else placeRows(rows, drawn.length > MOST_WITHOUT_TAGS ? 24 : 56);

  const items = rows.flat();
  const left = Math.min(items.at(0)?.x ?? 0, ...items.map(({ x, width }) => x - width / 2));
  const right = Math.max(left, ...items.map(({ x, width }) => x + width / 2));
  const gutter = greatest(diagram.rows.map((text) => textWidth(shortLabel(text), LABEL_SIZE)));
  const shift = 2 * MARGIN + gutter - left;
  const nodeHeight = drawn.some(({ note }) => note) ? 38 : 30;
  const hasLabels = [...drawn.flatMap(({ edges }) => edges), ...diagram.roots].some(
    ({ label }) => label,
  );
  const hasEnds = drawn.some(({ edges }) => edges.some(({ to }) => !sketch.nodes.has(to)));
  const pitch =
    nodeHeight + 26 + (hasLabels ? 20 : hasEnds ? 12 : 0) + Math.min(24, (right - left) / 50);
  const rowY = rows.map(
    (_, row) =>
      20 +
      row * pitch -
      (row === 0 ? 0 : diagram.roots.some(({ label }) => label) ? 0 : pitch - nodeHeight - 16),
  );
  const boxOf = (item: Item, row: number, size: Size): Box => ({
    x: item.x + shift,
    y: rowY[row],
    row,
    ...size,
  });
  return {
    width: right + shift + 2 * MARGIN,
    height:
      rowY[lastRow + 1] +
      pitch / 2 +
      (drawn.some(({ row, edges }) => row === lastRow && edges.length > 0) ? 20 : 0),
    nodes: new Map(
      drawn.map((node) => [node.id, boxOf(sketch.visit(node), node.row + 1, sizeOf(node))]),
    ),
    roots: new Map(
      [...roots].map(([name, { item, row }]) => [
        name,
        boxOf(item, row, { width: item.width, height: 20 }),
      ]),
    ),
    trunks: new Map([...sketch.trunks].map(([key, { x }]) => [key, x + shift])),
    gutter,
    tags,
    rowY,
    pitch,
    nodeHeight,
  };
}

/** Spreads a layout over more of a pane, without making its nodes any smaller there. */
export function spread(layout: Layout, pane: Size): Layout {
  const { width, height, gutter } = layout;
  const scale = Math.min(MOST_SCALE, scaleToFit(layout, pane));
  const across = clamp((pane.width / scale - gutter) / (width - gutter), 1, MOST_SPREAD);
  const down = clamp(pane.height / scale / height, 1, MOST_SPREAD);
  const xOf = (x: number): number => gutter + across * (x - gutter);
  const moved = <Key>(boxes: ReadonlyMap<Key, Box>): Map<Key, Box> =>
    new Map([...boxes].map(([key, box]) => [key, { ...box, x: xOf(box.x), y: down * box.y }]));
  return {
    ...layout,
    width: xOf(width),
    height: down * height,
    nodes: moved(layout.nodes),
    roots: moved(layout.roots),
    trunks: new Map([...layout.trunks].map(([key, x]) => [key, xOf(x)])),
    rowY: layout.rowY.map((y) => down * y),
    pitch: down * layout.pitch,
  };
}

/** Whether a layout has a place for all of a diagram, with every edge pointing down. */
export function holds({ nodes, roots, tags }: Layout, diagram: Diagram): boolean {
  const rowOf = (id: NodeId): number => nodes.get(id)?.row ?? Infinity;
  return (
    diagram.nodes.every(({ id, row }) => tags.has(id) || rowOf(id) === row + 1) &&
    diagram.roots.every(({ name, to }) => (roots.get(name)?.row ?? Infinity) < rowOf(to))
  );
}
