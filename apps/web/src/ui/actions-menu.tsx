import { Ellipsis } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IconButton } from './button.tsx';
import { Menu } from './menu.tsx';

/** The "…" menu of the thing called `name`. */
export function ActionsMenu({ name, children }: { name: string; children: ReactNode }) {
  const t = useTranslations('common');
  return (
    <Menu trigger={<IconButton icon={Ellipsis} size="sm" label={t('actionsFor', { name })} />}>
      {children}
    </Menu>
  );
}
