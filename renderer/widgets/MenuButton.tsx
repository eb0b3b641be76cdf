import * as Menu from '@radix-ui/react-dropdown-menu';
import type { ReactElement } from 'react';

interface MenuButtonProps {
  /** The `Button` that opens the menu. */
  children: ReactElement;
  items: readonly { label: string; onSelect: () => void; disabled?: boolean }[];
}

export function MenuButton({ children, items }: MenuButtonProps) {
  return (
    // A modal menu would block the pointer from Stop All.
    <Menu.Root modal={false}>
      <Menu.Trigger asChild>{children}</Menu.Trigger>
      <Menu.Content className="menu" align="end" sideOffset={4}>
        {items.map(({ label, ...item }) => (
          <Menu.Item key={label} className="menu-item" {...item}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Content>
    </Menu.Root>
  );
}
