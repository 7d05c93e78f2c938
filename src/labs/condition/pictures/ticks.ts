/** Labels for an axis of integers of any size. */
import { abs, floorOf, fraction } from '../../../engine/algebra/fraction';
import type { Range } from '../../../engine/behavior/ranges';
import { lengthOf } from '../../../engine/condition/box';
import { clipped } from '../../../engine/core/words';
import { shareAt } from './window';

const MOST_CHARACTERS = 7;

export interface Axis {
  /** The variable, less an offset if its values are too long to write at each tick. */
  readonly title: string;
  readonly ticks: readonly { readonly share: number; readonly text: string }[];
}

/** Exact: 1500000000 is 1.5e9. */
function shortText(value: bigint): string {
  const digits = String(abs(value));
  const [first, rest] = [digits[0], digits.slice(1).replace(/0+$/, '')];
  const power = `${first}${rest && `.${rest}`}e${digits.length - 1}`;
  return (
    (value < 0n ? '−' : '') + (digits.length > 5 && power.length < digits.length ? power : digits)
  );
}

function stepFor(length: bigint, mostTicks: number): bigint {
  const least = length / BigInt(Math.max(1, Math.floor(mostTicks)));
  const power = 10n ** BigInt(String(least).length - 1);
  return [power, 2n * power, 5n * power].find((step) => step >= least) ?? 10n * power;
}

export function axisOf(name: string, window: Range, mostTicks: number): Axis {
  const step = stepFor(lengthOf(window), mostTicks);
  const values: bigint[] = [];
  for (let value = -floorOf(fraction(-window[0], step)) * step; value <= window[1]; value += step)
    values.push(value);
  const isLong =
    values.some((value) => shortText(value).length > MOST_CHARACTERS) && window[0] * window[1] > 0n;
  const offset = isLong ? values[0] : 0n;
  const half = (shareAt(window, window[0] + 1n) - shareAt(window, window[0])) / 2;
  return {
    title:
      offset === 0n
        ? name
        : `${name} ${offset < 0n ? '+' : '−'} ${clipped(shortText(abs(offset)), 42)}`,
    ticks: values.map((value) => ({
      share: shareAt(window, value) + half,
      text: shortText(value - offset),
    })),
  };
}
