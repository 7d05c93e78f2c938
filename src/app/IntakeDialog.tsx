import { type ReactNode, Suspense } from 'react';
import { INTAKE_FORMS } from '../labs/intake-form';
import { Dialog } from './Dialog';
import { bringFile, stopReading, useIntake } from './intake';
import { changeSettings } from './session';
import { useApp } from './store';
import './styles/intake.css';

/** The lab's form for how a file is read. Each change in it reads the file again. */
export default function IntakeDialog({ name, file }: { name: string; file: File }): ReactNode {
  const { contents, share, fault } = useIntake();
  const { lab, settings } = useApp((state) => state.design);
  const remarks = useApp((state) => state.shown?.output.notes);
  const Form = INTAKE_FORMS[lab];
  return (
    <Dialog
      title={`How to read ${file.name}`}
      onClose={() => useIntake.setState({ isChoosing: false })}
    >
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
    </Dialog>
  );
}
