import { type RefObject, useEffect } from 'react';
import { unmatched } from './differences';

/** What a picture names, and the labels and lines that belong to nothing named. */
const THINGS =
  '.pane-body :is([data-subject], text, tr, li, p, .line):not(.sticky *, [data-subject] *)';

/** A thing is what it says, wherever the layout has put it. Without a full label, its color counts too. */
function signature(thing: Element): string {
  const color = [...thing.classList].find((name) => /^c\d$/.test(name));
  return thing.getAttribute('aria-label') ?? `${thing.textContent} ${color}`;
}

function mark(sides: readonly Element[]): void {
  const things = sides.map((side) =>
    [...side.querySelectorAll(THINGS)].filter(({ textContent }) => textContent?.trim()),
  );
  const signatures = things.map((side) => side.map(signature));
  things.forEach((side, at) => {
    // While one side is still empty, nothing is known to differ.
    const others = signatures[1 - at] ?? [];
    const odd = new Set(others.length > 0 ? unmatched(signatures[at], others) : []);
    side.forEach((thing, index) => thing.toggleAttribute('data-differs', odd.has(index)));
  });
}

/** Keeps marking what either of the two children of an element shows and the other does not. */
export function useMarking(pair: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = pair.current;
    if (!element) return undefined;
    const update = (): void => mark([...element.children]);
    const observer = new MutationObserver(update);
    observer.observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['aria-label'],
    });
    update();
    return () => observer.disconnect();
  }, [pair]);
}
