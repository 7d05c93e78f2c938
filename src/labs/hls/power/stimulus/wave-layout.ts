import { extentOf, type Stimulus } from '../../../../engine/stimulus/stimulus';
import type { Size } from '../../../../pictures/geometry';

export interface Wave {
  readonly path: string;
  readonly least: bigint;
  readonly most: bigint;
  /** The height of a value. */
  readonly y: (value: bigint) => number;
}

/**
 * An input as a staircase over the runs. Where several runs share a pixel, it spans their least and
 * greatest values, so that no peak is lost and the path stays short.
 */
export function waveOf(stimulus: Stimulus, input: number, { width, height }: Size): Wave {
  const [least, most] = extentOf(stimulus, input);
  const y = (value: bigint): number =>
    least === most ? height / 2 : (height * Number(most - value)) / Number(most - least);
  const columns = Math.min(stimulus.length, Math.floor(width));
  const runAt = (column: number): number => Math.floor((column * stimulus.length) / columns);
  let path = `M0,${y(stimulus[0][input]).toFixed(1)}`;
  for (let column = 0; column < columns; column++) {
    const runs = stimulus.slice(runAt(column), runAt(column + 1));
    for (const value of new Set(extentOf(runs, input))) path += `V${y(value).toFixed(1)}`;
    path += `H${(((column + 1) * width) / columns).toFixed(1)}`;
  }
  return { path, least, most, y };
}
