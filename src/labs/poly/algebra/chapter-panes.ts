import type { ReactNode } from 'react';

/** The panes of one move of a chapter. The problem and the answer borrow the side ones. */
export interface ChapterPanes {
  readonly main: ReactNode;
  readonly side: ReactNode;
}
