/** A picture as plain data, in pixels from its top left. Every export is written from this. */
import type { Point, Size } from '../geometry';

export interface Paint {
  /** `#rrggbb` */
  readonly color: string;
  readonly opacity: number;
}

export interface Stroke extends Paint {
  readonly width: number;
  readonly dashes?: readonly number[];
  readonly isRound?: boolean;
}

/** A move or a line has one point, a cubic curve three, and a closing none. */
export interface Segment {
  readonly kind: 'M' | 'L' | 'C' | 'Z';
  readonly points: readonly Point[];
}

interface Painted {
  readonly fill?: Paint;
  readonly stroke?: Stroke;
}

export interface Path extends Painted {
  readonly kind: 'path';
  readonly segments: readonly Segment[];
}

export interface Box extends Painted, Point, Size {
  readonly kind: 'box';
  /** Of its corners. At most half of its shorter side. */
  readonly radius: number;
}

export type Family = 'sans' | 'serif' | 'mono';

export interface Run extends Paint {
  readonly text: string;
  readonly size: number;
  readonly family: Family;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly line?: 'underline' | 'line-through';
  /** Extra room before it. */
  readonly gap?: number;
}

/** One line of text. Its point is on the baseline. */
export interface Label extends Point {
  readonly kind: 'label';
  readonly anchor: 'start' | 'middle' | 'end';
  /** Clockwise, in degrees. */
  readonly angle: number;
  readonly runs: readonly Run[];
  /** Where it is known: the width past which a wider font would run into the next words. */
  readonly room?: number;
}

export type Mark = Path | Box | Label;

export interface Drawing extends Size {
  readonly title: string;
  /** From the back to the front. */
  readonly marks: readonly Mark[];
}

export function isCircle({ width, height, radius }: Box): boolean {
  return Math.max(width, height) - 2 * radius < 0.01;
}

/** Two decimals are finer than any screen or printer. */
export function rounded(value: number): number {
  return Math.round(100 * value) / 100;
}
