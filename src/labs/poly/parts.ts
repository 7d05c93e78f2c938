import type { PolyPart } from './part';

/** By folder, in the order in which they run and are shown: ring, mapping, rewrite, algebra. */
export const PARTS: Readonly<Record<string, PolyPart>> = {};

export function folderOf(stage: string): string {
  const folders = Object.keys(PARTS);
  return folders.find((folder) => PARTS[folder].stages.some(({ id }) => id === stage)) ?? '';
}
