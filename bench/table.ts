export interface Benchmark {
  readonly title: string;
  /** The first row is the head. */
  readonly rows: readonly (readonly (string | number)[])[];
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function ratio(value: number, baseline: number): string {
  return `${(value / baseline).toFixed(1)}×`;
}

export function markdown({ title, rows: [head, ...rows] }: Benchmark): string {
  const line = (cells: readonly (string | number)[]): string => `| ${cells.join(' | ')} |`;
  return [`## ${title}`, '', line(head), line(head.map(() => '---')), ...rows.map(line), ''].join(
    '\n',
  );
}
