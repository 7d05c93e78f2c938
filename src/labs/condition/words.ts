/** Numbers, boxes and points as they are written for people. */
import { abs } from '../../engine/algebra/fraction';
import type { Range } from '../../engine/behavior/ranges';
import type { Box, Point } from '../../engine/condition/box';
import type { Relation } from '../../engine/condition/interval';
import { groupBy } from '../../engine/core/arrays';
import { clipped, listed } from '../../engine/core/words';
import type { ConditionData } from './data';

const MOST_DIGITS = 12;
const MOST_NAMED_AXES = 5;
const MOST_LISTED_VALUES = 8;

export const RELATION_SIGNS: Record<Relation, string> = {
  lt: '<',
  le: '≤',
  gt: '>',
  ge: '≥',
  eq: '=',
  ne: '≠',
};

export const JUNCTION_SIGNS = { and: '&&', or: '||', not: '!' };

export function raised(exponent: number): string {
  return Array.from(String(exponent), (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
}

/** In full, or past `mostDigits` by its first three digits. */
export function numberText(value: bigint, mostDigits = MOST_DIGITS): string {
  const digits = String(abs(value));
  const size =
    digits.length > mostDigits
      ? `${digits[0]}.${digits.slice(1, 3)}×10${raised(digits.length - 1)}`
      : digits;
  return value < 0n ? `−${size}` : size;
}

export function countText(count: bigint): string {
  return count < 10n ** 10n ? count.toLocaleString('en-US') : numberText(count, 0);
}

export function pointsText(count: bigint): string {
  return `${countText(count)} ${count === 1n ? 'point' : 'points'}`;
}

/** Rounded down, so that only the whole is 100%. */
export function shareText(part: bigint, whole: bigint): string {
  const share = Number((10_000n * part) / whole) / 100;
  return share === 0 && part > 0n ? 'under 0.01%' : `${share}%`;
}

export function rangeText([least, most]: Range): string {
  return `[${numberText(least)}, ${numberText(most)}]`;
}

export function nameOf({ formula }: ConditionData, axis: number): string {
  return clipped(formula.variables[axis].name, 20);
}

export function sideText(data: ConditionData, box: Box, axis: number): string {
  const [least, most] = box[axis];
  const values = least === most ? `= ${numberText(least)}` : `∈ ${rangeText(box[axis])}`;
  return `${nameOf(data, axis)} ${values}`;
}

/** By the variables that it restricts. */
export function boxText(data: ConditionData, box: Box): string {
  const { domain } = data.dag;
  const sides = box.flatMap(([least, most], axis) =>
    least > domain[axis][0] || most < domain[axis][1] ? sideText(data, box, axis) : [],
  );
  if (sides.length === 0) return 'the whole domain';
  return `⟨${sides.length > MOST_NAMED_AXES ? listed(sides, 'and', MOST_NAMED_AXES) : sides.join(', ')}⟩`;
}

/** With all its digits, so that it can be tried. Many variables are grouped by value. */
export function pointText(data: ConditionData, point: Point): string {
  const equation = (axes: readonly number[]): string =>
    [...axes.map((axis) => nameOf(data, axis)), numberText(point[axes[0]], 80)].join(' = ');
  if (point.length <= MOST_LISTED_VALUES)
    return point.map((_, axis) => equation([axis])).join(', ') || 'its only point';
  const [commonest, ...others] = [...groupBy(point.keys(), (axis) => point[axis]).values()].sort(
    (a, b) => b.length - a.length,
  );
  const rest = `all ${others.length > 0 ? 'others' : 'variables'} ${numberText(point[commonest[0]], 80)}`;
  return [...others.map(equation), commonest.length > 2 ? rest : equation(commonest)].join(', ');
}
