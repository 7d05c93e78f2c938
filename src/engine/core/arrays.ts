/** 0, 1, …, length − 1. */
export function indices(length: number): number[] {
  return filled(length, 0).map((_, index) => index);
}

export function filled<T>(length: number, value: T): T[] {
  // oxlint-disable-next-line unicorn/no-new-array -- many times faster than Array.from
  return new Array<T>(length).fill(value);
}

/** `length` separate empty lists. */
export function buckets<T>(length: number): T[][] {
  return filled(length, 0).map(() => []);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Unlike `Math.max(...values)`, safe for lists of any length. */
export function greatest(values: readonly number[], least = 0): number {
  return values.reduce((best, value) => (value > best ? value : best), least);
}

/** The first item with the least key, or undefined for no items. */
export function leastBy<T>(items: Iterable<T>, key: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestKey = Infinity;
  for (const item of items) {
    const itemKey = key(item);
    if (best === undefined || itemKey < bestKey) {
      best = item;
      bestKey = itemKey;
    }
  }
  return best;
}

export function groupBy<T, Key>(items: Iterable<T>, key: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
