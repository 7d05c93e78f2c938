import { greatest, indices, leastBy } from '../engine/core/arrays';
import { MOST_SCALE } from './camera';
import { type Point, scaleToFit, type Size } from './geometry';

export interface Circles extends Size {
  readonly points: readonly Point[];
  /** For each vertex, the center of its component's circle. */
  readonly centers: readonly Point[];
  /** Whether the circles were widened, which leaves room for straight chords. */
  readonly spread: boolean;
}

export const VERTEX_RADIUS = 18;
const SPACING = 2 * VERTEX_RADIUS + 9;
const MARGIN = VERTEX_RADIUS + 11;

function componentsOf(count: number, joined: (a: number, b: number) => boolean): number[][] {
  const left = new Set(indices(count));
  const components: number[][] = [];
  for (const first of left) {
    const members = [first];
    left.delete(first);
    for (const member of members)
      for (const other of left)
        if (joined(member, other) && left.delete(other)) members.push(other);
    components.push(members.toSorted((a, b) => a - b));
  }
  return components;
}

/** Each connected component on a circle, in rows that suit the shape of `pane`. */
export function layOutCircles(
  count: number,
  joined: (a: number, b: number) => boolean,
  pane: Size,
  spread = false,
): Circles {
  const room = spread ? Math.min(pane.width, pane.height) / 2 / MOST_SCALE - MARGIN : 0;
  const rings = componentsOf(count, joined).map((members) => {
    const tight = Math.max(46, SPACING / 2 / Math.sin(Math.PI / members.length));
    const radius = members.length === 1 ? 0 : Math.max(tight, (room * members.length) / count);
    return {
      members,
      radius,
      width: members.length === 2 ? 2 * MARGIN + 30 : 2 * (radius + MARGIN),
      height: 2 * (radius + MARGIN),
    };
  });
  const arranged = (perRow: number): Circles => {
    const points: Point[] = [];
    const centers: Point[] = [];
    let [width, top] = [1, 0];
    for (let first = 0; first < rings.length; first += perRow) {
      const row = rings.slice(first, first + perRow);
      const height = greatest(row.map((ring) => ring.height));
      let left = 0;
      for (const ring of row) {
        const center = { x: left + ring.width / 2, y: top + height / 2 };
        for (const [at, vertex] of ring.members.entries()) {
          const angle = (2 * Math.PI * at) / ring.members.length;
          points[vertex] = {
            x: center.x + ring.radius * Math.sin(angle),
            y: center.y - ring.radius * Math.cos(angle),
          };
          centers[vertex] = center;
        }
        left += ring.width;
      }
      [width, top] = [Math.max(width, left), top + height];
    }
    return { points, centers, spread, width, height: Math.max(1, top) };
  };
  const options = indices(rings.length).map((fewer) => arranged(rings.length - fewer));
  return leastBy(options, (option) => -Math.min(1.1, scaleToFit(option, pane))) ?? arranged(1);
}

function isClear(points: readonly Point[], from: Point, to: Point): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const distance = ({ x, y }: Point): number =>
    Math.abs(dx * (y - from.y) - dy * (x - from.x)) / Math.hypot(dx, dy);
  return points.every((each) => each === from || each === to || distance(each) > VERTEX_RADIUS + 5);
}

/** A chord that would graze the vertices between its ends bends toward the center. */
export function chord({ points, centers, spread }: Circles, a: number, b: number): string {
  const [from, to, center] = [points[a], points[b], centers[a]];
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const radius = Math.hypot(from.x - center.x, from.y - center.y);
  const inset = radius - Math.hypot(middle.x - center.x, middle.y - center.y);
  const adjacent = Math.hypot(from.x - to.x, from.y - to.y) < SPACING + 1;
  const pull =
    adjacent || radius < 50 || (spread && isClear(points, from, to))
      ? 0
      : Math.min(
          1,
          Math.max(0, 2 * (VERTEX_RADIUS + 22 - inset), 30) / Math.max(1, radius - inset),
        );
  return `M${from.x},${from.y}Q${middle.x + pull * (center.x - middle.x)},${middle.y + pull * (center.y - middle.y)} ${to.x},${to.y}`;
}
