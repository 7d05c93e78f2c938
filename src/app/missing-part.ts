import type { Notice } from './store';

export const MISSING_PART: Notice = {
  message:
    'A part of Synthscope could not be loaded: the connection is down, or the site was updated. Reloading keeps your work.',
  reload: true,
};

/** Each browser has its own words for an `import()` that failed. */
export function isMissingPart(message: string): boolean {
  return /dynamically imported module|importing a module script|unable to preload/i.test(message);
}
