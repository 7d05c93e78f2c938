/** Reads the file for a setting in a worker of its own, so that the page and its jobs go on. */
import { proxy, wrap } from 'comlink';
import { create } from 'zustand';
import type { Found } from '../labs/intake';
import { studiesAt } from '../labs/stages';
import { changeSettings, goToStage } from './session';
import { labOf, useApp } from './store';
import type { intakeService } from './worker/intake-service';

interface IntakeState {
  /** The last file, kept so that it can be read again under other settings. */
  readonly brought?: { readonly key: string; readonly file: File };
  /** The share of it that has been read, while it is being read. */
  readonly share?: number;
  /** What it offers, for the lab's form. */
  readonly contents?: unknown;
  readonly isChoosing?: boolean;
  readonly wasShown?: boolean;
  /** Why it could not be read under the present choices. */
  readonly fault?: string;
}

export const useIntake = create<IntakeState>(() => ({}));

const SOURCE_AT_FAULT = { message: 'Correct the source first.', line: undefined };

let worker: Worker | undefined;

function endWorker(): void {
  worker?.terminate();
  worker = undefined;
  useIntake.setState({ share: undefined });
}

export function stopReading(): void {
  endWorker();
  useIntake.setState({ fault: 'Stopped before the end, so nothing was taken from the file.' });
}

export function forgetFile(): void {
  endWorker();
  useIntake.setState({}, true);
}

/** Goes to the stage that shows the file, once, and not from a study that the user has chosen. */
function showFile(key: string): void {
  const state = useApp.getState();
  const lab = labOf(state);
  const field = lab.schema.fields[key];
  const isStudying = studiesAt(lab, state.design.settings, state.position.stage).length > 0;
  if (field.kind === 'file' && field.stage && !isStudying && !useIntake.getState().wasShown)
    goToStage(field.stage);
  useIntake.setState({ wasShown: true });
}

export async function bringFile(key: string, file: File): Promise<void> {
  const isNew = useIntake.getState().brought?.file !== file;
  if (isNew) forgetFile();
  else endWorker();
  const own = (worker = new Worker(new URL('../../workers/intake.ts', import.meta.url), {
    type: 'module',
    name: 'synthscope-intake',
  }));
  useIntake.setState({ brought: { key, file }, share: 0, fault: undefined });
  const { lab, settings, sources } = useApp.getState().design;
  const report = proxy((share: number) => worker === own && useIntake.setState({ share }));
  const found = proxy(({ contents, hasChoices }: Found) => {
    if (useIntake.getState().brought?.file !== file) return;
    useIntake.setState({ contents, ...(isNew && hasChoices && { isChoosing: true }) });
  });
  const outcome = await new Promise<Awaited<ReturnType<typeof intakeService.read>>>(
    (resolve, reject) => {
      own.addEventListener('error', reject);
      wrap<typeof intakeService>(own)
        .read(file, { lab, key, settings, sources }, report, found)
        .then(resolve, reject);
    },
  ).catch(() => ({ fault: { message: 'It cannot be read.', line: undefined } }));
  if (worker !== own) return;
  endWorker();
  if ('settings' in outcome && key in outcome.settings) {
    useApp.setState({ notice: undefined });
    changeSettings(outcome.settings);
    return showFile(key);
  }
  const { message, line } = 'fault' in outcome ? outcome.fault : SOURCE_AT_FAULT;
  const fault = `${line ? `Line ${line}: ` : ''}${message}`;
  useIntake.setState({ fault });
  useApp.setState({ notice: { message: `${file.name} was not opened. ${fault}` } });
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
