import { ALGEBRA } from './algebra/part';
import { MAPPING } from './mapping/part';
import type { PolyPart } from './part';
import { REWRITE } from './rewrite/part';
import { RING } from './ring/part';

/** By folder, in the order in which they run and are shown: ring, mapping, rewrite, algebra. */
export const PARTS: Readonly<Record<string, PolyPart>> = {
  ring: RING,
  mapping: MAPPING,
  rewrite: REWRITE,
  algebra: ALGEBRA,
};

export function folderOf(stage: string): string {
  const folders = Object.keys(PARTS);
  return folders.find((folder) => PARTS[folder].stages.some(({ id }) => id === stage)) ?? '';
}
