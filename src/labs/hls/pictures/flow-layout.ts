import { clamp, greatest, indices } from '../../../engine/core/arrays';
import { clipped } from '../../../engine/core/words';
import { FOLLOWING_SCALE, isReadableWhole } from '../../../pictures/camera';
import { scaleToFit, type Size, textWidth } from '../../../pictures/geometry';
import { layOutLayers } from '../../../pictures/layered';
import type { FlowNode } from './flow-model';

/** An operation to draw, which may be shown in any of the steps from `first` to `last`. */
export interface FlowItem {
  readonly operation: number;
  readonly id: string;
  readonly node: FlowNode;
  readonly first: number;
  readonly last: number;
  /** The steps that its mobility bar may cover. */
  readonly frame?: readonly [number, number];
  /** The longest text that will stand under its name. */
  readonly note: string;
}

export interface FlowLayout extends Size {
  /** Rows too low for operands above the nodes have them at the side. */
  readonly compact: boolean;
  readonly radius: number;
  readonly rowHeight: number;
  /** The step of each row. Steps in which nothing is drawn may have none. */
  readonly steps: readonly number[];
  readonly xOf: ReadonlyMap<number, number>;
  readonly yOf: (step: number) => number;
}

export const GUTTER = 62;
const ROOMY_ROW = 88;
const COMPACT_ROW = 45;
export const MOST_FULL_ROWS = 60;

/** A compact picture is shown smaller, so its letters are drawn larger. */
export function labelSize(compact: boolean): number {
  return compact ? 14.5 : 12.5;
}

export function nameOf({ id, node }: FlowItem, compact: boolean): string {
  return clipped(id, 14) + (compact && node.results ? ` → ${node.results}` : '');
}

export function sideLeaves({ leaves }: FlowNode): string {
  return leaves.filter(Boolean).join(', ');
}

export function isCompact(rows: number, pane: Size): boolean {
  return pane.height / rows < 0.72 * ROOMY_ROW;
}

/** The steps that get a row: all of a short schedule, else those in which something is drawn. */
export function rowSteps(items: readonly FlowItem[], latency: number, whole: boolean): number[] {
  if (whole && latency <= MOST_FULL_ROWS) return indices(latency).map((row) => row + 1);
  const steps = items.flatMap(({ first, last }) =>
    last - first < 4 ? indices(last - first + 1).map((at) => first + at) : [first, last],
  );
  return [...new Set(steps)].toSorted((a, b) => a - b);
}

/** The costly part, which does not depend on the exact size of the pane. */
export function placeColumns(
  items: readonly FlowItem[],
  steps: readonly number[],
  compact: boolean,
): ReturnType<typeof layOutLayers> {
  const place = new Map(items.map(({ operation }, at) => [operation, at]));
  const radius = compact ? 15 : 20;
  return layOutLayers(
    items.map((item) => {
      const { node, first, last, note, frame } = item;
      const side = greatest(
        [nameOf(item, compact), note, node.guard ?? ''].map((text) =>
          textWidth(text, labelSize(compact)),
        ),
      );
      const [leftLeaf = 0, ...others] = node.leaves.map((leaf) =>
        leaf ? textWidth(leaf) + (node.leaves.length > 2 ? 22 : 14) : 0,
      );
      const above = compact ? 0 : greatest(others);
      const below = compact ? 0 : textWidth(node.results) / 2;
      const beside =
        compact && sideLeaves(node)
          ? radius + 6 + textWidth(sideLeaves(node), labelSize(compact))
          : 0;
      return {
        top: steps.indexOf(first),
        bottom: steps.indexOf(last),
        thin: frame && ([steps.indexOf(frame[0]), steps.indexOf(frame[1])] as const),
        left: greatest([radius + 3, compact ? beside : leftLeaf, below]) + 3,
        right: greatest([radius + 7 + side, above, 2 * below + 12]) + 2,
        predecessors: node.edges.flatMap(({ from }) => place.get(from) ?? []),
      };
    }),
  );
}

/** Stretches the columns and rows to fill the pane. */
export function fitFlow(
  items: readonly FlowItem[],
  steps: readonly number[],
  columns: ReturnType<typeof layOutLayers>,
  pane: Size,
): FlowLayout {
  const compact = isCompact(steps.length, pane);
  const natural = {
    width: GUTTER + columns.width + 12,
    height: steps.length * (compact ? COMPACT_ROW : ROOMY_ROW),
  };
  const scale = isReadableWhole(natural, pane)
    ? Math.min(1.15, scaleToFit(natural, pane))
    : FOLLOWING_SCALE;
  const width = Math.max(natural.width, pane.width / scale);
  const rowHeight = clamp(pane.height / scale / steps.length, natural.height / steps.length, 170);
  const stretch = Math.min(1.5, (width - GUTTER - 12) / columns.width);
  const left = GUTTER + (width - GUTTER - 12 - stretch * columns.width) / 2;
  const rowOf = new Map(steps.map((step, row) => [step, row]));
  return {
    compact,
    rowHeight,
    steps,
    width,
    radius: compact ? 15 : 20,
    height: rowHeight * steps.length,
    xOf: new Map(items.map(({ operation }, at) => [operation, left + stretch * columns.x[at]])),
    yOf: (step) =>
      ((rowOf.get(step) ?? steps.findLastIndex((each) => each < step)) + 0.5) * rowHeight,
  };
}

/** Down the producer's own column, then across in the gap above the consumer. */
export function edgePath(
  { radius, rowHeight }: Pick<FlowLayout, 'radius' | 'rowHeight'>,
  from: [number, number],
  to: [number, number],
): string {
  const [[x1, y1], [x2, y2]] = [from, to];
  const [start, end] = [y1 + radius, y2 - radius - 6];
  const turn = Math.max(start, y2 - rowHeight + radius);
  const middle = (turn + end) / 2;
  return `M${x1},${start}V${turn}C${x1},${middle + 3} ${x2},${middle - 3} ${x2},${end + 1}`;
}
