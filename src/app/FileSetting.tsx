import { lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import { counted } from '../engine/core/words';
import type { Field } from '../labs/settings';
import { bringFile, forgetFile, stopReading, useIntake } from './intake';
import { changeSettings } from './session';

const IntakeDialog = lazy(() => import('./IntakeDialog'));

/** A longer text would make the box sluggish. */
const MOST_EDITED = 200_000;

interface Props {
  readonly name: string;
  readonly field: Extract<Field, { kind: 'file' }>;
  readonly text: string;
}

/** A setting that is a file's text: it can be opened, edited in place, and put back. */
export default function FileSetting({ name, field, text }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [editing, setEditing] = useState(false);
  const { brought, share, contents, isChoosing, fault } = useIntake();
  const file = brought?.key === name ? brought.file : undefined;
  const isInitial = text === field.initial;
  const set = (changed: string): void => {
    forgetFile();
    changeSettings({ [name]: changed });
  };
  const what = field.label.toLowerCase();
  const state = isInitial
    ? field.empty
    : ((fault ? undefined : file?.name) ?? counted(text.trimEnd().split('\n').length, 'line'));
  return (
    <>
      <div className="file-setting">
        {file && share !== undefined ? (
          <>
            <progress aria-label={`Reading ${file.name}`} value={share} />
            <button className="link" onClick={stopReading}>
              Stop
            </button>
          </>
        ) : (
          <>
            <span title={state}>{state}</span>
            <button
              className="link"
              aria-label={`Open a file as the ${what}`}
              onClick={() => picker.current?.click()}
            >
              Open…
            </button>
            {text.length <= MOST_EDITED && (
              <button
                className="link"
                aria-label={`Edit the ${what}`}
                aria-expanded={editing}
                onClick={() => setEditing(!editing)}
              >
                {editing ? 'Hide' : 'Edit'}
              </button>
            )}
            {!isInitial && (
              <button
                className="link"
                aria-label={`Reset the ${what}`}
                onClick={() => set(field.initial)}
              >
                Reset
              </button>
            )}
          </>
        )}
        <input
          ref={picker}
          type="file"
          hidden
          data-setting={name}
          onChange={({ target }) => {
            const chosen = target.files?.[0];
            if (chosen) void bringFile(name, chosen);
            target.value = '';
          }}
        />
      </div>
      {file && contents !== undefined && (
        <button
          className="link file-choices"
          onClick={() => {
            useIntake.setState({ isChoosing: true });
            // The source may have other inputs by now.
            void bringFile(name, file);
          }}
        >
          How to read it…
        </button>
      )}
      <Suspense>{file && isChoosing && <IntakeDialog {...{ name, file }} />}</Suspense>
      {editing && text.length <= MOST_EDITED && (
        <textarea
          className="file-text"
          aria-label={field.label}
          rows={9}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => set(target.value)}
        />
      )}
    </>
  );
}
