import { type ReactNode, Suspense, useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { INTAKE_FORMS } from '../labs/intake-form';
import { bringFile, stopReading, useIntake } from './intake';
import { changeSettings } from './session';
import { useApp } from './store';
import './styles/intake.css';

/** The lab's form for how a file is read. Each change in it reads the file again. */
export default function IntakeDialog({ name, file }: { name: string; file: File }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const { contents, share, fault } = useIntake();
  const { lab, settings } = useApp((state) => state.design);
  const remarks = useApp((state) => state.shown?.output.notes);
  const Form = INTAKE_FORMS[lab];
  useEffect(() => dialog.current?.showModal(), []);
  return createPortal(
    <dialog
      ref={dialog}
      className="intake card"
      aria-label={`How to read ${file.name}`}
      onClose={() => useIntake.setState({ isChoosing: false })}
      // The player's keys are not meant here.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h2>{file.name}</h2>
      <div className="intake-form">
        <Suspense>
          <Form {...{ contents, settings, changeSettings }} />
        </Suspense>
      </div>
      <div className="intake-state" role="status">
        {share !== undefined ? (
          <>
            <progress aria-label={`Reading ${file.name}`} value={share} />
            <button className="link" onClick={stopReading}>
              Stop
            </button>
          </>
        ) : (
          <>
            <p className={fault && 'bad'}>{fault ?? remarks?.join(' ')}</p>
            {fault && (
              <button className="link" onClick={() => void bringFile(name, file)}>
                Read again
              </button>
            )}
          </>
        )}
      </div>
      <button onClick={() => dialog.current?.close()}>Close</button>
    </dialog>,
    document.body,
  );
}
