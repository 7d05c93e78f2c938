import { DropdownMenu, Popover as Pop } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { MENUS } from './menus';

function Sections({ menu }: Pick<MenuProps, 'menu'>): ReactNode {
  return MENUS[menu]()
    .filter(({ items }) => items.length > 0)
    .map(({ title, items, note }, section) => (
      <Fragment key={section}>
        {title && <DropdownMenu.Label className="menu-title">{title}</DropdownMenu.Label>}
        {items.map(({ label, hint, act }, at) => (
          <DropdownMenu.Item key={at} className="menu-item" onSelect={act}>
            {label}
            {hint && <small>{hint}</small>}
          </DropdownMenu.Item>
        ))}
        {note && <DropdownMenu.Label className="menu-title">{note}</DropdownMenu.Label>}
      </Fragment>
    ));
}

export interface MenuProps {
  readonly label: string;
  readonly menu: keyof typeof MENUS;
}

/** No portal: inside the header, the menu is in a landmark for screen readers. */
export function Menu({ label, menu }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="with-arrow">{label}</DropdownMenu.Trigger>
      <DropdownMenu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
        <Sections menu={menu} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

interface PopoverProps {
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
