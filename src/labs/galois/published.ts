/** Imaña's (2003) results on a Xilinx XC4013XL. A CLB there holds two 4-input LUTs and a third of 3. */

/** The degree, and the CLBs without and with the transpositional grouping. */
type Result = readonly [degree: number, ungrouped: number, grouped: number];

export interface Family {
  readonly name: string;
  /** n in x^m + x^n + 1. The all-one polynomials have none. */
  readonly middle?: (degree: number) => number;
  readonly results: readonly Result[];
}

// prettier-ignore
export const PUBLISHED: readonly Family[] = [
  { name: 'all-one',
    results: [[4, 6, 5], [10, 40, 37], [12, 54, 53], [18, 116, 106], [28, 281, 259], [36, 454, 428]] },
  { name: 'n = m − 1', middle: (m) => m - 1,
    results: [[4, 7, 6], [6, 16, 12], [7, 24, 18], [9, 40, 30], [15, 108, 79], [22, 220, 168]] },
  { name: 'n = (m + 1)/2', middle: (m) => (m + 1) / 2,
    results: [[5, 11, 9], [7, 23, 20], [9, 35, 32], [15, 92, 81]] },
  { name: 'n = (m − 1)/2', middle: (m) => (m - 1) / 2,
    results: [[5, 11, 11], [7, 23, 20], [9, 33, 30], [15, 90, 80]] },
  { name: 'n = 1', middle: () => 1,
    results: [[4, 8, 5], [6, 12, 14], [7, 22, 17], [9, 27, 31], [15, 83, 81]] },
];

/** What the thesis measured for this polynomial, if it did. */
export function publishedText(degree: number, taps: readonly number[]): string | undefined {
  const family = PUBLISHED.find(({ middle }) =>
    middle ? taps.length === 2 && taps[1] === middle(degree) : taps.length === degree,
  );
  const result = family?.results.find(([m]) => m === degree);
  return (
    result &&
    `Published, on a Xilinx XC4013XL: ${result[1]} CLBs ungrouped and ${result[2]} grouped.`
  );
}
