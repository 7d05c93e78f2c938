import { type ReactNode, useEffect, useState } from 'react';
import { cancel, recompute } from './session';
import { useApp } from './store';

/** Appears only once a job has lasted a moment, so that typing does not make it flicker. */
export function Progress(): ReactNode {
  const progress = useApp((state) => state.progress);
  const design = useApp((state) => state.design);
  const [lasting, setLasting] = useState<unknown>();
  const isBusy = progress !== undefined;
  useEffect(() => {
    const timer = isBusy ? window.setTimeout(() => setLasting(design), 400) : undefined;
    return () => {
      window.clearTimeout(timer);
      setLasting(undefined);
    };
  }, [isBusy, design]);
  if (!isBusy || lasting !== design) return null;
  return (
    <div className="progress" role="status">
      <span className="spinner" />
      {progress}…<button onClick={cancel}>Cancel</button>
    </div>
  );
}

export function Notices(): ReactNode {
  const notice = useApp((state) => state.notice);
  const notes = useApp((state) => state.shown?.output.notes);
  return (
    <>
      {notice && (
        <div className="notice" role="alert">
          <span>{notice.message}</span>
          {notice.retry && <button onClick={recompute}>Run again</button>}
          {notice.reload && <button onClick={() => location.reload()}>Reload</button>}
          <button onClick={() => useApp.setState({ notice: undefined })}>Dismiss</button>
        </div>
      )}
      {notes?.map((note) => (
        <div key={note} className="notice">
          {note}
        </div>
      ))}
    </>
  );
}
