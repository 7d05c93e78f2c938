import {
  createReadStream,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../engine/core/diagnostics';
import { checkSourceSize, decodeText } from '../engine/core/text';
import { type IntakeRequest, takeIn } from '../labs/intake';
import type { Settings } from '../labs/settings';

const REASONS = new Map(
  Object.entries({
    ENOENT: 'there is no such file or folder',
    EISDIR: 'it is a folder',
    EACCES: 'permission is denied',
    ENOTDIR: 'a part of its path is not a folder',
    ENOSPC: 'the disk is full',
  }),
);

function explained(error: unknown, action: string): unknown {
  if (!(error instanceof Error) || !('code' in error)) return error;
  return new InputError(`Cannot ${action}: ${REASONS.get(String(error.code)) ?? error.message}.`);
}

/** `-` is standard input. */
export function readText(path: string): string {
  try {
    if (path !== '-') checkSourceSize(statSync(path).size);
    return decodeText(readFileSync(path === '-' ? 0 : path));
  } catch (error) {
    throw explained(error, 'read it');
  }
}

/** Streams the file for a setting, and gives the settings that it changes. */
export async function readSetting(
  path: string,
  request: IntakeRequest,
  report: (share: number) => void,
): Promise<Settings> {
  try {
    const { size } = statSync(path);
    const chunks = (): AsyncIterable<Uint8Array> =>
      createReadStream(path, { highWaterMark: 2 ** 20 });
    return await takeIn({ name: basename(path), size, chunks }, request, report);
  } catch (error) {
    throw explained(error, 'read it');
  }
}

export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false }));
  return (
    !!first && !!second && first.isFile() && first.dev === second.dev && first.ino === second.ino
  );
}

/** Writes beside the file and then renames, so that a failed write leaves the old file whole. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const target = existing ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    writeFileSync(draft, content, { mode: existing?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw explained(error, `write ${path}`);
  }
}
