const COLORS = 8;

/** Colors repeat, which is why everything that has one also has a label. */
export function colorClass(color: number | undefined): string | undefined {
  return color === undefined ? undefined : `c${color % COLORS}`;
}

export function classes(...names: readonly (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
