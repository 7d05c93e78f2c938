import type { PolyPart } from './part';
import { RING } from './ring/part';

/** By folder, in the order in which they run and are shown: ring, mapping, rewrite, algebra. */
export const PARTS: Readonly<Record<string, PolyPart>> = { ring: RING };

export function folderOf(stage: string): string {
  const folders = Object.keys(PARTS);
  return folders.find((folder) => PARTS[folder].stages.some(({ id }) => id === stage)) ?? '';
}
