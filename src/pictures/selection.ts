import type { DOMAttributes, SyntheticEvent } from 'react';
import { create } from 'zustand';

/** One selection for all panes. Whatever has a `data-subject` attribute takes part. */
export interface Selection {
  /** Under the pointer, or focused. */
  readonly hovered?: string;
  /** Clicked, or under the caret. It also steers the pictures that show only a part. */
  readonly chosen?: string;
  /** What the current move is about. */
  readonly told?: string;
}

export const useSelection = create<Selection>(() => ({}));

export function hover(hovered: string | undefined): void {
  if (useSelection.getState().hovered !== hovered) useSelection.setState({ hovered });
}

export function choose(chosen: string | undefined): void {
  if (useSelection.getState().chosen !== chosen) useSelection.setState({ chosen });
}

export function clearSelection(): void {
  useSelection.setState({ hovered: undefined, chosen: undefined });
}

/** Tells whether any of some subjects is lit. */
export function useLit(): (...subjects: readonly (string | undefined)[]) => boolean {
  const lit = useSelection(({ hovered, chosen }) => hovered ?? chosen);
  return (...subjects) => lit !== undefined && subjects.includes(lit);
}

/** The subject to keep in view: the user's choice, or else the move's. */
export function useFocus(told: string | undefined): string | undefined {
  return useSelection(({ chosen }) => chosen) ?? told;
}

export function subjectOf({ target }: SyntheticEvent): string | undefined {
  return (
    (target instanceof Element && target.closest('[data-subject]')?.getAttribute('data-subject')) ||
    undefined
  );
}

/** Spread on an element, these make the subjects inside it answer to pointer and focus. */
export const pointing: DOMAttributes<Element> = {
  onPointerOver: (event) => hover(subjectOf(event)),
  onPointerLeave: () => hover(undefined),
  onFocus: (event) => hover(subjectOf(event)),
  onBlur: () => hover(undefined),
  onClick: (event) => choose(subjectOf(event)),
};
