import { create } from 'zustand';
import { designOf, findLab, FIRST_LAB } from '../labs/known';
import type { Design, Lab, Output, Position, Result } from '../labs/lab';
import type { Saved } from '../labs/saved';
import type { Draft } from './drafts';

export interface Notice {
  readonly message: string;
  /** Whether running the design again may help. */
  readonly retry?: boolean;
  /** Whether loading the page again may help. */
  readonly reload?: boolean;
}

/** A design with all that it takes to return to it. */
export type Visit = Saved &
  Partial<Pick<AppState, 'draft' | 'folded' | 'nextSource' | 'origin' | 'unsaved'>>;

export interface AppState extends Saved {
  readonly position: Position;
  /** Counts the designs opened, so that the editor knows a new one from an edit. */
  readonly opened: number;
  /** For each source, whether a card stands in the place of its editor. */
  readonly folded: readonly boolean[];
  /** The source that a file replaces, unless the user says which: they take turns. */
  readonly nextSource: number;
  /** What was open before a result was handed to this lab. */
  readonly origin?: Visit;
  /** Where edits are being saved; absent until the first. */
  readonly draft?: Draft;
  /** Set while the last try at saving has failed. */
  readonly unsaved?: boolean;
  /** The newest result, and the design that it is for. */
  readonly latest?: { readonly design: Design; readonly result: Result };
  /** The newest result that had something to show. */
  readonly shown?: { readonly design: Design; readonly output: Output };
  /** A result to compare with, and the studies that it includes. */
  readonly pinned?: NonNullable<AppState['shown']> & { readonly studies: readonly string[] };
  /** Set while a job runs. */
  readonly progress?: string;
  readonly notice?: Notice;
  /** Set instead of showing any design, when the link in the address cannot be read. */
  readonly brokenLink?: string;
  readonly playing: boolean;
  readonly showsDesigns?: boolean;
  readonly presenting?: boolean;
  /** While presenting or embedded, whether the source is beside the pictures. */
  readonly showsSource?: boolean;
}

const [firstExample] = FIRST_LAB.examples;

export const useApp = create<AppState>(() => ({
  design: designOf(FIRST_LAB, firstExample),
  position: { stage: firstExample.stage },
  opened: 0,
  folded: [false],
  nextSource: 0,
  playing: false,
}));

export function labOf({ design }: Pick<AppState, 'design'>): Lab {
  return findLab(design.lab) ?? FIRST_LAB;
}

export function lastMoveOf({ shown, position }: AppState): number {
  return shown?.output.moves[position.stage]?.[0] ?? 0;
}

export function moveOf(state: AppState): number {
  return Math.min(state.position.move ?? Infinity, lastMoveOf(state));
}

export function savedOf({ design, position, name, lesson, notes }: Saved): Saved {
  return { design, position, name, lesson, notes };
}

export function visitOf(state: AppState): Visit {
  const { draft, folded, nextSource, origin, unsaved } = state;
  return { ...savedOf(state), draft, folded, nextSource, origin, unsaved };
}
