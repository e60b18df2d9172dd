import { Redo2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useCallback, useSyncExternalStore } from 'react';
import type * as Y from 'yjs';
import { IconButton } from '../../ui/button.tsx';

const EVENTS = ['stack-item-added', 'stack-item-popped', 'stack-cleared'] as const;

export function UndoButtons({ undo }: { undo: Y.UndoManager }) {
  const t = useTranslations('workspace');
  const subscribe = useCallback(
    (listener: () => void) => {
      for (const event of EVENTS) undo.on(event, listener);
      return () => EVENTS.forEach((event) => undo.off(event, listener));
    },
    [undo],
  );
  const canUndo = useSyncExternalStore(subscribe, () => undo.canUndo());
  const canRedo = useSyncExternalStore(subscribe, () => undo.canRedo());
  return (
    <>
      <IconButton size="sm" icon={Undo2} label={t('undo')} disabled={!canUndo} onClick={() => undo.undo()} />
      <IconButton size="sm" icon={Redo2} label={t('redo')} disabled={!canRedo} onClick={() => undo.redo()} />
    </>
  );
}
