/** Places the nodes of a DAG in rows: the simple conditions on top, and the whole at the bottom. */
import { type Dag, operandsOf } from '../../../engine/condition/dag';
import { greatest } from '../../../engine/core/arrays';
import { successorsOf } from '../../../engine/core/topological';
import type { Point, Size } from '../../../pictures/geometry';
import { layOutLayers } from '../../../pictures/layered';

export const PLANE = 96;
export const LABEL_WIDTH = 170;
const MOST_NODES = 24;
const ROW = PLANE + 46;
const MARGIN = 10;
const HEADING = 22;

export interface DagLayout extends Size {
  /** The top left corner of the plane of each node that is shown. */
  readonly places: ReadonlyMap<number, Point>;
  readonly edges: readonly { readonly from: number; readonly to: number; readonly path: string }[];
}

/** All nodes, or of a large DAG those nearest to one. */
export function nodesAround({ nodes }: Dag, focus: number): number[] {
  const readers = successorsOf(nodes.map(operandsOf));
  const near = new Set([focus]);
  for (const node of near)
    for (const next of [...operandsOf(nodes[node]), ...readers[node]])
      if (near.size < MOST_NODES) near.add(next);
  return [...near].sort((a, b) => a - b);
}

/** `labelWidths` is by node, for the text above each plane. */
export function layOutDag(
  { nodes }: Dag,
  shown: readonly number[],
  labelWidths: readonly number[],
): DagLayout {
  const operands = shown.map((node) =>
    operandsOf(nodes[node])
      .map((operand) => shown.indexOf(operand))
      .filter((at) => at >= 0),
  );
  const rows: number[] = [];
  for (const own of operands) rows.push(greatest(own.map((at) => rows[at] + 1)));
  // A simple condition comes down to just above its first reader.
  const readers = successorsOf(operands);
  readers.forEach((all, at) => {
    if (operands[at].length === 0 && all.length > 0)
      rows[at] = Math.min(...all.map((each) => rows[each])) - 1;
  });
  const { x, width } = layOutLayers(
    shown.map((node, at) => {
      const half = Math.max(PLANE, labelWidths[node]) / 2 + MARGIN;
      return {
        top: rows[at],
        bottom: rows[at],
        left: half,
        right: half,
        predecessors: operands[at],
      };
    }),
  );
  const top = (at: number): number => MARGIN + HEADING + ROW * rows[at];
  const edges = operands.flatMap((own, at) =>
    own.map((from) => {
      const side =
        own.length === 1 ? 0 : x[from] < x[own.find((other) => other !== from) ?? from] ? -1 : 1;
      const [turn, end] = [top(at) - ROW + PLANE, x[at] + (side * PLANE) / 3.2];
      const middle = (turn + top(at)) / 2;
      const path = `M${x[from]} ${top(from) + PLANE}V${turn}C${x[from]} ${middle} ${end} ${middle - 14} ${end} ${top(at)}`;
      return { from: shown[from], to: shown[at], path };
    }),
  );
  const places = new Map(shown.map((node, at) => [node, { x: x[at] - PLANE / 2, y: top(at) }]));
  return { places, edges, width, height: MARGIN + HEADING + ROW * greatest(rows) + PLANE + MARGIN };
}
