import { type ReactNode, useEffect, useState } from 'react';
import { MOST_NAME_LENGTH, titleOf } from '../labs/saved';
import { saveDesignFile } from './design-file';
import { duplicate, nameOpenDesign, remove, rename } from './designs';
import { Dialog } from './Dialog';
import { type Draft, listDrafts, savedWhen } from './drafts';
import { openDraft } from './opening';
import { labOf, useApp } from './store';

const close = (): void => useApp.setState({ showsDesigns: false });

function NameForm({
  label,
  name,
  save,
}: {
  label: string;
  name: string;
  save: (name: string) => void;
}): ReactNode {
  const [typed, setTyped] = useState(name);
  return (
    <form
      className="name-form"
      onSubmit={(event) => {
        event.preventDefault();
        save(typed);
      }}
    >
      <input
        autoFocus
        aria-label={label}
        maxLength={MOST_NAME_LENGTH}
        value={typed}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped(target.value)}
      />
      <button className="primary">Save</button>
    </form>
  );
}

function Row({ draft, done }: { draft: Draft; done: (stored: boolean) => void }): ReactNode {
  const [isRenaming, setRenaming] = useState(false);
  const isOpen = useApp((state) => state.draft?.key === draft.key);
  const title = titleOf(draft);
  if (isRenaming) {
    const save = (name: string): void => {
      setRenaming(false);
      done(rename(draft, name));
    };
    return <NameForm label={`New name for ${title}`} name={title} save={save} />;
  }
  const action = (label: string, act: () => void): ReactNode => (
    <button aria-label={`${label}: ${title}`} onClick={act}>
      {label}
    </button>
  );
  return (
    <>
      <div>
        <button
          className="link"
          onClick={() => {
            close();
            openDraft(draft);
          }}
        >
          {title}
        </button>
        <small>
          {labOf(draft).title} · {isOpen ? 'open now' : savedWhen(draft)}
        </small>
      </div>
      {action('Rename', () => setRenaming(true))}
      {action('Copy', () => done(duplicate(draft, `${title} (copy)`)))}
      {action('To file', () => saveDesignFile(draft))}
      {action('Delete', () => {
        if (window.confirm(`Delete ${title} from this browser?`)) remove(draft);
        done(true);
      })}
    </>
  );
}

export default function DesignsDialog(): ReactNode {
  const [drafts, setDrafts] = useState(listDrafts);
  const [failed, setFailed] = useState(false);
  const title = useApp(titleOf);
  const done = (stored: boolean): void => {
    setFailed(!stored);
    setDrafts(listDrafts());
  };
  useEffect(() => {
    const follow = (): void => setDrafts(listDrafts());
    window.addEventListener('storage', follow);
    return () => window.removeEventListener('storage', follow);
  }, []);
  return (
    <Dialog title="My designs" onClose={close}>
      <div>
        <p>
          <small>The name of the open design</small>
        </p>
        <NameForm
          label="The name of the open design"
          name={title}
          save={(name) => done(nameOpenDesign(name))}
        />
      </div>
      {failed && (
        <p className="bad" role="alert">
          Not saved: the browser’s storage is full or blocked. Delete a design to make room, or{' '}
          <button className="link" onClick={() => saveDesignFile()}>
            save the open one as a file
          </button>
          .
        </p>
      )}
      <ul className="design-list">
        {drafts.map((draft) => (
          <li key={draft.key}>
            <Row {...{ draft, done }} />
          </li>
        ))}
      </ul>
      <small>
        These live in this browser alone, and go when its site data is cleared. Open file reads a
        saved file back.
      </small>
    </Dialog>
  );
}
