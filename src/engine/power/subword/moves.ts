import type { Fragment } from './fragments';

/** Pieces and units are those of the draft, which the paper's steps make. */
export type SubwordMove =
  /** It joins the final window of `peers`, opens one in their group, or opens a group. */
  | { kind: 'window'; window: number; by: 'join' | 'variant' | 'group'; peers: readonly number[] }
  | { kind: 'patterns' }
  | { kind: 'common'; family: number }
  /** `fragments` are all that the operation has so far. */
  | { kind: 'cut'; family: number; operation: number; fragments: readonly Fragment[] }
  | { kind: 'allocate'; family: number; units: readonly number[] }
  /** `distance` is to the piece that it `follows` on the unit, as that one is bound. */
  | {
      kind: 'bind';
      piece: number;
      unit: number;
      family?: number;
      follows?: number;
      distance: number;
      crossed: boolean;
    }
  | {
      kind: 'start';
      piece: number;
      unit: number;
      step: number;
      mobility: number;
      by: 'own' | 'other' | 'new';
    }
  | { kind: 'close'; unit: number; unitOf: readonly number[]; starts: readonly number[] }
  /** The draft misses a pin, or cannot do with the units allowed. */
  | { kind: 'misfit'; why: 'pins' | 'room' }
  | { kind: 'trial'; trial: number }
  | { kind: 'choose'; trial: number };
