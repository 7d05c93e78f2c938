import type { Tracks } from './pool';

/** A decision about one pool. */
export type TrackMove =
  /** `rivals` counts, for a clique, the candidates that stay, and in a search the colors ruled out. */
  | {
      kind: 'assign';
      by: 'pin' | 'reserve' | 'edge' | 'color' | 'search' | 'seed' | 'clique' | 'ilp' | 'pack';
      item: number;
      track: number;
      rivals?: number;
    }
  | { kind: 'undo'; item: number; track: number }
  /** The binding so far is put aside, to look for one with `target` tracks. */
  | { kind: 'retry'; had: number; target: number; overLimit: boolean }
  /** That search failed, and the earlier binding comes back. */
  | { kind: 'restore'; tracks: Tracks; target: number; proved: boolean }
  /** The low-power binder's result. The toggles are those of one run. */
  | { kind: 'rebind'; tracks: Tracks; before: number; after: number }
  | { kind: 'model'; target: number; variables: number; rows: number; feasible: boolean };

/** A row of the clustering heuristic's table: the cost of each track, null where it conflicts. */
export interface CostRow {
  readonly pool: number;
  readonly item: number;
  /** The items, if more than this one, that go wherever it goes. */
  readonly along: readonly number[];
  readonly costs: readonly (number | null)[];
}

export interface Change {
  readonly pool: number;
  readonly item: number;
  readonly track: number;
}

/** A decision of a method that binds units and registers together. */
export type JointMove =
  | {
      kind: 'cluster';
      pool: number;
      items: readonly number[];
      track: number;
      cost: number;

      table: readonly CostRow[];
      open: number;
    }
  | {
      kind: 'improve';
      by: 'start' | 'cluster' | 'rebind' | 'reschedule' | 'ilp';
      changes: readonly Change[];
      /** The operations whose operands change places in this move. */
      swapped: readonly number[];
      registers: number;
      muxInputs: number;
      cost: number;
    };

export type BindMove = (TrackMove & { pool: number }) | JointMove;
