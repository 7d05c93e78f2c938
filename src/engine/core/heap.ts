/** A binary min-heap. */
export class Heap<T> {
  private readonly items: T[] = [];
  private readonly compare: (a: T, b: T) => number;

  constructor(compare: (a: T, b: T) => number) {
    this.compare = compare;
  }

  get size(): number {
    return this.items.length;
  }

  peek(): T | undefined {
    return this.items[0];
  }

  push(item: T): void {
    const { items } = this;
    let at = items.length;
    while (at > 0 && this.compare(item, items[(at - 1) >> 1]) < 0) {
      items[at] = items[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    items[at] = item;
  }

  /** Removes the least item. The heap must not be empty. */
  pop(): T {
    const { items } = this;
    const least = items[0];
    const last = items[items.length - 1];
    const size = --items.length;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && this.compare(items[child + 1], items[child]) < 0) child++;
      if (this.compare(items[child], last) >= 0) break;
      items[at] = items[child];
      at = child;
    }
    if (size > 0) items[at] = last;
    return least;
  }

  /** The `count` least items, in order, left in the heap. */
  first(count: number): T[] {
    const taken: T[] = [];
    while (taken.length < count && this.size > 0) taken.push(this.pop());
    for (const item of taken) this.push(item);
    return taken;
  }
}
