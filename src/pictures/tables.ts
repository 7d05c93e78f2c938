/** What a picture shows, as tables: for a screen reader, for a spreadsheet, and to read off exact values. */
import { type RefObject, useLayoutEffect } from 'react';
import type { Pen } from './exports/pen';

/** `false` and `undefined` are empty cells. */
export type Cell = string | number | bigint | false | null | undefined;

export interface Table {
  readonly title?: string;
  /** The names of the columns. A column without any entry is left out. */
  readonly head?: readonly Cell[];
  /** The first cell of a row names it. */
  readonly rows: readonly (readonly Cell[])[];
}

/** Both are called only when a user asks. */
export interface Description {
  readonly tables?: () => readonly Table[];
  /** Paints what a canvas shows, in the colors that its element has at that moment. */
  readonly paint?: (pen: Pen) => void;
}

export const DESCRIPTIONS = new WeakMap<Element, Description>();

export function useDescription(picture: RefObject<Element | null>, description: Description): void {
  useLayoutEffect(() => {
    if (picture.current) DESCRIPTIONS.set(picture.current, description);
  });
}
