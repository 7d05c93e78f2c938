import { type ReactNode, useState } from 'react';
import { MOST_LINK_LENGTH, titleOf, toLink } from '../labs/saved';
import { saveDesignFile, whatIsShown } from './design-file';
import { addressOf, embedSnippet } from './embedding';
import { Popover } from './popups';
import { useApp } from './store';

interface Props {
  readonly label?: string;
  /** Goes to the place at which the link is to open. */
  readonly prepare?: () => void;
}

export function Share({ label = 'Share link', prepare }: Props): ReactNode {
  const [link, setLink] = useState<string>();
  const [copied, setCopied] = useState(false);
  const share = (): void => {
    prepare?.();
    const made = toLink(whatIsShown());
    setLink(made);
    setCopied(false);
    useApp.setState({ playing: false });
    if (!made) return saveDesignFile();
    // The clipboard may be missing or refused; the box below then serves.
    navigator.clipboard?.writeText(addressOf(made)).then(
      () => setCopied(true),
      () => undefined,
    );
  };
  return (
    <Popover label={label} onOpen={share}>
      {link ? (
        <>
          <p role="status">
            <b>{copied ? 'Link copied.' : 'Copy this link.'}</b> It holds the source, the settings
            and this very move. Nothing is uploaded.
          </p>
          <input
            readOnly
            aria-label="Link"
            value={addressOf(link)}
            onFocus={({ target }) => target.select()}
          />
          <p>To show it inside a course page, paste this into that page’s HTML:</p>
          <input
            readOnly
            aria-label="Embed code"
            value={embedSnippet(link, `Synthscope: ${titleOf(useApp.getState())}`)}
            onFocus={({ target }) => target.select()}
          />
        </>
      ) : (
        <p role="status">
          <b>Saved as a file instead.</b> A link to this design would pass{' '}
          {MOST_LINK_LENGTH.toLocaleString('en-US')} characters, and mail and chat programs cut such
          links. Send the file; it opens at this very move.
        </p>
      )}
    </Popover>
  );
}
