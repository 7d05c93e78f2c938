import { useApp } from './store';
import { loadView } from './views';

function firstAnswer(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useApp.subscribe(check);
    function check(): void {
      const { latest, brokenLink, notice } = useApp.getState();
      if (!latest && !brokenLink && !notice) return;
      stop();
      resolve();
    }
    check();
  });
}

/** A design whose first result takes long should not keep the editor and the menus away. */
const PATIENCE_MS = 10_000;

async function waitForPaint(): Promise<void> {
  await Promise.race([firstAnswer(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  await loadView(useApp.getState().design.lab).catch(() => undefined);
  // React may hold a picture back for a moment after its code has come.
  for (
    let tries = 0;
    tries < 120 && useApp.getState().shown && !document.querySelector('.pane');
    tries++
  ) {
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  await new Promise((resolve) => setTimeout(resolve, 60));
}

let painted: Promise<void> | undefined;

/** Whatever the first picture can do without waits for this before it loads. */
export function firstPicture(): Promise<void> {
  return (painted ??= waitForPaint());
}
