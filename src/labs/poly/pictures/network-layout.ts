/**
 * Places a network in rows, with data flowing down. Each block stands just above its first user.
 * Over it is a slot for each operand, which holds an input's name or lets a wire through.
 */
import { clamp, greatest, groupBy, indices, sum } from '../../../engine/core/arrays';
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
/** A wire that comes from farther aside curves, to keep above the neighbors' slots. */
const STRAIGHT_REACH = 30;
const WIDEST_TEXT = 110;
/** The length of wire that is as bad as one crossing, for each block of the network. */
const CROSSING = 40;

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

/** The operands of a sum or a product may change places, which uncrosses their wires. */
function commutes({ label, operands }: Block): boolean {
  return /^[+×]$/.test(label) && operands.length === 2;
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

/** Counts the pairs of wires that cross, between two rows or over a subtracter, when the blocks stand at `x`. */
function crossingCounter(
  drawing: Drawing,
  rows: readonly number[],
): (x: readonly number[]) => number {
  // Down to its last row, a wire stays in the column of its driver.
  const pieces = drawing.flatMap((block, to) =>
    driversOf(block).flatMap((from) =>
      indices(rows[to] - rows[from]).map((up) => ({
        row: rows[to] - up,
        from,
        to: up > 0 ? from : to,
      })),
    ),
  );
  const gaps = [...groupBy(pieces, ({ row }) => row).values()];
  const ordered = drawing.filter((block) => !commutes(block)).map(driversOf);
  return (x) => {
    let count = ordered.filter((drivers) =>
      drivers.some((from, at) => at > 0 && x[drivers[at - 1]] > x[from]),
    ).length;
    for (const gap of gaps)
      for (const a of gap)
        for (const b of gap) count += Number(x[a.from] < x[b.from] && x[a.to] > x[b.to]);
    return count;
  };
}

/** A block's texts and slots, and the room that it needs on each side of its center. */
interface Outline extends Pick<PlacedBlock, 'label' | 'name' | 'halfWidth'> {
  readonly texts: readonly string[];
  readonly slots: readonly number[];
  readonly left: number;
  readonly right: number;
}

function outlineOf(block: Block, isLast: boolean): Outline {
  const label = fitted(block.label, WIDEST_TEXT);
  const name = block.name && fitted(block.name, WIDEST_TEXT);
  const halfWidth = label.length > 1 ? Math.max(22, textWidth(label) / 2 + 7) : RADIUS;
  const texts = block.operands.map((operand) =>
    typeof operand === 'string' ? fitted(operand, WIDEST_TEXT, LEAF_TEXT) : '',
  );
  const widths = texts.map((text) => Math.max(WIRE_SLOT, textWidth(text, LEAF_TEXT)) + 6);
  const middles = widths.map((width, at) => sum(widths.slice(0, at)) + width / 2);
  // The wires' slots are over the center, so that a chain of blocks is a straight line.
  const wired = middles.filter((_, at) => !texts[at]);
  const center = wired.length > 0 ? sum(wired) / wired.length : sum(widths) / 2;
  const nameWidth = textWidth(name ?? '');
  const beside = Math.max(isLast ? 0 : nameWidth, textWidth(block.note ?? '', SMALL_TEXT));
  const body = Math.max(halfWidth, isLast ? nameWidth / 2 : 0);
  const reaches = [center, sum(widths) - center];
  if (commutes(block)) reaches.fill(greatest(reaches));
  const left = Math.max(body, reaches[0]) + 6;
  const right = Math.max(body, reaches[1], halfWidth + beside + 3) + 6;
  return { label, name, halfWidth, texts, slots: middles.map((x) => x - center), left, right };
}

/** With a lone input on the side that the block's wire does not come from, if it may change sides. */
function facing(block: Block, outline: Outline, offset: number): [Block['operands'], Outline] {
  const { texts, slots } = outline;
  const leaf = texts.findIndex(Boolean);
  if (!commutes(block) || leaf < 0 || offset * slots[leaf] <= 0 || Math.abs(offset) < RADIUS)
    return [block.operands, outline];
  const mirrored = { texts: texts.toReversed(), slots: slots.map((slot) => -slot).toReversed() };
  return [block.operands.toReversed(), { ...outline, ...mirrored }];
}

/** Where the wire from a slot meets the block, from its center. */
function portOf({ label, slots, halfWidth }: Outline, at: number): Point {
  if (!label) return { x: 0, y: RADIUS };
  if (halfWidth > RADIUS) {
    const scale = Math.min(1, (halfWidth - 6) / greatest(slots.map(Math.abs), 1));
    return { x: scale * slots[at], y: -RADIUS };
  }
  const angle = clamp(slots[at] / 20, -0.75, 0.75);
  return { x: RADIUS * Math.sin(angle), y: -RADIUS * Math.cos(angle) };
}

/** Down the driver's own column, and then across between two rows, clear of the inputs' names. */
function wirePath(from: Point, to: Point, outline: Outline, at: number): string {
  const { slots, texts } = outline;
  const port = portOf(outline, at);
  const end = `${to.x + port.x} ${to.y + port.y}`;
  const slot = to.x + slots[at];
  const [turn, top] = [to.y - ROW_HEIGHT + RADIUS, to.y - SLOT_TOP];
  const start = `M${from.x} ${from.y + RADIUS}V${turn}`;
  const passed = from.x < slot ? texts.slice(0, at) : texts.slice(at);
  if (passed.some(Boolean) && Math.abs(from.x - slot) > WIRE_SLOT)
    return `${start}C${from.x} ${top - 2} ${slot} ${turn + 2} ${slot} ${top + 4}L${end}`;
  if (Math.abs(from.x - slot) <= STRAIGHT_REACH) return `${start}L${end}`;
  return `${start}C${from.x} ${top - 2} ${slot + port.x} ${turn + 8} ${end}`;
}

export function layOutNetwork(drawing: Drawing): NetworkLayout {
  const { rows, isUsed } = rowsOf(drawing);
  const outlines = drawing.map((block, at) => outlineOf(block, !isUsed[at]));
  const crossingsAt = crossingCounter(drawing, rows);
  const layered = layOutLayers(
    drawing.map((block, at) => ({
      top: rows[at],
      bottom: rows[at] + Number(!isUsed[at]),
      left: outlines[at].left,
      right: outlines[at].right,
      predecessors: [...new Set(driversOf(block))],
    })),
    (x) => CROSSING * drawing.length * crossingsAt(x),
  );
  const centers = rows.map((row, at) => ({
    x: MARGIN + layered.x[at],
    y: MARGIN + SLOT_TOP + row * ROW_HEIGHT,
  }));
  const blocks = drawing.map((block, index): PlacedBlock => {
    const { x, y } = centers[index];
    const [first = x, second = Infinity] = driversOf(block).map((driver) => centers[driver].x);
    const [faced, outline] = facing(block, outlines[index], first - x);
    const { label, name, halfWidth, texts, slots } = outline;
    const critical =
      block.isCritical && Math.max(...driversOf(block).filter((at) => drawing[at].isCritical));
    const operands = commutes(block) && first > second ? faced.toReversed() : faced;
    const wires = operands.map((operand, at): Wire => {
      if (typeof operand === 'number') {
        const path = wirePath(centers[operand], { x, y }, outline, at);
        return { path, from: operand, isCritical: operand === critical };
      }
      const port = portOf(outline, at);
      const path = `M${x + slots[at]} ${y - SLOT_FOOT}L${x + port.x} ${y + port.y}`;
      return { path, isCritical: false };
    });
    const leaves = operands.flatMap((fullText, at) =>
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
