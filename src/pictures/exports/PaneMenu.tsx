import { DropdownMenu } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { pictureIn } from './capture';
import { FORMATS, savePane } from './formats';
import { TextForm } from './TextForm';

interface Props {
  readonly pane: HTMLElement;
  readonly button: ReactElement;
}

/** A pane's table and its exports. It is loaded by the first press of its button, and so starts open. */
export default function PaneMenu({ pane, button }: Props): ReactNode {
  const [isOpen, setOpen] = useState(true);
  const [showsTable, setShowsTable] = useState(false);
  const body = pane.querySelector('.pane-body');
  const goToTable = (event: Event): void => {
    const form = pane.querySelector<HTMLElement>('.text-form');
    if (form) event.preventDefault();
    form?.focus();
  };
  return (
    <>
      <DropdownMenu.Root modal={false} open={isOpen} onOpenChange={setOpen}>
        <DropdownMenu.Trigger asChild>{button}</DropdownMenu.Trigger>
        <DropdownMenu.Portal container={document.querySelector('main')}>
          <DropdownMenu.Content
            className="menu"
            align="end"
            sideOffset={4}
            collisionPadding={8}
            onCloseAutoFocus={goToTable}
          >
            {(showsTable || pictureIn(pane)) && (
              <DropdownMenu.Item className="menu-item" onSelect={() => setShowsTable(!showsTable)}>
                {showsTable ? 'Show as a picture' : 'Show as a table'}
              </DropdownMenu.Item>
            )}
            {FORMATS.map((format) => (
              <DropdownMenu.Item
                key={format.name}
                className="menu-item"
                onSelect={() => void savePane(pane, format)}
              >
                Save as {format.name} <small>{format.use}</small>
              </DropdownMenu.Item>
            ))}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      {showsTable && body && createPortal(<TextForm pane={pane} />, body)}
    </>
  );
}
