/**
 * Places a network in rows, with data flowing down. Each block stands just above its first user.
 * Over it is a slot for each operand, which holds an input's name or lets a wire through.
 */
import { greatest, sum } from '../../../engine/core/arrays';
import { fitted, type Point, type Size, textWidth } from '../../../pictures/geometry';
import { layOutLayers } from '../../../pictures/layered';
import type { Block, Drawing } from './drawing';

export const RADIUS = 13;
export const SMALL_TEXT = 11;
export const LEAF_TEXT = 12;
/** From a block's center up to the foot of its slots, and up to their top. */
export const SLOT_FOOT = 23;
const SLOT_TOP = 35;
const ROW_HEIGHT = 68;
const MARGIN = 12;
const WIRE_SLOT = 16;
const WIDEST_TEXT = 110;

export interface Leaf {
  readonly x: number;
  readonly text: string;
  readonly fullText: string;
}

export interface Wire {
  readonly path: string;
  /** The block that drives it, unless an input or a constant does. */
  readonly from?: number;
  readonly isCritical: boolean;
}

export interface PlacedBlock extends Point {
  readonly block: Block;
  readonly label: string;
  readonly halfWidth: number;
  readonly name?: string;
  /** Set where the name stands below, at the end of the block's only wire. */
  readonly isLast: boolean;
  readonly leaves: readonly Leaf[];
  readonly wires: readonly Wire[];
}

export interface NetworkLayout extends Size {
  readonly blocks: readonly PlacedBlock[];
}

function driversOf({ operands }: Block): number[] {
  return operands.filter((operand) => typeof operand === 'number');
}

function rowsOf(drawing: Drawing): { rows: number[]; isUsed: boolean[] } {
  const rows: number[] = [];
  for (const block of drawing) rows.push(greatest(driversOf(block).map((at) => rows[at] + 1)));
  const firstUse = rows.map(() => Infinity);
  for (let at = rows.length - 1; at >= 0; at--) {
    if (firstUse[at] < Infinity) rows[at] = firstUse[at] - 1;
    for (const driver of driversOf(drawing[at]))
      firstUse[driver] = Math.min(firstUse[driver], rows[at]);
  }
  return { rows, isUsed: firstUse.map((row) => row < Infinity) };
}

function measure(block: Block, isLast: boolean) {
  const label = fitted(block.label, WIDEST_TEXT);
  const name = block.name && fitted(block.name, WIDEST_TEXT);
  const halfWidth = label.length > 1 ? Math.max(22, textWidth(label) / 2 + 7) : RADIUS;
  const texts = block.operands.map((operand) =>
    typeof operand === 'string' ? fitted(operand, WIDEST_TEXT, LEAF_TEXT) : '',
  );
  const widths = texts.map((text) => Math.max(WIRE_SLOT, textWidth(text, LEAF_TEXT)) + 6);
  const slots = widths.map((width, at) => sum(widths.slice(0, at)) + (width - sum(widths)) / 2);
  const nameWidth = textWidth(name ?? '');
  const beside = Math.max(isLast ? 0 : nameWidth, textWidth(block.note ?? '', SMALL_TEXT));
  const left = Math.max(halfWidth, sum(widths) / 2, isLast ? nameWidth / 2 : 0) + 5;
  const right = Math.max(left, halfWidth + beside + 9);
  return { label, name, halfWidth, texts, slots, left, right };
}

/** Where the wire from a slot meets the block's outline, from its center. */
function portOf(slots: readonly number[], at: number, halfWidth: number): Point {
  const spread = slots.length > 1 ? (2 * at) / (slots.length - 1) - 1 : 0;
  if (halfWidth > RADIUS) return { x: spread * Math.min(halfWidth - 8, -slots[0]), y: -RADIUS };
  return { x: RADIUS * Math.sin(0.55 * spread), y: -RADIUS * Math.cos(0.55 * spread) };
}

export function layOutNetwork(drawing: Drawing): NetworkLayout {
  const { rows, isUsed } = rowsOf(drawing);
  const sizes = drawing.map((block, at) => measure(block, !isUsed[at]));
  const layered = layOutLayers(
    drawing.map((block, at) => ({
      top: rows[at],
      bottom: rows[at] + Number(!isUsed[at]),
      left: sizes[at].left,
      right: sizes[at].right,
      predecessors: [...new Set(driversOf(block))],
    })),
  );
  const centers = rows.map((row, at) => ({
    x: MARGIN + layered.x[at],
    y: MARGIN + SLOT_TOP + row * ROW_HEIGHT,
  }));
  const blocks = drawing.map((block, index): PlacedBlock => {
    const { x, y } = centers[index];
    const { label, name, halfWidth, texts, slots } = sizes[index];
    const critical = block.isCritical && driversOf(block).find((at) => drawing[at].isCritical);
    const wires = block.operands.map((operand, at): Wire => {
      const port = label ? portOf(slots, at, halfWidth) : { x: 0, y: RADIUS };
      const slot = x + slots[at];
      const arrival = `${slot} ${y - SLOT_FOOT}L${x + port.x} ${y + port.y}`;
      if (typeof operand === 'string') return { path: `M${arrival}`, isCritical: false };
      const from = centers[operand];
      const [turn, top] = [y - ROW_HEIGHT + RADIUS, y - SLOT_TOP + 3];
      const bend = `C${from.x} ${top - 4} ${slot} ${turn + 4} ${slot} ${top}`;
      const path = `M${from.x} ${from.y + RADIUS}V${turn}${bend}L${arrival}`;
      return { path, from: operand, isCritical: operand === critical };
    });
    const leaves = block.operands.flatMap((fullText, at) =>
      typeof fullText === 'string' ? { x: x + slots[at], text: texts[at], fullText } : [],
    );
    return { block, x, y, label, name, halfWidth, isLast: !isUsed[index], leaves, wires };
  });
  return {
    blocks,
    width: layered.width + 2 * MARGIN,
    height: greatest(centers.map(({ y }) => y)) + RADIUS + 26 + MARGIN,
  };
}
