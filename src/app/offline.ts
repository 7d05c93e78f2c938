import { IS_EMBEDDED } from './embedding';
import { firstPicture } from './first-picture';
import { MISSING_PART } from './missing-part';
import { useApp } from './store';

/** Has the service worker store the site. Where there is none, a script may be missing, and the user is told. */
export async function keepOffline(): Promise<void> {
  window.addEventListener('vite:preloadError', () => useApp.setState({ notice: MISSING_PART }));
  if (IS_EMBEDDED || import.meta.env.DEV) return;
  await firstPicture();
  // Without HTTPS or storage, the app works as long as the host is in reach.
  await navigator.serviceWorker?.register('./service-worker.js').catch(() => undefined);
}
