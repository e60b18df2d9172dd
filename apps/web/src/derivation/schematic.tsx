'use client';

import { drawSchematic, type SchematicContent } from '@sintez/render';
import { Maximize2, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { useMemo } from 'react';
import { IconButton } from '../ui/button.tsx';
import { OpenInEditor } from '../workspace/circuit/files/open-in-editor.tsx';
import { HighlightScope } from './highlight-scope.tsx';
import { SchematicFrame } from './schematic-frame.tsx';
import styles from './schematic.module.css';
import { useSymbolSet } from './use-symbol-set.ts';

interface SchematicProps {
  content: SchematicContent;
  /** The accessible name, and the title of the full-screen view. */
  label: string;
}

export function Schematic({ content, label }: SchematicProps) {
  const t = useTranslations();
  const [symbols] = useSymbolSet();
  const figure = useMemo(() => drawSchematic(content, { symbols }), [content, symbols]);
  const open = <OpenInEditor circuit={content.circuit} caption={label} />;
  return (
    <Dialog.Root>
      <div className={styles.inline}>
        <SchematicFrame figure={figure} label={label} maxFittedScale={1.2}>
          {open}
          <Dialog.Trigger asChild>
            <IconButton icon={Maximize2} size="sm" label={t('derivation.fullScreen')} />
          </Dialog.Trigger>
        </SchematicFrame>
      </div>
      <Dialog.Portal>
        <Dialog.Content className={styles.fullScreen} aria-describedby={undefined}>
          <Dialog.Title className="visually-hidden">{label}</Dialog.Title>
          <HighlightScope>
            <SchematicFrame figure={figure} label={label} maxFittedScale={2.5}>
              {open}
              <Dialog.Close asChild>
                <IconButton icon={X} size="sm" label={t('common.close')} />
              </Dialog.Close>
            </SchematicFrame>
          </HighlightScope>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
