import { type ReactNode, useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import './styles/dialog.css';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal dialog, which is open for as long as it is mounted. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return createPortal(
    <dialog
      ref={dialog}
      className="dialog card"
      aria-label={title}
      onClose={onClose}
      // The player's keys are not meant here.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h2>{title}</h2>
      {children}
      <button onClick={() => dialog.current?.close()}>Close</button>
    </dialog>,
    document.body,
  );
}
