/** Reads the file for a setting in a worker of its own, so that the page and its jobs go on. */
import { proxy, wrap } from 'comlink';
import { create } from 'zustand';
import { changeSettings } from './session';
import { labOf, useApp } from './store';
import type { intakeService } from './worker/intake-service';

interface IntakeState {
  /** The last file, kept so that it can be read again under other settings. */
  readonly brought?: { readonly key: string; readonly file: File };
  /** The share of it that has been read, while it is being read. */
  readonly share?: number;
}

export const useIntake = create<IntakeState>(() => ({}));

let worker: Worker | undefined;

export function stopReading(): void {
  worker?.terminate();
  worker = undefined;
  useIntake.setState({ share: undefined });
}

export function forgetFile(): void {
  stopReading();
  useIntake.setState({ brought: undefined });
}

export async function bringFile(key: string, file: File): Promise<void> {
  stopReading();
  const own = (worker = new Worker(new URL('../../workers/intake.ts', import.meta.url), {
    type: 'module',
    name: 'synthscope-intake',
  }));
  useIntake.setState({ brought: { key, file }, share: 0 });
  const { lab, settings } = useApp.getState().design;
  const report = proxy((share: number) => worker === own && useIntake.setState({ share }));
  const outcome = await new Promise<Awaited<ReturnType<typeof intakeService.read>>>(
    (resolve, reject) => {
      own.addEventListener('error', reject);
      wrap<typeof intakeService>(own)
        .read(file, { lab, key, settings }, report)
        .then(resolve, reject);
    },
  ).catch(() => ({ fault: { message: 'It cannot be read.', line: undefined } }));
  if (worker !== own) return;
  stopReading();
  if ('settings' in outcome) {
    useApp.setState({ notice: undefined });
    return changeSettings(outcome.settings);
  }
  const { message, line } = outcome.fault;
  const place = line ? `Line ${line}: ` : '';
  useApp.setState({ notice: { message: `${file.name} was not opened. ${place}${message}` } });
}

useApp.subscribe((state, before) => {
  const { brought } = useIntake.getState();
  if (!brought) return;
  if (state.opened !== before.opened) return forgetFile();
  const field = labOf(state).schema.fields[brought.key];
  const [now, then] = [state.design.settings, before.design.settings];
  // A change that came with the file's text is the reading's own.
  if (field.kind !== 'file' || now[brought.key] !== then[brought.key]) return;
  if (field.readBy?.some((key) => now[key] !== then[key]))
    void bringFile(brought.key, brought.file);
});
