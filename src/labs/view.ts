import type { ReactNode } from 'react';
import type { Handoff, Output, StoryModule } from './lab';
import type { Settings } from './settings';

export interface StageProps<Data = unknown> {
  readonly output: Output<Data>;
  readonly stage: string;
  readonly move: number;
  /** What the move is about. */
  readonly subject?: string;
  /** The settings as they are now, which may be ahead of the output's. */
  readonly settings: Settings;
  readonly changeSettings: (changed: Settings) => void;
  /** Replaces the text of a source, as an edit that can be undone. */
  readonly editSource?: (index: number, text: string) => void;
  readonly goToMove: (move: number) => void;
  /** Opens another design, and leaves this one as it is. */
  readonly handOff?: (handoff: Handoff) => void;
}

/** What the editor must know of a source language. */
export interface Syntax {
  readonly id: string;
  /** What starts a comment. Without it, comments are those of C. */
  readonly comments?: readonly ('//' | '#')[];
  /** Set when words may hold hyphens, lines should wrap, and only keywords make sense. */
  readonly prose?: boolean;
  /** Set when lines should wrap, as long formulas do. */
  readonly wraps?: boolean;
  readonly keywords: readonly string[];
  readonly types: RegExp;
  /** Offered for completion, besides the keywords: a label and what it inserts. */
  readonly snippets: Readonly<Record<string, string>>;
}

/** What a lab's `view.tsx` exports. */
export interface LabView<Data = unknown> extends StoryModule<Data> {
  readonly Stage: (props: StageProps<Data>) => ReactNode;
  readonly syntaxOf: (text: string) => Syntax;
}
