interface Point {
  readonly latency: number;
  readonly area: number;
}

export function dominates(a: Point, b: Point): boolean {
  return a.latency <= b.latency && a.area <= b.area && (a.latency < b.latency || a.area < b.area);
}

/** The points that no other beats in both latency and area, fastest first. */
export function paretoFront<T extends Point>(points: readonly T[]): T[] {
  return points
    .filter((point) => !points.some((other) => dominates(other, point)))
    .toSorted((a, b) => a.latency - b.latency);
}
