import { LogOut, Settings } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { authClient, useAuthCall } from '../account/auth-client.ts';
import type { Viewer } from '../account/viewer.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { Avatar } from '../ui/avatar.tsx';
import layout from '../ui/layout.module.css';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import styles from './frame.module.css';

export function AccountMenu({ viewer }: { viewer: Viewer }) {
  const t = useTranslations('shell');
  const router = useRouter();
  const call = useAuthCall();
  const attempt = useAttempt();

  async function signOut() {
    // Imported late to keep Yjs out of every other page.
    const { clearLocalCopies } = await import('../workspace/live/local-copies.ts');
    await call(authClient.signOut());
    await clearLocalCopies(viewer.id);
    location.assign('/');
  }

  return (
    <Menu
      trigger={
        <button aria-label={t('account')} className={styles.person}>
          <Avatar id={viewer.id} name={viewer.name} size={30} />
        </button>
      }
    >
      <div className={styles.identity}>
        <strong>{viewer.name}</strong>
        <span className={layout.muted}>{viewer.email}</span>
      </div>
      <MenuSeparator />
      <MenuItem icon={Settings} onSelect={() => router.push('/settings')}>
        {t('settings')}
      </MenuItem>
      <MenuItem icon={LogOut} onSelect={() => attempt(signOut())}>
        {t('signOut')}
      </MenuItem>
    </Menu>
  );
}
