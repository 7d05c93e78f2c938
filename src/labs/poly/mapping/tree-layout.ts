/** Places the search tree from left to right. A node keeps its place through all the moves. */
import { buckets, greatest } from '../../../engine/core/arrays';
import { type Point, type Size, textWidth } from '../../../pictures/geometry';

export const NODE_HEIGHT = 38;
export const PADDING = 9;
const MOST_WIDTH = 250;
const [GAP, PITCH, MARGIN] = [30, 45, 12];

export interface NodeText {
  readonly parent?: number;
  /** It may be cut short. */
  readonly label: string;
  /** The two ends of the second line. */
  readonly footer: readonly string[];
}

/** `x` is its left side, and `y` its middle. */
export interface PlacedNode extends Point {
  readonly width: number;
}

/** Parents come before their children. */
export function layOutTree(nodes: readonly NodeText[]): Size & { places: PlacedNode[] } {
  const children = buckets<number>(nodes.length);
  const depths: number[] = [];
  const widths: number[] = [];
  for (const [at, { parent, label, footer }] of nodes.entries()) {
    if (parent !== undefined) children[parent].push(at);
    const depth = (depths[at] = parent === undefined ? 0 : depths[parent] + 1);
    const least = textWidth(footer.join(''), 11) + 4 * PADDING;
    const wanted = Math.max(least, Math.min(textWidth(label, 13) + 2 * PADDING, MOST_WIDTH));
    widths[depth] = Math.max(widths[depth] ?? 0, wanted);
  }
  const lefts = [MARGIN];
  for (const [depth, width] of widths.entries()) lefts.push(lefts[depth] + width + GAP);

  const places: PlacedNode[] = [];
  let rows = 0;
  const place = (at: number): number => {
    const below = children[at].map(place);
    const row = below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : rows++;
    const y = MARGIN + NODE_HEIGHT / 2 + row * PITCH;
    places[at] = { x: lefts[depths[at]], y, width: widths[depths[at]] };
    return row;
  };
  if (nodes.length > 0) place(0);
  return {
    places,
    width: greatest(places.map(({ x, width }) => x + width)) + MARGIN,
    height: greatest(places.map(({ y }) => y)) + NODE_HEIGHT / 2 + MARGIN,
  };
}
