/**
 * An R-tree in any number of dimensions (Guttman, 1984): a balanced tree in which each node knows
 * the box that bounds all below it, so a search skips what lies elsewhere. All boxes are known at
 * the start, so it is packed from the top down instead of grown by insertion.
 */
import { indices, leastBy } from '../core/arrays';
import { type Box, order, overlaps } from './box';

const FAN_OUT = 4;

interface Boxed {
  readonly box: Box;
}

interface TreeNode<Item> extends Boxed {
  readonly children?: readonly TreeNode<Item>[];
  readonly item?: Item;
}

function boundsOf(parts: readonly Boxed[]): Box {
  return parts[0].box.map(([least, most], axis) => {
    for (const { box } of parts) {
      if (box[axis][0] < least) least = box[axis][0];
      if (box[axis][1] > most) most = box[axis][1];
    }
    return [least, most];
  });
}

/**
 * Sorts along the axis on which the first `count` items reach least into the others. Lengths would
 * be no guide: one box can be a single point, and its neighbor half of a 64-bit range.
 */
function arranged<Item extends Boxed>(items: readonly Item[], count: number): readonly Item[] {
  const orders = indices(items[0].box.length).map((axis) => {
    const sorted = items.toSorted(
      ({ box: a }, { box: b }) => order(a[axis][0], b[axis][0]) || order(a[axis][1], b[axis][1]),
    );
    const border = sorted[count].box[axis][0];
    const crossing = sorted.filter(({ box }) => box[axis][0] <= border && border <= box[axis][1]);
    return { sorted, crossing: crossing.length };
  });
  return leastBy(orders, ({ crossing }) => crossing)?.sorted ?? items;
}

/** Halves the items until each group fits a subtree of this capacity. */
function groupsOf<Item extends Boxed>(
  items: readonly Item[],
  capacity: number,
): (readonly Item[])[] {
  if (capacity === 1) return items.map((item) => [item]);
  if (items.length <= capacity) return [items];
  const count = capacity * Math.floor(Math.ceil(items.length / capacity) / 2);
  const sorted = arranged(items, count);
  return [sorted.slice(0, count), sorted.slice(count)].flatMap((half) => groupsOf(half, capacity));
}

function pack<Item extends Boxed>(items: readonly Item[], capacity: number): TreeNode<Item> {
  if (capacity === 1) return { box: items[0].box, item: items[0] };
  const below = capacity / FAN_OUT;
  const children = groupsOf(items, below).map((group) => pack(group, below));
  return { box: boundsOf(children), children };
}

export class RTree<Item extends Boxed> {
  /** The boxes that all searches so far were compared with. */
  tests = 0;
  private readonly root: TreeNode<Item>;

  /** There must be at least one item. */
  constructor(items: readonly Item[]) {
    let capacity = 1;
    while (capacity < items.length) capacity *= FAN_OUT;
    this.root = pack(items, capacity);
  }

  overlapping(box: Box): Item[] {
    const found: Item[] = [];
    const visit = (node: TreeNode<Item>): void => {
      this.tests++;
      if (!overlaps(node.box, box)) return;
      if (node.item) found.push(node.item);
      node.children?.forEach(visit);
    };
    visit(this.root);
    return found;
  }
}
