import { DropdownMenu, Popover as Pop } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';

export interface MenuItem {
  readonly label: string;
  readonly hint?: string;
  readonly act: () => void;
}

export interface MenuSection {
  readonly title?: string;
  readonly items: readonly MenuItem[];
}

function Sections({ sections }: { sections: () => readonly MenuSection[] }): ReactNode {
  return sections()
    .filter(({ items }) => items.length > 0)
    .map(({ title, items }, section) => (
      <Fragment key={title ?? section}>
        {title && <DropdownMenu.Label className="menu-title">{title}</DropdownMenu.Label>}
        {items.map(({ label, hint, act }, at) => (
          <DropdownMenu.Item key={at} className="menu-item" onSelect={act}>
            {label}
            {hint && <small>{hint}</small>}
          </DropdownMenu.Item>
        ))}
      </Fragment>
    ));
}

export interface MenuProps {
  readonly label: string;
  /** Asked only when the menu opens. */
  readonly sections: () => readonly MenuSection[];
}

export function Menu({ label, sections }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="with-arrow">{label}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
          <Sections sections={sections} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export interface PopoverProps {
  readonly label: string;
  readonly onOpen: () => void;
  readonly children: ReactNode;
}

export function Popover({ label, onOpen, children }: PopoverProps): ReactNode {
  return (
    <Pop.Root onOpenChange={(open) => open && onOpen()}>
      <Pop.Trigger className="primary">{label}</Pop.Trigger>
      <Pop.Portal>
        <Pop.Content className="menu popover" align="end" sideOffset={4} aria-label={label}>
          {children}
        </Pop.Content>
      </Pop.Portal>
    </Pop.Root>
  );
}
